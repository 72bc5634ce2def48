import fc from "fast-check";
import { heldSlots } from "../../src/planning/loads";
import { STUDIES } from "../../src/studies/catalogue";
import { runStudy } from "../../src/studies/run";
import { allTrades, bestMargins } from "../planning/enumerate";
import { smallCases, smallMarkets } from "../planning/small-cases";
import { solve } from "../solve";
import { fixtureCase } from "../workbooks";

test("the deal and the ends of the trade-off are those that enumeration finds", async () => {
  let gainful = 0;
  await fc.assert(
    fc.asyncProperty(smallCases({ weight: true }), smallMarkets(), async (ours, partnerMarkets) => {
      const contract = { ...ours.contract, partnerMarkets };
      const { lines } = contract;
      const [ourMargin, theirMargin] = [bestMargins(ours), bestMargins(ours, partnerMarkets)];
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
    { seed: 51, numRuns: 120 },
  );
  expect(gainful).toBeGreaterThan(2);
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
