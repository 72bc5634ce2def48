import { withSettings } from "../../src/contract/variants";
import { runStudy } from "../../src/studies/run";
import { caseOf, market, offer } from "../cases";
import { column, ROUNDS, TWO_LINES, unproven, WEEKS, withPartner } from "../report/examples";
import { solve } from "../solve";

const run = async (name, planned, solver = solve) => {
  const { report, json } = await runStudy(name, planned, { solve: solver });
  return { ...report, ...json };
};

/** 400 slots are idle on L1, and L2 has cargo for 300. */
const swap = (days: number[], settings = {}, given = {}) =>
  caseOf(
    {
      lines: [
        { name: "L1", rotation: ["A", "B"], cycleDays: days[0], controlledSlots: 1000 },
        { name: "L2", rotation: ["C", "D"], cycleDays: days[1], controlledSlots: 0 },
      ],
      markets: [
        market("A", "B", { revenue: 500, max: 600 }),
        market("C", "D", { revenue: 500, max: 300 }),
      ],
      offers: [
        offer(0, {
          currentOut: (200 * days[1]) / days[0],
          stated: { maxIn: 0, maxOut: 500 },
          ...given,
        }),
        offer(1, { currentIn: 200, stated: { maxIn: 600, maxOut: 0 }, purchasePrice: 300 }),
      ],
    },
    settings,
  );

test("teu-days steps on volumes that balance, and so finds the flat stretch", async () => {
  const { finding, points } = await run("teu-days", swap([28, 21]));
  expect(finding).toMatch(/^Every volume tried from 6,300 to 10,920 TEU-days is within 0.1%/);
  expect(points.filter(({ teuDays, profit }) => teuDays <= 11_340 && profit === undefined)).toEqual(
    [],
  );
});

test("teu-days works around the workbook's own allowance", async () => {
  const tight = swap(
    [14, 7],
    { allowanceChange: 0.2, studyStep: 700 },
    { stated: { maxIn: 0, maxOut: 100 } },
  );
  const { finding, curves } = await run("teu-days", tight);
  expect(curves.map(({ allowanceChange }) => allowanceChange)).toEqual([0.1, 0.2, 0.3]);
  expect(finding).toContain("420,000 a week at 1,680 TEU-days");
});

test("allowance blames no minimum for a volume that is out of reach", async () => {
  const { finding } = await run("allowance", swap([14, 7], { teuDays: 3500 }));
  expect(finding).toContain("At -30% and -20% no exchange of 3,500 TEU-days has a plan.");
  expect(finding).not.toMatch(/minimum/);
});

test("price counts sales on neither side", async () => {
  const { finding, table } = await run("price", swap([14, 7], {}, { salePrice: 450 }));
  expect(finding).toBe("Buying slots gains nothing at any price.");
  expect(new Set(column(table, "Gain over exchange"))).toEqual(new Set([0]));
});

test("a sale price changes no figure of the price study", async () => {
  const selling = [{ ...TWO_LINES.offers[0], salePrice: 500 }, TWO_LINES.offers[1]];
  const { table } = await run("price", caseOf({ ...TWO_LINES, offers: selling }));
  expect(table).toEqual((await run("price", caseOf(TWO_LINES))).table);
});

test("a critical price that is not proven is a range that holds the true one", async () => {
  const { finding, criticalPriceRange } = await run(
    "critical-price",
    caseOf(TWO_LINES),
    unproven(30),
  );
  expect(criticalPriceRange).toEqual({ least: 710, most: 770 });
  expect(finding).toBe("The critical price is not proven: it is 710 to 770 per TEU.");
});

test("win-win gives its recommendation before it solves the trade-off", async () => {
  const events = [];
  await runStudy("win-win", caseOf(withPartner(TWO_LINES)), {
    solve: (request) => (events.push(request.goal?.maximise), solve(request)),
    onPartial: ({ json }) => events.push(json.ourProfit),
  });
  expect(events.filter(Boolean).slice(0, 3)).toEqual(["joint", 1220, "ours"]);
});

test("a reply mends the round that it answers", async () => {
  const { points } = await run("reply", caseOf(ROUNDS, { proposal: "Lopsided" }));
  expect(points.map(({ share, profit, moved }) => [share, profit, moved])).toEqual([
    [0, 1220, 2],
    [0.5, 1220, 2],
    [0.9, 1380, 3],
    [1, 1380, 3],
  ]);
});

test("a floor rate is a box's cost and what it displaces, and prices each commitment", async () => {
  const markets = [
    market("P1", "P2", { revenue: 300, cost: 50, max: 20 }),
    market("P1", "P2", { customer: "Old friend", revenue: 100, cost: 20, min: 3 }),
  ];
  const { points, finding } = await run(
    "floor-rates",
    caseOf({ ...TWO_LINES, markets }, { model: "none" }),
  );
  expect(points[1]).toMatchObject({
    customer: "Old friend",
    floorRate: 270,
    boxes: 3,
    commitmentCost: 510,
  });
  expect(finding).toContain("1 commitment is below the floor, by 510 a week");
});

describe("the back-test", () => {
  test("names and counts a week whose minimums cannot be carried", async () => {
    const weeks = [...WEEKS, { name: "W3", boxes: [1, 5] }];
    const { contracts, finding } = await run("backtest", caseOf({ ...ROUNDS, weeks }));
    const greedy = contracts.find(({ name }) => name === "Greedy");
    expect(greedy).toMatchObject({
      uncarriedWeeks: ["W1", "W2"],
      weeksCounted: 3,
      meanProfit: 680,
      worstWeek: "W2",
      weeksBetter: 2,
    });
    expect(finding).toContain(
      'Under "Greedy", the minimums cannot be carried in 2 weeks (W1 and W2)',
    );
  });

  test("offers the weeks' mean as a Bounds table where it is far below Max", async () => {
    const { finding, suggestion } = await run(
      "backtest",
      caseOf({ ...TWO_LINES, weeks: WEEKS }, { boxes: "average" }),
    );
    expect(finding).toContain("only 75% of Max");
    expect(suggestion.sheet.rows.at(-1)).toEqual(["P1", "P3", "40", 0, 2.5]);
    const full = await run("backtest", caseOf({ ...TWO_LINES, weeks: WEEKS.slice(0, 1) }));
    expect(full.suggestion).toBeUndefined();
  });

  test("calls drawn weeks simulated, and draws the same in any order of rows", async () => {
    const planned = withSettings(swap([14, 7]), { forecastError: 0.2, boxes: "average" });
    const turned = {
      ...planned,
      contract: { ...planned.contract, markets: [...planned.contract.markets].reverse() },
    };
    const [one, other] = [await run("backtest", planned), await run("backtest", turned)];
    expect(other.table).toEqual(one.table);
    expect(new Set(column(one.table, "Today's profit")).size).toBeGreaterThan(10);
    for (const text of [
      one.finding,
      one.figure.title,
      one.detail.title,
      one.risk[0],
      ...column(one.table, "Week"),
    ]) {
      expect(text).toMatch(/simulated/i);
    }
  });
});
