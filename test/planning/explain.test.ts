import fc from "fast-check";
import type { Case } from "../../src/contract/contract";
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

test("with half days in a cycle, volumes are multiples of 3.5", async () => {
  const stated = { maxIn: 4, maxOut: 4 };
  const lines = [line, { ...line, name: "M", cycleDays: 10.5 }];
  const contract = { lines, markets: [], offers: [offer(0, { stated }), offer(1, { stated })] };
  const { summary } = await explain(caseOf(contract, { teuDays: 20 }), solve);
  expect(summary).toMatch(/not a multiple of 3.5.*0 or 21/);
});
