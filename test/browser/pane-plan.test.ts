import { bookFromFile } from "../stand-in/xlsx";
import { usePanes } from "./use-panes";

const open = usePanes();

test("the first run: sample, Solve, answer", async () => {
  const { pane, addin, figure } = await open();
  await pane.shows("Insert sample");
  expect(await pane.flaws()).toEqual([]);

  await pane.run("Insert sample");
  await pane.shows("8 lines, 208 markets");
  await pane.set("Time limit", "150");
  await pane.run("Solve");
  expect(await figure("Profit")).toBe(3_839_648);
  expect(await pane.text()).toMatch(
    /Gain a week over today's contract\s+\+15,874\s+Profit 3,839,648.*\s+Proven best\s+\d lines change/,
  );
  expect(await pane.text()).toMatch(/Where the gain comes from.*In all\s+\+15,874/s);
  await pane.run("Make a brief for management");
  expect((await addin.values("SlotPlan Brief")).flat().join(" ")).toContain("15,874");

  await pane.button(/^A1 .*TEU held/).click();
  await pane.shows("JPTYO → JPYOK");
  expect(await pane.flaws()).toEqual([]);
});

test("a bad cell is found with a click, and solved once it is fixed", async () => {
  const { pane, addin, figure } = await open({ workbook: "test/fixtures/bad/min-above-max.xlsx" });
  await pane.run("Solve");
  await pane.button(/Bounds!D2/).click();
  await addin.page.waitForFunction(() => window.excel.selection() === "Bounds!D2");
  expect(await pane.flaws()).toEqual([]);
  expect(await figure("Profit")).toBeUndefined();

  await addin.type("Bounds!D2", 1);
  await pane.button(/Bounds!D2/).waitFor({ state: "detached" });
  await pane.run("Solve");
  expect(await figure("Profit")).toBe(9912.5);

  await addin.type("Markets!D2", 800);
  await pane.shows("Out of date");
  await pane.run("Solve again");
  expect(await pane.text()).not.toContain("Out of date");
});

test("an error leaves the list once it is fixed, while another remains", async () => {
  const { pane, addin } = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await pane.openTab("Inputs");
  await addin.type("Markets!D2", "ask");
  await addin.type("Markets!D3", "tba");
  await pane.shows("2 errors");
  await addin.type("Markets!D2", 700);
  await pane.shows("1 error");
});

test("a reopened workbook shows its last result, marked once it is out of date", async () => {
  const first = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await first.pane.run("Solve");

  const { pane, addin } = await open({ workbook: await first.addin.book() });
  await pane.shows("9,912.50");
  expect(await pane.text()).toMatch(/2 lines change/);
  expect(await pane.text()).not.toContain("Out of date");
  await addin.type("Markets!D2", 800);
  await pane.shows("Out of date");
  expect(await pane.flaws()).toEqual([]);

  await pane.run("Keep L1 as today");
  await pane.run("Solve again");
  await pane.shows("2 lines stay as today (1 locked)");
});

test("with hubs, it says how much changes ship and where", async () => {
  const { pane, addin } = await open();
  await pane.run("the hubs sample");
  await pane.run("Solve");
  expect(await pane.text()).toMatch(/Changes of ship\s+[\d,.]+ boxes a week .* change ship, at/);
  expect(await pane.text()).toContain("The plan allows 1 change a box.");
  expect(await pane.flaws()).toEqual([]);
  await pane.button("Go to SlotPlan Routes").click();
  await addin.page.waitForFunction(() => window.excel.selection().includes("SlotPlan Routes"));
});

test("a long search is stopped with its best plan, and average boxes then prove it", async () => {
  const { pane, figure } = await open({ workbook: "test/fixtures/alliance.xlsx" });
  await pane.set("Time limit", "3600");
  await pane.button("Solve").click();
  await pane.shows("Best profit so far");
  expect(await pane.flaws()).toEqual([]);

  await pane.run("Stop and keep this plan");
  expect(await figure("Status")).toBe("feasible");
  expect(await pane.text()).toMatch(/Not proven best.*with B.*with C/s);

  await pane.button("Use average boxes").click();
  await pane.shows("Proven best, with average boxes");
  await pane.idle();
  expect(await figure("Profit")).toBeGreaterThan(4_157_483);
  expect(await pane.text()).toMatch(/legs full: .*(weight|plugs)/);
});

test("without a plan it says why, and offers the nearest volumes", async () => {
  const { pane, figure } = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await pane.set("TEU-days", "15");
  await pane.run("Solve");
  await pane.shows("No plan exists");
  expect(await pane.flaws()).toEqual([]);

  await pane.button("Solve at 28").click();
  await pane.shows("Proven best");
  await pane.idle();
  expect(await figure("TEU-days")).toBe(28);
});

test("a plan that Excel would not take is written later, with a page for the partner", async () => {
  const workbook = await bookFromFile("test/fixtures/tiny.xlsx");
  const { pane, addin, figure } = await open({
    workbook: { ...workbook, structureProtected: true },
  });
  await pane.run("Solve");
  await pane.shows("Solved, but not written");
  expect(await pane.flaws()).toEqual([]);

  await addin.page.evaluate(() => (window.excel.book.structureProtected = false));
  await pane.run("Write the sheets again");
  expect(await figure("Profit")).toBe(9912.5);
  await pane.run("Make a page for the partner");
  expect((await addin.book()).selection.sheet).toBe("SlotPlan for partner");
});

test("labels stay text", async () => {
  const { pane, addin } = await open({ workbook: "test/fixtures/tiny.xlsx" });
  await addin.type("Lines!A3", "<b>1E5</b>");
  await pane.run("Solve");
  expect(await pane.text()).toMatch(/<b>1E5<\/b>\s+–\s+Take \d/);
});

test("the keyboard alone gets to an answer, and never loses the focus", async () => {
  const { pane, addin } = await open({ workbook: "test/fixtures/tiny.xlsx" });
  const { keyboard } = addin.page;
  const focus = () => addin.page.evaluate(() => document.activeElement?.textContent ?? "");
  const tabTo = async (text: string, key = "Tab") => {
    for (let presses = 0; presses < 40 && !(await focus()).startsWith(text); presses++) {
      await keyboard.press(key);
    }
  };
  await addin.page.getByRole("tab", { name: "Plan" }).focus();
  await tabTo("Solve");
  await keyboard.press("Enter");
  await pane.shows("9,912.5");
  await pane.idle();
  expect(await focus()).toBe("Solve");

  await tabTo("Plan", "Shift+Tab");
  for (const key of ["End", "ArrowLeft", "Enter"]) await keyboard.press(key);
  await tabTo("From what price");
  await keyboard.press("Enter");
  await pane.shows("337.50");
  expect(await focus()).toMatch(/^From what price/);
});
