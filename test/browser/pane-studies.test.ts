import { addSheet } from "../stand-in/book";
import { bookFromFile } from "../stand-in/xlsx";
import { usePanes } from "./use-panes";

const open = usePanes();
const INTRA_ASIA = "test/fixtures/intra-asia.xlsx";

test("a study runs over the range given, with its finding, chart and sheet", async () => {
  const { pane, addin } = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await pane.ask("price");
  await pane.box("From").fill("100");
  await pane.box("To").fill("300");
  await pane.box("Step").fill("100");
  await pane.run("Run study");

  await addin.page.locator("figure .recharts-line").first().waitFor();
  expect(await pane.text()).toMatch(/Buying slots pays below 337.50/);
  expect(await pane.flaws()).toEqual([]);
  const points = (await addin.values("SlotPlan Price")).map((row) => row.slice(0, 3));
  expect(points.map(([price]) => price)).toEqual(expect.arrayContaining([100, 200, 300]));
  expect(points).toContainEqual([300, "optimal", 10062.5]);
  expect(points.map(([price]) => price)).not.toContain(150);
});

test("a study that is stopped keeps its finished points, and Solve does not wait for it", async () => {
  const { pane, addin, figure } = await open({ workbook: "test/fixtures/alliance.xlsx" });
  await pane.set("Gap", "0.5");
  await pane.open("teu-days");
  await pane.shows(/point ([3-9]|\d\d+) of \d+/);
  expect(await pane.flaws()).toEqual([]);

  await pane.button("Solve").click();
  await pane.shows("Not proven best");
  await pane.run("Stop and keep what is done");
  expect(await figure("Profit")).toBeGreaterThan(0);

  await pane.open("teu-days");
  await pane.shows("This is partial");
  const statuses = (await addin.values("SlotPlan TEU-days")).map((row) => row[2]);
  expect(statuses).toContain("stopped");
  expect(statuses).toContainEqual(expect.stringMatching(/optimal|feasible/));
});

test("Refresh sets the scenarios side by side, and any one opens in full", async () => {
  const { pane, addin, figure } = await open({ workbook: INTRA_ASIA });
  await pane.set("Time limit", "150");
  await pane.run("Refresh");
  expect(await pane.text()).toMatch(/Partner tightens\s.*\s+3,811,789\s+-11,985/);
  expect(await pane.flaws()).toEqual([]);
  expect(await figure("Profit")).toBe(3_839_648);

  await pane.run(/^Buy at 450/);
  await pane.shows("show this scenario");
  expect(await figure("Profit")).toBe(3_970_398);
  expect((await addin.book()).selection.sheet).toBe("SlotPlan Summary");

  await pane.run("Back to our plan");
  expect(await figure("Profit")).toBe(3_839_648);
});

test("a back-test offers the weeks' mean as a table, which a solve can then use", async () => {
  const workbook = await bookFromFile("test/fixtures/tiny.xlsx");
  const weeks = [
    ["Week", "Origin", "Destination", "Type", "Boxes"],
    ...["W1", "W2"].flatMap((week) => [
      [week, "P1", "P3", 20, 2],
      [week, "P2", "P4", 40, 1],
    ]),
  ];
  addSheet(workbook, "Weeks").rows = weeks.map((row) => row.map((value) => ({ value })));
  const { pane, figure } = await open({ workbook });
  await pane.ask("backtest");
  expect(await pane.flaws()).toEqual([]);
  await pane.run("Add the weeks' mean as a Bounds table");
  await pane.run("Plan on it");
  await pane.shows(/Set: Bounds = /);
  await pane.idle();
  expect(await figure("Profit")).toBe(2 * 500 + 700);
});
