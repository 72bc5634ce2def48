import type { Settings } from "../../src/contract/settings";
import { audit } from "../../src/planning/audit";
import type { Contract, Market, Offer, SlotTrade } from "../../src/contract/contract";
import type { Shipment } from "../../src/planning/plan";
import { caseOf, market, offer } from "../cases";

const stated = { maxIn: 4, maxOut: 4 };
const contract: Contract = {
  lines: [
    {
      name: "Ours",
      rotation: ["A", "B", "C"],
      cycleDays: 14,
      controlledSlots: 10,
      shipCapacity: 11,
      tonnesPerTeu: 10,
      plugsPer100Teu: 20,
    },
    { name: "Theirs", rotation: ["A", "B"], cycleDays: 7, controlledSlots: 0 },
  ],
  markets: [
    market("A", "B", { min: 1, max: 20, revenue: 100, cost: 30 }),
    market("A", "C", { tonnes: 30 }),
    market("B", "C", { type: { name: "20RF", teu: 1, reefer: true }, max: 3 }),
  ],
  offers: [
    offer(0, { stated, purchasePrice: 40, salePrice: 25 }),
    offer(1, { stated }),
    offer(0, { partner: "Other", stated }),
  ],
};

function audited(
  trades: Partial<SlotTrade>[],
  cargo: Shipment[] = [],
  settings: Partial<Settings> = {},
) {
  return audit(caseOf(contract, { model: "purchase", ...settings }), {
    trades: [0, 1, 2].map((index) => ({ in: 0, out: 0, purchased: 0, sold: 0, ...trades[index] })),
    allocation: [{ line: 0, market: 0, boxes: 1 }, ...cargo],
  });
}

const boxes = (line: number, index: number, count: number) => [
  { line, market: index, boxes: count },
];

test("a lawful plan gets its figures worked out", () => {
  expect(audited([{ out: 2, purchased: 1 }, { in: 4 }], boxes(1, 0, 4))).toMatchObject({
    cargoMargin: 350,
    purchaseCost: 40,
    profit: 310,
    teuDays: 28,
    purchasedTeu: 1,
  });
});

test.each<[string, ...Parameters<typeof audited>]>([
  ["space on Ours", [], boxes(0, 0, 10), {}],
  ["space on Theirs", [], boxes(1, 0, 1), {}],
  ["weight on Ours", [], boxes(0, 1, 4), {}],
  ["plugs on Ours", [], boxes(0, 2, 3), {}],
  ["service by Theirs", [{ out: 1 }, { in: 2 }], boxes(1, 1, 1), {}],
  ["whole boxes", [], boxes(0, 0, 0.5), {}],
  ["the bounds of B to C", [], boxes(0, 2, 2), { demandChange: -0.5 }],
  ["whole slots", [{ purchased: -1 }], [], {}],
  ["ship capacity on Ours", [{ purchased: 2 }], [], {}],
  ["the TEU-day balance with Partner", [{ out: 1 }, { in: 1 }], [], {}],
  ["the TEU-day balance with Partner", [{}, { in: 2 }, { out: 1 }], [], {}],
  ["the fixed TEU-days", [{ out: 1 }, { in: 2 }], [], { teuDays: 28 }],
  ["one direction on Ours", [{ in: 1, out: 1 }], [], {}],
  ["Max in on Theirs", [{ out: 2 }, { in: 4 }], [], { allowanceChange: -0.1 }],
  ["Max out on Ours", [{ out: 2, sold: 3 }, { in: 4 }], [], {}],
  ["a purchase price on Theirs", [{}, { purchased: 1 }], [], { purchasePrice: 10 }],
  ["a sale price on Ours with Other", [{}, {}, { sold: 1 }], [], {}],
  ["selling alone on Ours", [{ sold: 1, purchased: 1 }], [], {}],
  ["no buying or selling", [{ purchased: 1 }], [], { model: "exchange" }],
  ["the fixed slots", [{ out: 1 }, { in: 2 }], [], { model: "none" }],
  ["the fixed slots", [{ out: 1 }, { in: 2 }], [], { model: "current" }],
])("it refuses a plan that breaks %s", (rule, trades, cargo, settings) => {
  expect(() => audited(trades, cargo, settings)).toThrow(rule);
});

test.each<[string, Partial<Offer>, Partial<Settings>]>([
  ["Keep on Theirs", { keep: true }, {}],
  ["Min in on Theirs", { minIn: 3 }, {}],
  ["Min out on Theirs", { minOut: 1 }, {}],
  ["Lot size on Ours", {}, { lotSize: 2 }],
  ["Most changes", {}, { mostChanges: 1 }],
  ["a known proposal", {}, { proposal: "Unheard of" }],
])("it refuses an exchange that breaks %s", (rule, terms, settings) => {
  const offers = contract.offers.map((one, index) => (index === 1 ? { ...one, ...terms } : one));
  const plan = audited([{ out: 1 }, { in: 2 }]);
  expect(() => audit(caseOf({ ...contract, offers }, settings), plan)).toThrow(rule);
});

describe("routes", () => {
  const loop = (calls: string) => ({
    name: calls,
    rotation: [...calls],
    legDays: [...calls].map(() => 2),
    cycleDays: 7,
    controlledSlots: 3,
  });
  const network = {
    lines: [loop("AHB"), loop("HBG"), loop("GZ")],
    hubs: ["H", "G", "A"].map((port) => ({ port, cost: 15, days: 1 })),
    offers: [],
  };
  /** "A0H1G" rides line 0 from A to H, and line 1 on to G. */
  const routed = (way: string, rest: Partial<Market> = {}, boxes = 2) => {
    const rides = [...way.matchAll(/(\D)(\d)(?=(\D))/g)].map(([, from, line, to]) => ({
      line: Number(line),
      from,
      to,
    }));
    const markets = [market("A", way.at(-1)!, rest)];
    return audit(caseOf({ ...network, markets }, { transhipments: way.endsWith("Z") ? 1 : 2 }), {
      trades: [],
      allocation: [],
      transhipped: [{ market: 0, boxes, rides }],
    });
  };

  test("a box pays at each hub, and may take just its Max days", () => {
    expect(routed("A0H1G", { maxDays: 7 }).profit).toBe(2 * (100 - 15));
  });

  test.each<[string, ...Parameters<typeof routed>]>([
    ["Max days", "A0H1G", { maxDays: 6.5 }, 2],
    ["changes of ship at hubs alone", "A0B1G", {}, 2],
    ["Transhipments", "A0H1G2Z", {}, 2],
    ["no port twice", "A0H0A0B", {}, 1],
    ["a route from origin to destination", "H1G", {}, 2],
    ["service by GZ", "A0H2G", {}, 2],
    ["space on AHB", "A0H1G", {}, 4],
  ])("it refuses a route that breaks %s", (rule, way, rest, boxes) => {
    expect(() => routed(way, rest, boxes)).toThrow(rule);
  });
});

test("it refuses a plan that misses a minimum", () => {
  const trades = contract.offers.map(() => ({ in: 0, out: 0, purchased: 0, sold: 0 }));
  expect(() => audit(caseOf(contract), { trades, allocation: [] })).toThrow("the bounds of A to B");
});
