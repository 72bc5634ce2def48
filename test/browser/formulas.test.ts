import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FORMULAS } from "../../src/functions/descriptions";
import { addSheet } from "../stand-in/book";
import { bookFromFile } from "../stand-in/xlsx";
import { DIST, type Addin, type AddinOptions } from "./harness";
import { useAddins } from "./use-addins";

const open = useAddins();
const PACIFIC = "../shared/cases/linerlib/pacific.xlsx";

async function openWithSheet(file: string, options: AddinOptions = {}): Promise<Addin> {
  const workbook = await bookFromFile(file);
  addSheet(workbook, "Mine");
  // Time enough for every proof, however slow the machine.
  addSheet(workbook, "Settings").rows = [[{ value: "Time limit" }, { value: 120 }]];
  return open({ workbook, ...options });
}

/** Waits for every formula, and gives the sheet's values. */
async function calculated({ page, values }: Addin) {
  await page.waitForFunction(() => !window.excel.calculator.busy);
  return values("Mine");
}

test("SOLVE() finds the profit of intra-asia, and follows an edited rate", async () => {
  const addin = await openWithSheet("test/fixtures/intra-asia.xlsx");
  await addin.type("Mine!A1", "=SLOTPLAN.SOLVE()");
  await addin.type("Mine!D1", "=SLOTPLAN.SOLVE(Lines, Markets, Bounds, Settings!A1:B1)");
  expect((await calculated(addin)).slice(0, 2)).toEqual([
    ["Status", "optimal", "", "Status", "optimal"],
    ["Profit", 3_839_648, "", "Profit", 3_839_648],
  ]);

  // This market has a Min of 3 boxes, so the profit must rise by 3,000 at the least.
  await addin.type("Markets!D2", 1602);
  await addin.page.waitForFunction(() => Number(window.excel.cell("Mine!B2")?.value) > 3_839_648);
  const [, [, found, , , given]] = await calculated(addin);
  expect(found).toBeGreaterThanOrEqual(3_839_648 + 3000);
  expect(given).toBe(found);
});

test("the inserted sample's own formula gives the same", async () => {
  const { page, values } = await open();
  await page.getByRole("button", { name: "Insert sample", exact: true }).click();
  await page.waitForFunction(() =>
    window.excel.values("Start").some(([label]) => label === "Profit"),
  );
  expect((await values("Start")).map((row) => row.slice(0, 2))).toContainEqual([
    "Profit",
    3_839_648,
  ]);
});

test("every formula in functions.json answers, even if the pane never loads", async () => {
  const addin = await openWithSheet("test/fixtures/tiny.xlsx", { withoutPane: true });
  for (const [index, { name }] of FORMULAS.entries()) {
    const given = name === "STUDY" ? '"compare"' : "";
    await addin.type(`Mine!A${1 + 40 * index}`, `=SLOTPLAN.${name}(${given})`);
  }
  const rows = await calculated(addin);
  const firstCells = FORMULAS.map((_, index) => rows[40 * index][0]);
  expect(firstCells).toEqual([
    "Status",
    9912.5,
    "Partner",
    "Line",
    "Line",
    "Origin",
    337.5,
    expect.stringMatching(/^\w/),
    "OK",
  ]);
});

(existsSync(PACIFIC) ? test : test.skip)("LINERLIB's Pacific network is solved", async () => {
  const addin = await openWithSheet(PACIFIC);
  await addin.type("Mine!A1", "=SLOTPLAN.PROFIT()");
  expect(await calculated(addin)).toEqual([[15_249_784]]);
});

describe("the output of slotplan site", () => {
  const folder = join(mkdtempSync(join(tmpdir(), "slotplan-")), "site");
  const site = { folder, path: "/tools/slotplan/" };
  const url = `https://addins.example.com${site.path}`;

  beforeAll(() => {
    const command = [join(DIST, "cli/slotplan.js"), "site", "--url", url, "--out", folder];
    execFileSync(process.execPath, command);
  });
  afterAll(() => rmSync(join(folder, ".."), { recursive: true }));

  test("has every file that its manifest and help links name, and hashes the other bundles", () => {
    const texts = ["manifest.xml", "functions.json"].map((file) =>
      readFileSync(join(folder, file)),
    );
    const addresses = texts.join().match(/https:[^"#]+/g)!;
    const files = new Set(addresses.map((address) => address.replace(url, "")));
    expect([...files].filter((file) => !existsSync(join(folder, file)))).toEqual([]);
    const bundles = readdirSync(folder).filter((file) => /\.(js|wasm)$/.test(file));
    expect(bundles.filter((file) => !/\.[0-9a-f]{20}\./.test(file))).toEqual(["functions.js"]);
  });

  test("runs both engines under a sub-path, with its Content-Security-Policy on", async () => {
    const addin = await openWithSheet("test/fixtures/tiny.xlsx", { site });
    const fetched: string[] = [];
    addin.page.context().on("requestfinished", (request) => fetched.push(request.url()));

    for (const engine of ["glpk", "highs"]) {
      await addin.type("Mine!A1", `=SLOTPLAN.SOLVE(,,, "Engine=${engine}")`);
      const figures = Object.fromEntries(await calculated(addin));
      expect(figures).toMatchObject({ Status: "optimal", Profit: 9912.5, Warnings: 0 });
      expect(fetched).toContainEqual(expect.stringMatching(`${site.path}${engine}.*\\.wasm$`));
    }
    const refusal = await addin.page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) =>
            resolve(event.violatedDirective),
          );
          document.head.append(Object.assign(document.createElement("script"), { text: "0" }));
        }),
    );
    expect(refusal).toBe("script-src-elem");
    expect(await addin.faults()).toEqual([expect.stringContaining("Content Security Policy")]);
  });

  test("explains every formula on its help page", async () => {
    const { page } = await open({ site });
    await page.goto(new URL("help.html#alpha", page.url()).href);
    expect(await page.locator("h2").allTextContents()).toEqual(FORMULAS.map(({ name }) => name));
    expect(await page.locator(":target").textContent()).toContain(
      "=SLOTPLAN.ALPHA([lines], [markets], [line])",
    );
  });
});
