import { answer, gainAnswer, profitAnswer } from "../../src/answers/answer";
import { answerJson } from "../../src/cli/json";
import { sum } from "../../src/common/lists";
import { changedOffers } from "../../src/contract/trades";
import { lineReasons } from "../../src/report/gain/reasons";
import { gainSteps } from "../../src/report/gain/steps";
import { checkRows } from "../../src/report/plan/check";
import { gainOverCurrent, verdict } from "../../src/report/plan/summary";
import { caseOf, market, offer } from "../cases";
import { ROUNDS, TWO_LINES } from "../report/examples";
import { solve } from "../solve";
import { expectSame, forContracts } from "../studies/contracts";

describe("the gain", () => {
  test("is the sum of its steps, and every changed line has one reason", async () => {
    let withCargo = 0;
    await forContracts(15, 25, async (planned) => {
      const found = await answer(planned, solve);
      const { account, outcome, current } = found;
      if (!account) return;
      const steps = sum(gainSteps(account), ({ amount }) => amount);
      expectSame(steps, gainOverCurrent(found), 1e-4 * outcome.plan.profit);
      expectSame(account.before.profit, current.plan.profit);
      const margins = account.changes.map(({ margin }) => margin);
      expectSame(
        sum(margins, Number),
        account.cargoGained + account.cargoGivenUp,
        outcome.plan.profit,
      );
      expect(margins.map(Math.abs)).toEqual(margins.map(Math.abs).sort((a, b) => b - a));
      const lines = lineReasons(found).map(({ line }) => line);
      expect(lines.sort()).toEqual(changedOffers(planned.contract, outcome.plan.trades));
      if (margins.length > 0) withCargo++;
    });
    expect(withCargo).toBeGreaterThan(8);
  }, 3_600_000);

  test("lists no change that today's slots could make as well", async () => {
    // Ten equal markets share A's 8 slots, of which the plan gives up 2.
    const equals = [..."abcdefghij"].map((customer) => market("P1", "P2", { customer, max: 1 }));
    const { account } = await answer(
      caseOf({ ...TWO_LINES, markets: [...equals, TWO_LINES.markets[1]] }),
      solve,
    );
    expect(account.changes.map(({ margin }) => margin)).toEqual([900, -100, -100]);
    expect(account).toMatchObject({ cargoGained: 900, cargoGivenUp: -200, isNearest: true });
  });

  test("is measured from an exact baseline, and is never a loss where today is allowed", async () => {
    const requests = [];
    const poor = async (request) => {
      requests.push(request);
      if (request.settings.model === "current") return solve(request);
      const found = await solve({
        ...request,
        settings: { ...request.settings, teuDays: 14, rateChange: -0.5 },
      });
      return { ...found, status: "feasible", bound: 1400, gap: 1 };
    };
    const planned = caseOf(TWO_LINES, { gap: 0.5 });
    for (const ask of [gainAnswer, profitAnswer]) {
      expect((await ask(planned, poor)).outcome).toMatchObject({
        status: "feasible",
        plan: { profit: 640 },
      });
    }
    const baselines = requests.filter(({ settings }) => settings.model === "current");
    expect(baselines.map(({ settings }) => settings.gap)).toEqual([0, 0]);
    expect(requests.filter(({ profitOnly }) => profitOnly)).toHaveLength(1);
  });
});

describe("a line's reason", () => {
  const reasons = async (contract, settings = {}) =>
    lineReasons(await answer(caseOf(contract, settings), solve)).map(({ sentence }) => sentence);

  test("names the legs that were short of room, and the cargo that moves", async () => {
    expect(await reasons(TWO_LINES)).toEqual([
      "B gains 1 TEU: P1 → P3 had too little room, and it now carries 1 more box of P1 → P3, 40 ft.",
      "A gives up 2 TEU: it carries 2 fewer boxes of P1 → P2, 20 ft.",
    ]);
  });

  test("says what a leg was full of, and that slots were idle", async () => {
    const lines = [
      TWO_LINES.lines[0],
      { ...TWO_LINES.lines[1], controlledSlots: 3, tonnesPerTeu: 10 },
    ];
    const markets = [market("P1", "P2", { max: 3 }), market("P1", "P3", { tonnes: 20, max: 3 })];
    expect(await reasons({ ...TWO_LINES, lines, markets })).toEqual([
      "B gains 2 TEU: P1 → P3 was full (weight), and it now carries 1 more box of P1 → P3, 20 ft.",
      "A gives up 4 TEU: they were idle, as its fullest leg needs only 3 of today's 8 TEU.",
    ]);
  });

  test("gives what a purchase costs", async () => {
    const offers = [offer(0, { currentOut: 2, keep: true }), TWO_LINES.offers[1]];
    const [reason] = await reasons({ ...TWO_LINES, offers }, { model: "purchase" });
    expect(reason).toMatch(/^B gains 3 TEU \(purchases cost 900 a week\)/);
  });
});

describe("a proposal", () => {
  test("is valued whatever it breaks, and says who owes how many TEU-days", async () => {
    const found = await answer(caseOf(ROUNDS, { proposal: "Lopsided" }), solve);
    expect(verdict(found)).toMatch(
      /^The profit under "Lopsided" is 1,140 a week, 500 more .* It breaks/,
    );
    const json = answerJson(found, []);
    expect(json).toMatchObject({ profit: 1140, currentProfit: 640, gain: 500, moved: 6 });
    expect(json.breaks).toEqual([
      expect.stringContaining("the partner owes you 21 TEU-days"),
      "A: 7 TEU out is above the limit of 6.",
    ]);
    expect(json.warnings).toEqual(json.breaks);
  });

  test("that leaves a Min uncarried is valued without those boxes, which are named", async () => {
    const found = await answer(caseOf(ROUNDS, { proposal: "Greedy" }), solve);
    expect(found.outcome.plan.profit).toBe(80 + 900);
    expect(verdict(found)).toContain("leaves a Min uncarried");
    expect(found.outcome.warnings.at(-1)).toContain("P1 → P2, 20 ft is 1 box short of its Min (2)");
    expect(checkRows([], found)[0]).toEqual([
      "shortfall",
      "P1 → P2, 20 ft",
      "1 box short of Min (2). Lower Min to 1.",
    ]);
  });
});
