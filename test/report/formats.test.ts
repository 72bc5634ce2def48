import { difference } from "../../src/common/numbers";
import { display, numberFormat } from "../../src/report/formats";
import { columnWidth } from "../../src/report/layout/measure";
import { tradeWords } from "../../src/report/plan/exchange";
import { differenceRange, rangeComparison, rangeText } from "../../src/report/range";
import { displayRows, tableOf } from "../../src/report/table";

test.each([
  ["number", 3839648, "3,839,648", "#,##0"],
  ["number", 9912.5, "9,912.50", "#,##0.00"],
  ["difference", 15874, "+15,874", "+#,##0;-#,##0;#,##0"],
  ["difference", 0, "0", "+#,##0;-#,##0;#,##0"],
  ["price", 690, "690.00", "#,##0.00"],
  ["number", 3.839648, "3.8396", "#,##0.0000"],
  ["difference", 0.00045, "+0.00045", "+#,##0.00000;-#,##0.00000;#,##0.00000"],
  ["price", 0.00069, "0.00069", "#,##0.00000"],
  ["number", 95991200000.37, "95,991,200,000", "#,##0"],
  ["price", 17250000, "17,250,000", "#,##0"],
  ["rounded", 15874.37, "15,874", "#,##0"],
  ["tenths", 33.3333, "33.3", "#,##0.0"],
  ["share", 0.5, "50.0%", "0.0%"],
  ["change", -0.3, "-30%", "+0%;-0%;0%"],
  ["change", 0.025, "+2.5%", "+0.0%;-0.0%;0.0%"],
  ["gap", 0.00021, "0.021%", "0.000%"],
])("%s shows %d as %s, in text as in Excel", (format, value, text, excel) => {
  expect([display(value, format), numberFormat(format, [value])]).toEqual([text, excel]);
});

const oneColumn = (values) => tableOf(values, [["N", "number", (value) => value]]);

test("a column shows cents on every row if one has them, and leaves holes blank", () => {
  expect(displayRows(oneColumn([1, 2.5, undefined]))).toEqual([["1.00"], ["2.50"], [""]]);
});

test("a column is wide enough for its longest figure, or for East Asian text", () => {
  expect(columnWidth(oneColumn([1, -123456789.5]), 0)).toBeGreaterThan("-123,456,789.50".length);
  expect(columnWidth(oneColumn(["高雄港"]), 0)).toBe(columnWidth(oneColumn(["TWKHH1"]), 0));
});

test("one trade in words", () => {
  expect(tradeWords({ in: 1302, out: 0, purchased: 40, sold: 0 })).toBe("Take 1,302, buy 40");
  expect(tradeWords({ in: 0, out: 0, purchased: 0, sold: 0 })).toBe("");
});

test("a difference keeps a dollar in millions, and drops the noise of a sum in dong", () => {
  expect(difference(3.8396485, 3.8396481)).toBe(0.0000004);
  expect(difference(95991200000.00002, 95991200000)).toBe(0);
  expect(difference(0, 0)).toBe(0);
});

test.each([
  [{ profit: 115874 }, { profit: 100000 }, "15,874", "15,874 more than"],
  [
    { profit: 115874.37, bound: 116850 },
    { profit: 100000, bound: 100700 },
    "15,100 to 16,900",
    "15,100 to 16,900 more than",
  ],
  [
    { profit: 1000, bound: 1900 },
    { profit: 1000, bound: 1200 },
    "-200 to 900",
    "between 200 less and 900 more than",
  ],
  [{ profit: 500 }, { profit: 1000, bound: 1200 }, "-700 to -500", "500 to 700 less than"],
  [{ profit: 1200, bound: Infinity }, { profit: 1000 }, "at least 200", "at least 200 more than"],
])("%j less %j is the range that the bounds allow", (value, from, text, words) => {
  const range = differenceRange(value, from);
  expect([rangeText(range), rangeComparison(range)]).toEqual([text, words]);
});
