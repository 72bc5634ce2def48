/** @jest-environment ./test/stand-in/environment.ts */
import { runSelfCheck, selfCheckReport } from "../../src/excel/self-check";
import { registerFormulas } from "../../src/functions";
import type { Outcome } from "../../src/planning/plan";
import { pool } from "../jobs/in-process-pool";
import { bookOf, type Scalar } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { refuse, type Quirk } from "../stand-in/protocol";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const excel = useExcel(registerFormulas);
const SECRET = "Acme rates";

async function failures() {
  const steps = await runSelfCheck(() => undefined);
  expect(selfCheckReport(steps)).not.toContain(SECRET);
  return steps.filter(({ fault }) => fault).map(({ title }) => title);
}

beforeEach(() => excel.open(bookOf({ [SECRET]: [[SECRET, 1234]] })));
afterEach(() => jest.restoreAllMocks());
afterAll(() => pool.close());

test("passes in an Excel that behaves, tells of each step, and leaves nothing behind", async () => {
  const before = JSON.stringify(excel.book);
  const told: number[] = [];
  const steps = await runSelfCheck(({ length }) => told.push(length));
  expect(steps.filter(({ fault }) => fault)).toEqual([]);
  expect(told).toEqual(steps.map((_, index) => index + 1));
  expect(JSON.stringify(excel.book)).toBe(before);
  expect(selfCheckReport(steps)).toMatch(/Excel 16\.\S+ on PC, ExcelApi 1\.14\nLanguage: en-US/);
});

const ignored: Quirk = () => undefined;
const refused: Quirk = () => refuse("GeneralException", `Not beside ${SECRET}.`);
const parsesText: Quirk = (write, rows: Scalar[][]) =>
  write(rows.map((row) => row.map((value) => (value === "'00123" ? "00123" : value))));
const dropsOneCell: Quirk = (write, rows: Scalar[][]) => rows[0][0] === 600 || write(rows);

test.each<[string, string, Quirk]>([
  ["Adding a scratch sheet", "TableCollection.Add (change)", refused],
  ["Names and tables", "Table.Resize (change)", ignored],
  ["Names and tables", "NamedItem.Formula (get)", () => "=#REF!"],
  ["Text stays text", "Range.Values (set)", parsesText],
  ["Merged cells", "Range.GetMergedAreasOrNullObject (call)", () => null],
  ["Number formats", "Range.NumberFormat (set)", ignored],
  ["Number formats", "Range.RowHidden (get)", () => false],
  ["Number formats", "RangeFormat.Font.Strikethrough (get)", () => false],
  ["A formula", "Range.Formulas (set)", (write) => write([["=SLOTPLAN.UNKNOWN()"]])],
  ["A formula", "Range.Values (set)", dropsOneCell],
  ["Charts", "ChartSeries.Delete (change)", ignored],
  ["Notes", "WorksheetCustomProperty.Value (get)", (get) => String(get()).slice(0, 255)],
  ["Removing", "Worksheet.Delete (change)", ignored],
])("%s fails where %s misbehaves", async (title, member, quirk) => {
  excel.requests.quirks.set(member, quirk);
  expect(await failures()).toEqual([expect.stringContaining(title)]);
  expect(excel.book.sheets).toHaveLength(title === "Removing" ? 2 : 1);
});

test.each<[string, (outcome: Outcome) => Outcome]>([
  ["HiGHS", (outcome) => ({ ...outcome, engine: "glpk" })],
  ["GLPK", (outcome) => (outcome.engine === "glpk" ? refuse("it could not be loaded") : outcome)],
])("a worker fails where %s does not run", async (engine, spoil) => {
  const session = pool.session.bind(pool);
  jest
    .spyOn(pool, "session")
    .mockImplementation((options) => (request) => session(options)(request).then(spoil));
  expect(await failures()).toEqual([expect.stringContaining(engine)]);
});
