import fc from "fast-check";
import { heldSlots } from "../../src/planning/loads";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/run";
import { withSettings } from "../../src/contract/variants";
import { allTrades, bestMargins } from "../planning/enumerate";
import { smallCases, smallMarkets } from "../planning/small-cases";
import { solve } from "../solve";
import { fixtureCase } from "../workbooks";

test("both-sides has a joint profit of 6,558,577, with neither side below its baseline", async () => {
  const planned = await fixtureCase("both-sides.xlsx", "Time limit=120");
  // The trade-off is tested on the small cases below, where it takes no time.
  const jointOnly: typeof solve = (request) =>
    solve(
      request.goal?.kind === "deal" && request.goal.maximise !== "joint"
        ? { ...request, ...withSettings(request, { timeLimit: 0 }) }
        : request,
    );
  const deal = await STUDIES["win-win"].solve(planned, { solve: jointOnly });
  expect(deal).toMatchObject({
    status: "optimal",
    ourBaseline: { profit: 3367333 },
    partnerBaseline: { profit: 3112444 },
  });
  expect(deal.ourProfit! + deal.partnerProfit!).toBe(6558577);
  expect(deal.ourProfit).toBeGreaterThanOrEqual(3367333);
  expect(deal.partnerProfit).toBeGreaterThanOrEqual(3112444);
});

test("the deal and the ends of the trade-off are those that enumeration finds", async () => {
  let gainful = 0;
  await fc.assert(
    fc.asyncProperty(smallCases({ weight: true }), smallMarkets(), async (ours, partnerMarkets) => {
      const contract = { ...ours.contract, partnerMarkets };
      const { lines, markets } = contract;
      const [ourMargin, theirMargin] = [
        bestMargins(lines, markets),
        bestMargins(lines, partnerMarkets),
      ];
      const sides = allTrades(ours).map(({ trades }) => [
        ourMargin(heldSlots(contract, trades)),
        theirMargin(trades.map((trade, line) => lines[line].partnerSlots! + trade.out - trade.in)),
      ]);
      const [ourBaseline, partnerBaseline] = sides[0];
      const deal = await STUDIES["win-win"].solve({ ...ours, contract }, { solve });
      if (ourBaseline + partnerBaseline === -Infinity)
        return expect(deal.status).toBe("infeasible");

      const fair = sides.filter(([us, them]) => us >= ourBaseline && them >= partnerBaseline);
      const joint = Math.max(...fair.map(([us, them]) => us + them));
      if (joint > ourBaseline + partnerBaseline) gainful++;
      expect(deal).toMatchObject({
        status: "optimal",
        baseline: "none",
        ourBaseline: { profit: ourBaseline },
        partnerBaseline: { profit: partnerBaseline },
      });
      expect(deal.ourProfit! + deal.partnerProfit!).toBe(joint);
      expect(deal.tradeOff[0].ourProfit).toBe(Math.max(...fair.map(([us]) => us)));
      expect(deal.tradeOff.at(-1)!.partnerProfit).toBe(Math.max(...fair.map(([, them]) => them)));
    }),
    { seed: 51, numRuns: 200 },
  );
  expect(gainful).toBeGreaterThan(3);
});

test("it says what is missing: the partner's markets, or which partner they belong to", async () => {
  const alliance = await fixtureCase("alliance.xlsx");
  await expect(runStudy("win-win", alliance, { solve })).rejects.toThrow("PartnerMarkets");
  const lines = alliance.contract.lines.map((line) => ({ ...line, partnerSlots: 100 }));
  const contract = { ...alliance.contract, lines, partnerMarkets: [] };
  await expect(runStudy("win-win", { ...alliance, contract }, { solve })).rejects.toThrow(
    "set Partner to one of B, C",
  );
});
