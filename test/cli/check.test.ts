import { MENTIONS } from "../fixtures/mentions";
import { fixture, slotplan, slotplanJson } from "./slotplan";

test("check says how each table was read, and solves nothing", async () => {
  const { status, stdout } = await slotplan(["check", fixture("typed/trade-headers.xlsx")], {
    pool: undefined,
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Lines: \d+ rows at [^]*^Markets: [^]*Revenue[^]*It can be solved/m);
});

test("check --json has every header, and totals to compare", async () => {
  const { json } = await slotplanJson(["check", fixture("tiny.xlsx")]);
  expect(json).toMatchObject({ errors: 0, warnings: 0, messages: [], labels: [] });
  const markets = json.tables.find(({ table }) => table === "Markets");
  expect(markets.headers[3]).toMatchObject({
    place: "Markets!D1",
    status: "read",
    meaning: "Revenue",
  });
  expect(json.tables[0].totals.length).toBeGreaterThan(0);
});

test("check prints the account of a workbook with errors too, and exits 2", async () => {
  const { status, json } = await slotplanJson(["check", fixture("bad/two-faults.xlsx")]);
  expect([status, json.errors, json.tables.length]).toEqual([2, 2, 3]);
  const said = json.messages.map(({ place, message }) => `${place}: ${message}`).join();
  for (const text of MENTIONS["two-faults.xlsx"]) expect(said).toContain(text);
});
