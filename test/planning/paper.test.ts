// What Lu, Chen and Lai (2010) print enough to reproduce. Their demand and rates are not among it.
import { currentTeuDays, teuDaysOf } from "../../src/contract/terms";
import { audit } from "../../src/planning/audit";
import { fixtureCase, workbookCase, workbookOf } from "../workbooks";

test("Table 2: a carrier controls its ships' share of the slots", async () => {
  const fleets = [
    ["B4", 1100, 4, 1],
    ["B6", 1100, 2, 0],
    ["B8", 750, 3, 2],
  ];
  const { contract } = await workbookCase(
    workbookOf({
      Lines: [
        ["Line", "Ship capacity", "Ships", "Our ships", "Rotation", "Cycle days"],
        ...fleets.map((fleet) => [...fleet, "A > B", 7]),
      ],
      Markets: [
        ["Origin", "Destination", "Type", "Revenue", "Cost", "Max"],
        ["A", "B", 20, 2, 1, 1],
      ],
    }),
  );
  expect(contract.lines.map((line) => line.controlledSlots)).toEqual([275, 0, 500]);
});

test("Table 3: the contract has 19,250 TEU-days on both sides", async () => {
  const { contract } = await fixtureCase("paper-edges.xlsx");
  expect(currentTeuDays(contract)).toBe(19250);
  expect(teuDaysOf(contract, (offer) => offer.currentOut)).toBe(19250);
});

test.each([
  // Slots in on A1 to B8, and slots out as negatives.
  [18641, [-436, -130, -99, 302, 131, 302, 109, -100]],
  [19250, [-467, -196, -98, 302, 137, 302, 110, 20]],
  [5761, [-181, 0, -99, 0, 0, 302, 73, 0]],
])("Table 6: the plan of %i TEU-days keeps the limits and balances", async (teuDays, slots) => {
  const trades = slots.map((net) => ({
    in: Math.max(net, 0),
    out: Math.max(-net, 0),
    purchased: 0,
    sold: 0,
  }));
  const plan = audit(await fixtureCase("paper-edges.xlsx"), { trades, allocation: [] });
  expect(plan.teuDays).toBe(teuDays);
});
