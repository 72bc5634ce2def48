import { usePanes } from "./use-panes";

const open = usePanes();
const INTRA_ASIA = "test/fixtures/intra-asia.xlsx";

test("a study runs over the range given, with its finding, chart and sheet", async () => {
  const { pane, addin } = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await pane.openStudy("Slot price");
  await pane.box("From").fill("100");
  await pane.box("To").fill("300");
  await pane.box("Step").fill("100");
  await pane.run("Run study");

  await addin.page.locator("figure .recharts-line").first().waitFor();
  expect(await pane.text()).toMatch(/Finding\s+Buying slots pays below 337.50/);
  expect(await pane.flaws()).toEqual([]);
  const points = (await addin.values("SlotPlan Price")).map((row) => row.slice(0, 3));
  expect(points.map(([price]) => price)).toEqual(expect.arrayContaining([100, 200, 300]));
  expect(points).toContainEqual([300, "optimal", 10062.5]);
  expect(points.map(([price]) => price)).not.toContain(150);
});

test("a study that is stopped keeps its finished points, and Solve does not wait for it", async () => {
  const { pane, addin, figure } = await open({ workbook: "test/fixtures/alliance.xlsx" });
  await pane.set("Gap", "0.5");
  await pane.openStudy("Exchanged volume");
  await pane.box("Step").fill("350");
  await pane.button("Run study").click();
  await pane.shows(/point [1-9]\d+ of \d+/);
  expect(await pane.flaws()).toEqual([]);

  await pane.button("Solve").click();
  await pane.shows("Profit a week");
  await pane.run("Stop and keep what is done");
  expect(await figure("Profit")).toBeGreaterThan(0);

  await pane.openStudy("Exchanged volume");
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
  await pane.shows("Scenario: Buy at 450");
  expect(await figure("Profit")).toBe(3_970_398);
  expect((await addin.book()).selection.sheet).toBe("SlotPlan Summary");

  await pane.run("Back to the base case");
  expect(await figure("Profit")).toBe(3_839_648);
});
