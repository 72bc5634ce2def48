import fc from "fast-check";
import { areaAddress, columnLetters, parseArea, parseBlock } from "../../src/input/addresses";

test("columns are lettered as in Excel", () => {
  expect([0, 25, 26, 701, 702, 16_383].map(columnLetters)).toEqual("A Z AA ZZ AAA XFD".split(" "));
});

test.each([
  ["Lines", "Lines!B3"],
  ["航线", "航线!B3"],
  ["Contract '27", "'Contract ''27'!B3"],
  ["2027", "'2027'!B3"],
  ["H1", "'H1'!B3"],
  ["R1C1", "'R1C1'!B3"],
])("the sheet %s is written %s", (sheet, address) => {
  expect(areaAddress({ sheet, row: 2, column: 1, rowCount: 1, columnCount: 1 })).toBe(address);
});

test("whole columns and rows span the sheet", () => {
  expect(parseBlock("$B:$D")).toEqual({ row: 0, column: 1, rowCount: 1_048_576, columnCount: 3 });
  expect(parseBlock("2:3")).toEqual({ row: 1, column: 0, rowCount: 2, columnCount: 16_384 });
});

test.each(["", ":", "A", "7", "A0", "XFE1", "A1048577", "A1:B", "A1:B2:C3", "#REF!", "A1,B2"])(
  "%j is no block",
  (text) => expect(parseBlock(text)).toBeUndefined(),
);

test("any area reads back as it was written", () => {
  const areas = fc.record({
    sheet: fc.string({ minLength: 1, unit: "grapheme" }),
    row: fc.nat(1_000_000),
    column: fc.nat(16_000),
    rowCount: fc.integer({ min: 1, max: 1000 }),
    columnCount: fc.integer({ min: 1, max: 100 }),
  });
  const property = fc.property(areas, fc.boolean(), (area, absolute) => {
    expect(parseArea(areaAddress(area, absolute))).toEqual(area);
  });
  fc.assert(property, { seed: 1 });
});
