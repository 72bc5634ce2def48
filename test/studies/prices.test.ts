import fc from "fast-check";
import { STUDIES } from "../../src/studies/catalogue";
import { withSettings } from "../../src/contract/variants";
import { caseOf, market, offer } from "../cases";
import { bestProfit } from "../planning/enumerate";
import { smallCases } from "../planning/small-cases";
import { solve } from "../solve";
import { fixtureCase } from "../workbooks";

test.each([
  ["tiny.xlsx", 337.5],
  ["intra-asia.xlsx", 690],
])("the critical price on %s is %d", async (file, price) => {
  const study = await STUDIES["critical-price"].solve(await fixtureCase(file, "Time limit=120"), {
    solve,
  });
  expect(study.criticalPrice).toEqual({ status: "optimal", price });
});

test("a cent above the critical price buying gains nothing, and a cent below it does", async () => {
  let priced = 0;
  await fc.assert(
    fc.asyncProperty(smallCases({ weight: true }), async (planned) => {
      const { price } = (await STUDIES["critical-price"].solve(planned, { solve })).criticalPrice;
      const exchange = bestProfit(planned);
      if (price === undefined) return expect(exchange).toBe(-Infinity);
      const buying = (purchasePrice: number) =>
        bestProfit(withSettings(planned, { model: "purchase", purchasePrice }));
      expect(buying(price + 0.01)).toBe(exchange);
      if (price === 0) return;
      priced++;
      expect(buying(price - 0.01)).toBeGreaterThan(exchange);
    }),
    { seed: 41, numRuns: 80 },
  );
  expect(priced).toBeGreaterThan(15);
});

const oneLine = (min: number, salePrice?: number) =>
  caseOf({
    lines: [{ name: "L", rotation: ["A", "B"], cycleDays: 7, controlledSlots: 2 }],
    markets: [market("A", "B", { min })],
    offers: [offer(0, { stated: { maxIn: 2, maxOut: 2 }, purchasePrice: 10, salePrice })],
  });

test.each([
  [3, "no-plan-without-buying"],
  [5, "no-plan"],
])("with a minimum of %i there is no critical price: %s", async (min, reason) => {
  const { criticalPrice } = await STUDIES["critical-price"].solve(oneLine(min), { solve });
  expect(criticalPrice).toEqual({ status: "infeasible", reason });
});

test("sales are left out of the critical price", async () => {
  const { criticalPrice } = await STUDIES["critical-price"].solve(oneLine(0, 900), { solve });
  expect(criticalPrice.price).toBe(100);
});

test("the price study steps by 50 to the critical price, where buying has stopped paying", async () => {
  const { points, exchange } = await STUDIES["price"].solve(await fixtureCase("tiny.xlsx"), {
    solve,
  });
  expect(points.map(({ price }) => price)).toEqual([50, 100, 150, 200, 250, 300, 337.5]);
  expect(points.at(-2)?.profit).toBe(10062.5);
  expect(points.at(-1)?.profit).toBe(exchange.profit);
});

test("the allowance study runs from −30% to +20%, with a critical price at each", async () => {
  const { points } = await STUDIES["allowance"].solve(await fixtureCase("tiny.xlsx"), { solve });
  expect(points.map(({ allowanceChange }) => allowanceChange)).toEqual([
    -0.3, -0.2, -0.1, 0, 0.1, 0.2,
  ]);
  expect(points[3]).toMatchObject({ profit: 9912.5, criticalPrice: { price: 337.5 } });
  expect(points[0].profit).toBeLessThan(9912.5);
});

test("slot values are the profit per TEU of more and of fewer slots", async () => {
  const planned = withSettings(oneLine(1), { model: "none" });
  const { points } = await STUDIES["slot-values"].solve(planned, { solve });
  // Demand takes 8 of 10 more slots, and without the 2 that there are, the minimum is missed.
  expect(points).toEqual([
    expect.objectContaining({ line: "L", slots: 10, value: 80, status: "optimal" }),
    { line: "L", slots: -2, status: "infeasible" },
  ]);
});
