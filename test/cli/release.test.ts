// Users' workbooks, formulas and scripts outlive a release. These fixtures are never regenerated:
// a later release may add to what they hold, and saves a folder of its own.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { functionsMetadata } from "../../src/site/functions-metadata";
import { fixture, sheetsOf, slotplanJson } from "./slotplan";

const RELEASES = [
  { release: "release-1", sheetCount: 6, summaryRows: 16 },
  { release: "release-1.1", sheetCount: 8, summaryRows: 19 },
];

/** Each field's path and type, such as "exchange[].in: number". */
function fields(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fields(item, `${path}[]`)))];
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fields(inner, `${path}.${key}`));
}

describe.each(RELEASES)("$release", ({ release, sheetCount, summaryRows }) => {
  const saved = (name: string) => readFileSync(fixture(`${release}/${name}`));
  let json, sheets, savedSheets;

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "slotplan-"));
    const out = join(folder, "results.xlsx");
    const args = ["solve", fixture(`${release}/sample.xlsx`), "--set", "Time limit=120"];
    ({ json } = await slotplanJson([...args, "--out", out]));
    sheets = await sheetsOf(readFileSync(out));
    savedSheets = await sheetsOf(saved("results.xlsx"));
    rmSync(folder, { recursive: true });
  });

  test("gives the same profit, in the same JSON fields", () => {
    const before = JSON.parse(saved("solve.json").toString());
    const { status, profit, gain, warnings } = before;
    expect(json).toMatchObject({ status, profit, gain, warnings });
    expect(fields(json)).toEqual(expect.arrayContaining(fields(before)));
  });

  test("gives the same sheets, with their headers in the same cells", () => {
    expect(Object.keys(savedSheets)).toHaveLength(sheetCount);
    for (const [name, rows] of Object.entries(savedSheets)) {
      const header = rows[4].slice(0, rows[4].findLastIndex(Boolean) + 1);
      expect([name, ...sheets[name][4].slice(0, header.length)]).toEqual([name, ...header]);
    }
  });

  test("gives the same Summary figures in the same cells", () => {
    const [now, before] = [sheets, savedSheets].map((all) =>
      all["SlotPlan Summary"].slice(5, 5 + summaryRows),
    );
    const kinds = (rows) => rows.map(([label, value]) => [label, typeof value]);
    expect(kinds(now)).toEqual(kinds(before));
    expect(now.slice(0, 3).map((row) => row[1])).toEqual(before.slice(0, 3).map((row) => row[1]));
  });

  test("has formulas that keep their names and the order of their arguments", () => {
    const before = JSON.parse(saved("formulas.json").toString());
    const { functions } = functionsMetadata();
    for (const [id, names] of Object.entries(before)) {
      const { name, parameters } = functions.find((each) => each.id === id);
      expect([name, ...parameters.slice(0, names.length).map((each) => each.name)]).toEqual([
        id,
        ...names,
      ]);
      expect(parameters.slice(names.length).every((each) => each.optional)).toBe(true);
    }
  });
});
