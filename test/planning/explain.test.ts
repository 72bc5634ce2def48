import fc from "fast-check";
import type { Case, Market, Offer } from "../../src/contract/contract";
import { explain } from "../../src/planning/explain";
import type { Explanation } from "../../src/planning/explanation";
import { withSettings } from "../../src/contract/variants";
import { caseOf, market, offer } from "../cases";
import { solve } from "../solve";
import { fixtureCase } from "../workbooks";
import { smallCases } from "./small-cases";

function cured({ contract, settings }: Case, shortfalls: Explanation["shortfalls"]): Case {
  const markets = contract.markets.map((one, index) => ({
    ...one,
    min: one.min - (shortfalls.find((short) => short.market === index)?.boxes ?? 0),
  }));
  return { contract: { ...contract, markets }, settings };
}

test("intra-asia with no exchange names the short markets, and the cure works with nothing to spare", async () => {
  const planned = await fixtureCase("intra-asia.xlsx", "Model=none; Time limit=120");
  const { summary, shortfalls, fullLegs } = await explain(planned, solve);
  const { origin, destination } = planned.contract.markets[shortfalls[0].market];
  expect(summary).toContain(`lower Min: ${origin} → ${destination}`);
  expect(fullLegs.map(({ line }) => planned.contract.lines[line].name)).toContain("B6");
  expect((await solve(cured(planned, shortfalls))).status).toBe("optimal");
  expect((await solve(cured(planned, shortfalls.slice(1)))).status).toBe("infeasible");
});

test("19,270 is not a multiple of 7, and its neighbours are offered", async () => {
  const planned = await fixtureCase("intra-asia.xlsx", "TEU-days=19270; Time limit=120");
  expect((await solve(planned)).status).toBe("infeasible");
  const { summary, reachableTeuDays } = await explain(planned, solve);
  expect(reachableTeuDays).toEqual([19264, 19271]);
  expect(summary).toMatch(/19,270 is not a multiple of 7.*19,264 or 19,271/);
});

const line = { name: "L", rotation: ["A", "B"], cycleDays: 7, controlledSlots: 4 };

test("it names weight where weight is what fills the leg", async () => {
  const markets = [market("A", "B", { min: 3, tonnes: 20 })];
  const planned = caseOf({ lines: [{ ...line, tonnesPerTeu: 10 }], markets, offers: [offer(0)] });
  expect(await explain(planned, solve)).toMatchObject({
    shortfalls: [{ market: 0, boxes: 1 }],
    fullLegs: [{ line: 0, leg: 0, resources: ["weight"] }],
    summary: expect.stringContaining("L A → B (weight)"),
  });
});

test("it names a current contract that gives away more than there is", async () => {
  const contract = { lines: [line], markets: [], offers: [offer(0, { currentOut: 6 })] };
  const { summary } = await explain(caseOf(contract, { model: "current" }), solve);
  expect(summary).toContain("gives out 2 slots more than you have on L");
});

test("on random cases with no plan, doing as it says gives one", async () => {
  const settings = fc.record({ teuDays: fc.constantFrom(undefined, 7, 10, 28) });
  let explained = 0;
  await fc.assert(
    fc.asyncProperty(smallCases({ weight: true, plugs: true }, settings), async (planned) => {
      if ((await solve(planned)).plan) return;
      explained++;
      const { summary, shortfalls, reachableTeuDays } = await explain(planned, solve);
      const kept = summary.includes("leave TEU-days blank") ? undefined : planned.settings.teuDays;
      for (const teuDays of reachableTeuDays.length > 0 ? reachableTeuDays : [kept]) {
        expect((await solve(withSettings(cured(planned, shortfalls), { teuDays }))).status).toBe(
          "optimal",
        );
      }
    }),
    { seed: 31, numRuns: 100 },
  );
  expect(explained).toBeGreaterThan(20);
});

describe("terms", () => {
  const stated = { maxIn: 4, maxOut: 4 };
  const lines = [line, { ...line, name: "M", rotation: ["C", "D"] }];
  const needsOneMore = [market("A", "B", { min: 5 }), market("C", "D", { min: 2 })];
  const explained = (terms: Partial<Offer>, settings = {}, markets = needsOneMore) =>
    explain(
      caseOf(
        {
          lines,
          markets,
          offers: [offer(0, { stated, minIn: 1 }), offer(1, { stated, ...terms })],
        },
        settings,
      ),
      solve,
    );

  test.each([
    ["Keep on M", { keep: true }, { lotSize: 2 }],
    ["Min out (3) on M", { minOut: 3 }, { mostChanges: 2 }],
    ["Lot size (3)", { minOut: 1 }, { lotSize: 3 }],
    ["Most changes (1)", {}, { mostChanges: 1, lotSize: 2 }],
  ])("it names %s, and no term that does no harm", async (term, terms, settings) => {
    expect((await explained(terms, settings)).summary).toBe(
      `${term} leaves no plan that keeps the other rules. Clear it to get one.`,
    );
  });

  test("it names a term and a minimum where both are at fault", async () => {
    const { summary } = await explained({ minOut: 9 }, {}, [market("A", "B", { min: 10 })]);
    expect(summary).toMatch(/^Min out \(9\) on M leaves.*That is not all.*from 10 to 8/);
  });
});

describe("with hubs", () => {
  const loop = (calls: string) => ({ ...line, name: calls, rotation: [...calls], legDays: [3, 4] });
  const explained = (rest: Partial<Market>, transhipments?: number) => {
    const hubs = [{ port: "H", cost: 0, days: 1 }];
    const lines = [loop("AH"), { ...loop("HB"), controlledSlots: 2 }];
    const markets = [market("A", "B", { min: 3, ...rest })];
    return explain(caseOf({ lines, markets, hubs, offers: [] }, { transhipments }), solve);
  };

  test("it names the full leg beyond the hub", async () => {
    expect((await explained({})).summary).toContain("There is no room on HB H → B.");
  });

  test("it names the limit that leaves a market no route", async () => {
    expect((await explained({ maxDays: 6 })).summary).toContain("20 ft within its Max days");
    expect((await explained({}, 0)).summary).toContain("as Transhipments allows");
  });
});

test("with average boxes the cure is to the hundredth, and works", async () => {
  const markets = [market("A", "B", { min: 3, tonnes: 30 })];
  const contract = { lines: [{ ...line, tonnesPerTeu: 20 }], markets, offers: [] };
  const planned = caseOf(contract, { boxes: "average" });
  const { summary, shortfalls } = await explain(planned, solve);
  expect(summary).toContain("from 3 to 2.66");
  expect((await solve(cured(planned, shortfalls))).status).toBe("optimal");
});

test("with half days in a cycle, volumes are multiples of 3.5", async () => {
  const stated = { maxIn: 4, maxOut: 4 };
  const lines = [line, { ...line, name: "M", cycleDays: 10.5 }];
  const contract = { lines, markets: [], offers: [offer(0, { stated }), offer(1, { stated })] };
  const { summary } = await explain(caseOf(contract, { teuDays: 20 }), solve);
  expect(summary).toMatch(/not a multiple of 3.5.*0 or 21/);
});
