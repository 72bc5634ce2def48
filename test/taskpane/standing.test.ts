import type { Contract } from "../../src/contract/contract";
import type { Settings } from "../../src/contract/settings";
import type { Outcome, Plan, Solved } from "../../src/planning/plan";
import { standingOf, wantsAverageBoxes } from "../../src/taskpane/plan/standing";
import { caseOf, market, offer } from "../cases";

const CONTRACT: Contract = {
  lines: ["L1", "L2"].map((name) => ({
    name,
    rotation: ["A", "B"],
    cycleDays: 7,
    controlledSlots: 10,
  })),
  markets: [market("A", "B")],
  offers: [offer(0, { currentIn: 5 }), offer(1, { currentOut: 5 })],
};
const ATTEMPT = { seconds: 0, engine: "highs", warnings: [] } as const;
const NO_TRADE = { in: 0, out: 0, purchased: 0, sold: 0 };

function solved(profit: number, bound = profit): Solved {
  const plan: Plan = {
    ...{ profit, cargoMargin: profit, purchaseCost: 0, saleIncome: 0 },
    ...{ teuDays: 0, purchasedTeu: 0, soldTeu: 0, trades: [NO_TRADE, NO_TRADE], allocation: [] },
  };
  const status = bound === profit ? "optimal" : "feasible";
  return { ...ATTEMPT, status, plan, bound, gap: bound / profit - 1 };
}

function words(outcome: Solved, current?: Outcome, settings: Partial<Settings> = {}) {
  const answer = { case: caseOf(CONTRACT, settings), outcome, current };
  const { label, figure, remarks } = standingOf(answer, outcome);
  return [`${label}: ${figure}`, ...remarks.map(({ text }) => text)];
}

test("a proven gain leads, to the cent", () => {
  expect(words(solved(1200.5), solved(1000))).toEqual([
    "Gain a week over today's contract: +200.50",
    "Proven best",
  ]);
});

test("an unproven gain is the range that both bounds allow", () => {
  expect(words(solved(1200, 1300), solved(1000, 1050))).toEqual([
    "Gain a week over today's contract: 150 to 300",
    "Not proven best. Another plan may earn up to 100 more.",
    "The profit of today's contract is not proven.",
  ]);
});

test("a search with no bound yet promises no most", () => {
  expect(words(solved(1200, Infinity), solved(1000))).toEqual([
    "Gain a week over today's contract: at least 200",
    "Not proven best. Another plan may earn more.",
  ]);
});

test("a loss is not called a gain, and its cause is named", () => {
  expect(words(solved(900), solved(1000), { teuDays: 7 })).toEqual([
    "A week, against today's contract: -100",
    "Proven best",
    "Today's contract is outside the limits that this plan keeps.",
    "Set: TEU-days = 7.",
  ]);
});

test("slots that were given are not called the best", () => {
  expect(words(solved(1000), solved(1000), { model: "current", boxes: "average" })).toEqual([
    "Profit a week today: 1,000",
    "Proven best cargo for these slots, with average boxes",
  ]);
});

test.each([
  ["infeasible", "Today's contract has no plan, so no gain can be given."],
  ["stopped", "Today's contract was not solved, so the gain is unknown."],
] as const)("where today's contract is %s, the profit leads", (status, remark) => {
  expect(words(solved(1200), { ...ATTEMPT, status })).toEqual([
    "Profit a week: 1,200",
    "Proven best",
    remark,
  ]);
});

test("average boxes are offered only where whole ones left something unproven", () => {
  const wants = (outcome: Solved, current: Solved, boxes: Settings["boxes"]) =>
    wantsAverageBoxes({ case: caseOf(CONTRACT, { boxes }), outcome, current });
  expect(wants(solved(2, 3), solved(1), "whole")).toBe(true);
  expect(wants(solved(3), solved(1, 2), "whole")).toBe(true);
  expect(wants(solved(3), solved(1), "whole")).toBe(false);
  expect(wants(solved(2, 3), solved(1), "average")).toBe(false);
});
