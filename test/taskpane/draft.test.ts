import type { Contract } from "../../src/contract/contract";
import { balanceWords } from "../../src/taskpane/rounds/balance-words";
import {
  freeRoundName,
  nextRoundName,
  readDraft,
  withEntries,
  withSidesSwapped,
  type Box,
} from "../../src/taskpane/rounds/draft";
import { readPaste } from "../../src/taskpane/rounds/paste";
import { offer } from "../cases";

const line = (name: string, cycleDays: number, controlledSlots: number) => ({
  name,
  cycleDays,
  controlledSlots,
  rotation: ["P", "Q"],
});
const CONTRACT: Contract = {
  lines: [line("A1", 14, 2000), line("North Loop", 7, 0), line("7", 21, 50)],
  markets: [],
  offers: [offer(0, { currentOut: 20 }), offer(1, { currentIn: 40 }), offer(2)],
};
const TWO_PARTNERS: Contract = {
  ...CONTRACT,
  offers: [offer(0, { partner: "B" }), offer(0, { partner: "C" }), offer(1, { partner: "C" })],
};
const FIRST_BOX: Box = { offer: 0, kind: "in" };

function pasted(text: string, into = FIRST_BOX, contract = CONTRACT) {
  const paste = readPaste(contract, text, into);
  if (!paste || "fault" in paste) throw new Error(paste?.fault ?? "Not a paste");
  return withEntries(contract, { typed: {} }, paste.entries);
}

/** In/out on each offer. */
const slots = (draft: ReturnType<typeof pasted>, contract = CONTRACT) =>
  readDraft(contract, draft)
    .trades?.map((trade) => `${trade.in}/${trade.out}`)
    .join(" ");

describe("a paste", () => {
  test.each([
    ["rows by name, in any order and case", "north loop\t60\t\r\na1\t\t30\r\n", "0/30 60/0 0/0"],
    ["a header in another order", "Out\tService\tIn\n30\tA1\t0", "0/30 40/0 0/0"],
    ["rows of the Proposals table", "Round 1\tA1\t0\t1,200", "0/1200 40/0 0/0"],
    ["a line of a mail", "A1 0 30", "0/30 40/0 0/0"],
    ["a mail with a name of two words", "A1 0 30\nNorth Loop 60 0", "0/30 60/0 0/0"],
    ["a mail with commas", "A1, 0, 1,200", "0/1200 40/0 0/0"],
    ["a mail in words", "A1: give 30 TEU\nNorth Loop: 60 in, 5 out", "0/30 60/5 0/0"],
    ["the pane's own words", "A1\tGive 30\nNorth Loop\tTake 60", "0/30 60/0 0/0"],
    ["a table with its total", "Line\tIn\tOut\nA1\t\t30\nTotal\t0\t30", "0/30 40/0 0/0"],
    ["dashes for none", "A1\t-\t30", "0/30 40/0 0/0"],
    ["a line that is named by a number", "7\t5\t0", "0/20 40/0 5/0"],
    ["bare numbers", "0\t30\n60\t0", "0/30 60/0 0/0"],
  ])("of %s", (_, text, expected) => {
    expect(slots(pasted(text))).toBe(expected);
  });

  test("of one column fills downwards from its box", () => {
    expect(slots(pasted("0\n10\n", { offer: 1, kind: "out" }))).toBe("0/20 40/0 0/10");
  });

  test("goes to the partner that it names, or else to the one that it is pasted under", () => {
    const draft = pasted("A1\t0\t5\nC\tA1\t0\t9", FIRST_BOX, TWO_PARTNERS);
    expect(slots(draft, TWO_PARTNERS)).toBe("0/5 0/9 0/0");
  });

  test.each(["120", "1 200", "120\r\n"])("of the one figure %j is left to the box", (text) => {
    expect(readPaste(CONTRACT, text, FIRST_BOX)).toBeUndefined();
  });

  test.each([
    ["A1\t0\t30\nZ9\t5\t0", /"Z9 5 0" names no line/],
    ["A1\t0\t30\nA1\t0\t40", /second time/],
    ["A1\t30", /then the slots in, then the slots out/],
    ["A1\t28\t0\t30", /then the slots in, then the slots out/],
    ["A1 receive 30", /then the slots in, then the slots out/],
    ["A1 give 20 give 30", /then the slots in, then the slots out/],
    ["Line\tToday\tNew\nA1\t20\t30", /Line, In and Out/],
    ["1\n2\n3\n4", /room for 3 rows/],
  ])("of %j is refused whole", (text, fault) => {
    expect(readPaste(CONTRACT, text, FIRST_BOX)).toEqual({ fault: expect.stringMatching(fault) });
  });
});

test("swapping sides turns the lines that were typed, and leaves the rest", () => {
  expect(slots(withSidesSwapped(CONTRACT, pasted("A1\t30\t0")))).toBe("0/30 40/0 0/0");
});

test.each([
  ["12.5", 'A1: "12.5" is not a whole number of TEU.'],
  ["-3", 'A1: "-3" looks like a change. Type the slots that it comes to.'],
  ["+10", 'A1: "+10" looks like a change. Type the slots that it comes to.'],
  ["10 FEU", 'A1: "10 FEU" is not a whole number of TEU.'],
  ["2001", "A1: that gives away 1 TEU more than we hold."],
])("giving %j has no value, and marks its box", (text, message) => {
  const box = { offer: 0, kind: "out" } as const;
  const draft = withEntries(CONTRACT, { typed: {} }, [{ ...box, text }]);
  expect(readDraft(CONTRACT, draft)).toEqual({ faults: [{ ...box, message }] });
});

test.each([
  [CONTRACT, "A1\t0\t20", "Balanced at 280 TEU-days"],
  [CONTRACT, "A1\t0\t10", "We owe 140 TEU-days"],
  [CONTRACT, "A1\t0\t30", "They owe us 140 TEU-days"],
  [
    TWO_PARTNERS,
    "B\tA1\t0\t5\nC\tNorth Loop\t10\t0",
    "B owes us 70 TEU-days. We owe C 70 TEU-days",
  ],
])("the balance says who owes whom: case %#", (contract, text, words) => {
  const { trades } = readDraft(contract, pasted(text, FIRST_BOX, contract));
  expect(balanceWords(contract, trades!).text).toBe(words);
});

test("a new round never takes the name of a saved one", () => {
  const proposals = ["round 2", "Round 9 (theirs)", "2 changes"].map((name) => ({
    name,
    trades: [],
  }));
  expect(nextRoundName(CONTRACT)).toBe("Round 1");
  expect(nextRoundName({ ...CONTRACT, proposals })).toBe("Round 10");
  expect(freeRoundName({ ...CONTRACT, proposals }, "2 Changes")).toBe("2 Changes (2)");
});
