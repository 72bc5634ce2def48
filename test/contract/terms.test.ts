import { DEFAULT_SETTINGS } from "../../src/contract/settings";
import { plannedMarkets, purchasePrices, slotLimits } from "../../src/contract/terms";
import { caseOf, market, offer } from "../cases";

const lines = [14, 7].map((cycleDays) => ({
  name: `${cycleDays}`,
  rotation: ["A", "B"],
  cycleDays,
  controlledSlots: 0,
}));

test("limits follow the current contract, and 100 × 1.15 is 115", () => {
  const settings = { ...DEFAULT_SETTINGS, allowanceChange: 0.05 };
  expect(slotLimits(offer(0, { currentIn: 100 }), settings)).toEqual({ maxIn: 115, maxOut: 115 });
});

test("stated limits take the allowance change and not the swap allowance", () => {
  const stated = offer(0, { currentIn: 100, stated: { maxIn: 7, maxOut: 10 } });
  const settings = { ...DEFAULT_SETTINGS, allowanceChange: -0.2 };
  expect(slotLimits(stated, settings)).toEqual({ maxIn: 5, maxOut: 8 });
});

test("a price setting applies to the lines for sale, or to all where none is", () => {
  const prices = (own?: number) =>
    purchasePrices(
      caseOf(
        { lines, markets: [], offers: [offer(0, { purchasePrice: own }), offer(1)] },
        { purchasePrice: 450 },
      ),
    );
  expect(prices(300)).toEqual([450, undefined]);
  expect(prices()).toEqual([450, 450]);
});

test("a fall in demand caps Min, and a change in rates leaves costs alone", () => {
  const markets = [market("A", "B", { revenue: 100, cost: 30, min: 8, max: 10 })];
  const changed = caseOf({ lines, markets, offers: [] }, { demandChange: -0.3, rateChange: 0.1 });
  expect(plannedMarkets(changed)).toMatchObject([{ revenue: 110, cost: 30, min: 7, max: 7 }]);
});
