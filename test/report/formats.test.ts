import { display, numberFormat } from "../../src/report/formats";
import { columnWidth } from "../../src/report/layout/measure";
import { tradeWords } from "../../src/report/plan/exchange";
import { displayRows, tableOf } from "../../src/report/table";

test.each([
  ["number", 3839648, "3,839,648", "#,##0"],
  ["number", 9912.5, "9,912.50", "#,##0.00"],
  ["difference", 15874, "+15,874", "+#,##0;-#,##0;#,##0"],
  ["difference", 0, "0", "+#,##0;-#,##0;#,##0"],
  ["price", 690, "690.00", "#,##0.00"],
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
