import { bookFromFile } from "../stand-in/xlsx";
import type { AddinOptions } from "./harness";
import { usePanes } from "./use-panes";

const open = usePanes();
const TINY = "test/fixtures/tiny.xlsx";

test("ranges with no names are assigned one after the other", async () => {
  const workbook = { ...(await bookFromFile(TINY)), names: [] };
  workbook.sheets.forEach((sheet, index) => (sheet.name = `Data${index}`));
  workbook.selection = { ...workbook.selection, sheet: "Data0" };
  const { pane, addin, figure } = await open({ workbook });

  await pane.button("Use my own ranges").click();
  expect(await pane.flaws()).toEqual([]);
  for (const [index, table] of ["Lines", "Markets", "Bounds"].entries()) {
    await addin.page.evaluate((cell) => window.excel.select(cell), `Data${index}!B2`);
    await pane.button("Assign").click();
    await pane.shows(`${table} is now read from Data${index}!A1`);
  }
  await pane.run("Solve");
  expect(await figure("Profit")).toBe(9912.5);
});

test("headers in another language are given their meanings, and no cell is renamed", async () => {
  const { pane, addin, figure } = await open({ workbook: TINY });
  await addin.type("Markets!D1", "海上運賃額");
  await addin.type("Bounds!E1", "見込本数");
  await addin.type("Markets!E1", "変動費額");
  await addin.type("Markets!C2", "小型");
  await pane.openTab("Inputs");
  await pane.shows("2 headers not understood");
  await pane.box("海上運賃額 in Markets means").selectOption("Revenue");
  await pane.box("変動費額 in Markets means").selectOption("Cost");
  await pane.box("見込本数 in Bounds means").selectOption("Max");
  await pane.box("Type 小型 stands for").focus();
  await pane.box("Type 小型 stands for").selectOption("20");
  await pane.button(/^Bounds .*Max 34 TEU/).waitFor();
  // No choice has moved the page, or taken the focus away.
  expect(await addin.page.locator("h2").first().innerText()).toBe("What was read");
  expect(await pane.focused()).toBe("Type 小型 stands for");
  expect(await pane.flaws()).toEqual([]);
  await pane.run("Solve");
  expect(await figure("Profit")).toBe(9912.5);
  expect((await addin.values("Markets"))[0][3]).toBe("海上運賃額");
  expect((await addin.values("Aliases")).flat()).toContain("見込本数");
});

test("the file is marked to start SlotPlan only by choice, and the choice can be undone", async () => {
  const { pane, addin } = await open({ workbook: TINY });
  await pane.run("Solve");
  expect((await addin.book()).startsAddin).toBeFalsy();
  await pane.openTab("Settings");
  for (const checked of [true, false]) {
    await addin.page.getByRole("switch").click();
    await addin.page.getByRole("switch", { checked }).waitFor();
    expect((await addin.book()).startsAddin).toBe(checked);
  }
});

test("the self-check shows its steps and a report, and leaves no sheet behind", async () => {
  const { pane, addin } = await open({ workbook: TINY });
  await pane.openTab("Settings");
  await pane.button(/^Self-check/).click();
  await pane.run("Run the self-check");
  expect(await pane.text()).toContain("Every step passed");
  expect(await pane.box("Report").inputValue()).toMatch(/glpk/i);
  expect(await pane.flaws()).toEqual([]);
  expect((await addin.book()).sheets.map(({ name }) => name)).toEqual([
    "Lines",
    "Markets",
    "Bounds",
  ]);
});

test.each([
  ["Insert empty template", "Still to fill in"],
  ["the alliance sample", "2 partners"],
])("%s", async (button, outcome) => {
  const { pane } = await open();
  await pane.run(button);
  expect(await pane.text()).toContain(outcome);
});

test("settings are saved in the workbook, and follow edits there", async () => {
  const { pane, addin, figure } = await open({ workbook: TINY });
  await pane.set("Rate change", "lots");
  await pane.shows(/Rate change is "lots"/);
  expect(await pane.flaws()).toEqual([]);
  await pane.box("Rate change").press("Escape");
  expect(await pane.box("Rate change").inputValue()).toBe("0");

  await addin.page.getByRole("radio", { name: "Exchange and purchase" }).click();
  // Leaving the box for Solve is enough.
  await pane.box("Rate change").fill("5");
  await pane.run("Solve");
  expect((await addin.values("Settings")).slice(1)).toEqual([
    ["Model", "purchase"],
    ["Rate change", 0.05],
  ]);
  expect(await figure("Profit")).toBeGreaterThan(10_062.5);

  await pane.openTab("Settings");
  await addin.type("Settings!B2", "none");
  await addin.page.getByRole("radio", { name: "No exchange", checked: true }).waitFor();
});

test("the guide inserts a formula with the workbook's own ranges", async () => {
  const { pane, addin } = await open({ workbook: TINY });
  await addin.page.evaluate(() => window.excel.select("Lines!K1"));
  await pane.openTab("Settings");
  await pane.button(/^Formulas/).click();
  await pane.button("Insert in the selected cell").click();
  await addin.page.waitForFunction(() => window.excel.cell("Lines!L2")?.value === 9912.5);
  expect(await addin.page.evaluate(() => window.excel.cell("Lines!K1")?.formula)).toBe(
    "=SLOTPLAN.SOLVE(Lines, Markets, Bounds)",
  );
});

test.each<[string, AddinOptions]>([
  ["This page runs inside Excel", { withoutExcel: true }],
  ["This Excel is too old", { excelApi: "1.9" }],
])("%s", async (message, options) => {
  const { pane } = await open(options);
  await pane.shows(message);
  expect(await pane.button("Solve").count()).toBe(0);
  expect(await pane.flaws()).toEqual([]);
});

test.each<[string, AddinOptions, string]>([
  ["light", {}, "light"],
  ["Excel's dark theme", { darkTheme: true }, "dark"],
  ["high contrast", { context: { forcedColors: "active" } }, "light dark"],
])("every tab is accessible and fits 320 px in %s", async (_, options, scheme) => {
  const { pane, addin } = await open({ workbook: TINY, ...options });
  await pane.run("Solve");
  const used = addin.page.locator("main").evaluate((main) => getComputedStyle(main).colorScheme);
  expect(await used).toBe(scheme);
  for (const tab of ["Inputs", "Plan", "Rounds", "What if", "Settings"]) {
    await pane.openTab(tab);
    expect([tab, await pane.flaws()]).toEqual([tab, []]);
  }
  await pane.openTab("Rounds");
  await pane.button("Enter a new round").click();
  await pane.box("We give on L1").fill("2");
  await pane.score();
  expect(await pane.flaws()).toEqual([]);
  await pane.ask("compare");
  await pane.shows("With purchase");
  expect(await pane.flaws()).toEqual([]);
});
