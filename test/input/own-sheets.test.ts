// A workbook may have used these names before SlotPlan did.
import { expectProblems } from "./books";
import { HEADER, lines, LINES_HEADER, markets, readDrawn } from "./drawn";

test.each(
  Object.entries({
    Aliases: "Port|Also known as\nBusan|Pusan",
    Proposals: "Date|Sent to|Subject\nMay|Blue Line|Swap",
    Weeks: "Week|Starts\n1|4 January\n2|11 January",
    Hubs: "Hub|Terminal\nBusan|HPNT",
  }),
)("a sheet of the planner's own named %s is passed over with a note", async (name, sheet) => {
  const reading = await readDrawn({ [name]: sheet });
  expect(reading.case).toEqual((await readDrawn()).case);
  expectProblems(reading, "warning");
  expectProblems(reading, "note", new RegExp(`^${name}!.*passed over`));
});

test.each([
  ["Keep", { Lines: lines(`${LINES_HEADER}|Keep`, "review in May", "until June") }],
  ["Min in", { Lines: lines(`${LINES_HEADER}|Min in`, "ask Kim") }],
  ["Max days", { Markets: markets(`${HEADER}|Max days`, "two weeks", "any") }],
  ["Kind", { Markets: markets(`${HEADER}|Kind`, "Spot", "Tender") }],
])("so is a column named %s", async (name, drawing) => {
  const reading = await readDrawn(drawing);
  expect(reading.case).toEqual((await readDrawn()).case);
  expectProblems(reading, "warning");
  expectProblems(reading, "note", `"${name}" is taken to be a column of your own`);
});

test("a Customer column in Markets alone is a label", async () => {
  const reading = await readDrawn({
    Markets: "Origin|Destination|Type|Revenue|Cost|Customer\nTokyo|Kobe|20|710|200|Acme",
    Bounds: "Origin|Destination|Type|Max\nTokyo|Kobe|20|40",
  });
  expect(reading.case?.contract.markets).toMatchObject([{ customer: "Acme", max: 40 }]);
});

test("a hub that costs nothing is a hub", async () => {
  const { case: found } = await readDrawn({ Hubs: "Port|Cost\nBusan|0\nTokyo|80" });
  expect(found?.contract.hubs).toMatchObject([{ port: "Busan", cost: 0 }, { port: "Tokyo" }]);
});
