import { passageFinder, portPairs } from "../../src/contract/passages";

const passage = (rotation: string, pair: string, legDays?: number[]) =>
  passageFinder({ rotation: [...rotation], legDays })({ origin: pair[0], destination: pair[1] });

describe("the paper's α example", () => {
  test("1-2-3-4-2 serves 12 pairs", () => {
    expect(portPairs({ rotation: [..."12342"] })).toHaveLength(12);
  });

  test("(2,4) uses 2-3 and 3-4 there, and 2-4 alone on 1-2-4-2", () => {
    expect(passage("12342", "24")).toEqual([1, 2]);
    expect(passage("1242", "24")).toEqual([1]);
  });
});

test("a passage runs on past the last call", () => {
  expect(passage("ABCD", "DB")).toEqual([3, 0]);
});

test("a box loads at the later call when that is nearer", () => {
  expect(passage("12342", "21")).toEqual([4]);
});

test("among equals, the earliest load wins", () => {
  expect(passage("ABCAB", "AB")).toEqual([0]);
});

test("with leg days, fewer days beat fewer legs", () => {
  expect(passage("ABACB", "AB", [9, 1, 1, 1, 1])).toEqual([2, 3]);
});

test("days that are equal but for binary noise count as equal", () => {
  expect(passage("AXBAB", "AB", [0.1, 0.2, 1, 0.3, 1])).toEqual([0, 1]);
});

test("a box lands at its first chance, even if sailing on takes no time", () => {
  expect(passage("BCAB", "AB", [1, 1, 1, 0])).toEqual([2]);
});

test("a line that lacks either port does not serve the market", () => {
  expect(passage("AB", "AC")).toBeUndefined();
});
