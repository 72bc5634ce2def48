import { readdirSync } from "node:fs";
import { join } from "node:path";
import { openWorkbook } from "../../src/xlsx/read";
import { SOLE_PARTNER } from "../../src/contract/contract";
import { readCase } from "../../src/input/read-case";
import { readTables } from "../../src/input/find/read-tables";
import { provenPlan } from "../solve";
import { fixtureBytes, fixtureCase } from "../workbooks";
import { expectProblems } from "./books";

const filesIn = (folder: string) => readdirSync(join(__dirname, "..", "fixtures", folder));
const readFixture = async (file: string) =>
  readCase(await readTables(openWorkbook(fixtureBytes(file))));

test("the tiny workbook gives the contract that its cells spell out", async () => {
  const { contract } = await fixtureCase("tiny.xlsx");
  expect(contract.lines).toEqual([
    { name: "L1", rotation: ["P1", "P2", "P3", "P4", "P2"], cycleDays: 14, controlledSlots: 10 },
    { name: "L2", rotation: ["P1", "P2", "P4", "P2"], cycleDays: 7, controlledSlots: 0 },
  ]);
  const today = { partner: SOLE_PARTNER, currentIn: 0, currentOut: 0 };
  expect(contract.offers).toEqual([
    { ...today, line: 0, stated: { maxIn: 0, maxOut: 4 } },
    { ...today, line: 1, stated: { maxIn: 7, maxOut: 0 }, purchasePrice: 300 },
  ]);
  expect(contract.markets).toHaveLength(5);
  expect(contract.markets[2]).toEqual({
    ...{ origin: "P2", destination: "P4", type: { name: "40", teu: 2, reefer: false } },
    ...{ revenue: 1000, cost: 300, tonnes: 0, min: 1, max: 5 },
  });
});

describe("one case, typed in many ways", () => {
  test("earns 3,681,678 with purchases", async () => {
    const plan = await provenPlan(
      await fixtureCase("typed/excel-tables.xlsx", "Model=purchase; Time limit=120"),
    );
    expect(plan.profit).toBe(3_681_678);
  });

  test.each(filesIn("typed"))("%s gives that very contract, with no remark", async (file) => {
    const reading = await readFixture(`typed/${file}`);
    expect(reading.problems).toEqual([]);
    expect(reading.case).toEqual(await fixtureCase("typed/excel-tables.xlsx"));
  });
});

const FAULTS: Record<string, (string | RegExp)[]> = {
  "duplicate-market.xlsx": ["Markets!A7: P1 → P3, 20 ft is also in Markets!A2"],
  "error-cell.xlsx": ["Markets!D3: Revenue shows the error #N/A"],
  "min-above-max.xlsx": ["Bounds!D2: Min (9) is above Max (4) for P1 → P3, 20 ft"],
  "missing-column.xlsx": ["Lines has no Cycle days column"],
  "misspelt-port-with-min.xlsx": [/^Bounds!B2: .*"P33" is in no rotation. Did you mean "P3"\?/],
  "two-faults.xlsx": ["Lines!D3: Controlled slots is -5", "Bounds!E4: Max is blank"],
  "words-for-a-number.xlsx": ['Lines!C2: Cycle days is "tbc"'],
};

test.each(filesIn("bad"))("%s is refused for its own faults and no others", async (file) => {
  const reading = await readFixture(`bad/${file}`);
  expect(reading.case).toBeUndefined();
  expectProblems(reading, "error", ...FAULTS[file]);
});
