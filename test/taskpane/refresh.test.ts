/** @jest-environment ./test/stand-in/environment.ts */
import { refresh } from "../../src/taskpane/actions/refresh";
import { openScenario } from "../../src/taskpane/actions/solve";
import { study } from "../../src/taskpane/actions/studies";
import { refreshCommand } from "../../src/taskpane/commands";
import { store } from "../../src/taskpane/state";
import { state, stopAt, usePaneInExcel } from "./pane-state";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const { excel, open, row, results, profit } = usePaneInExcel();

const SCENARIOS = [
  ["Scenario", "Model"],
  ["Alone", "none"],
  ["Buy", "purchase"],
];
const RANGE = { "Study from": "-50", "Study to": "50", "Study step": "50" };

/** The allowance study's points, as allowance change and profit. */
const allowancePoints = () =>
  excel
    .values("SlotPlan Allowance")
    .filter(([change]) => typeof change === "number")
    .map(([change, , earned]) => [change, earned]);

test("a bad scenario is marked in its own row, and the ribbon opens the pane at it", async () => {
  await open("tiny", { Scenarios: [...SCENARIOS, ["Typo", "swop"]] });
  await refreshCommand();
  const outcomes = ["Alone", "Buy", "Typo"].map((name) =>
    row("SlotPlan Scenarios", name).slice(1, 3),
  );
  expect(outcomes).toEqual([
    ["optimal", 7742],
    ["optimal", 10062.5],
    ["error", ""],
  ]);
  expect([profit(), excel.paneRequested, state().view.page]).toEqual([9912.5, true, "scenarios"]);
});

test("without scenarios or studies, it writes the plan alone", async () => {
  await open("tiny");
  await refreshCommand();
  expect([results().length, excel.book.selection.sheet]).toEqual([5, "SlotPlan Summary"]);
});

test("a scenario opens as the full result sheets, under its name", async () => {
  await open("tiny", { Scenarios: SCENARIOS });
  await refresh();
  const scenarios = state().scenarios!;
  await openScenario(scenarios.rows[1], scenarios);
  expect([profit(), excel.values("SlotPlan Summary")[0][0]]).toEqual([10062.5, "Summary: Buy"]);

  await openScenario(scenarios.base, scenarios);
  expect([profit(), excel.values("SlotPlan Summary")[0][0]]).toEqual([9912.5, "Summary"]);
});

test("the workbook's studies are done again, each over its own range, also after reopening", async () => {
  await open("tiny");
  await study("allowance", RANGE);
  await study("critical-price", {});
  expect(allowancePoints()[1]).toEqual([0, 9912.5]);

  store.setState(store.getInitialState(), true);
  excel.type("Markets!D2", 800);
  await refresh();
  expect(allowancePoints().map(([change]) => change)).toEqual([-0.5, 0, 0.5]);
  expect(allowancePoints()[1]).toEqual([0, profit()]);
  expect(profit()).toBeGreaterThan(9912.5);
  expect(state().notice?.text).toBe("Refreshed the plan, 2 studies and the formulas.");
});

test("a study that no longer suits the inputs is named, and the rest is refreshed", async () => {
  await open("tiny", { Settings: [["Study to", ""]] });
  await study("allowance", {});
  excel.type("Settings!B1", "-90%");
  await refresh();
  expect(state().notice?.text).toMatch(/^Allowance was not refreshed.*Study to/);
  expect(profit()).toBe(9912.5);
});

test("stopping keeps what is solved, and leaves the studies that were not begun", async () => {
  await open("tiny");
  await study("allowance", RANGE);
  const before = allowancePoints();
  excel.type("Markets!D2", 900);
  const unsubscribe = store.subscribe(({ plan, tasks }) => plan && tasks.plan?.stop?.());
  await refresh();
  unsubscribe();
  expect(profit()).toBeGreaterThan(9912.5);
  expect(allowancePoints()).toEqual(before);
  expect(state().notice?.text).toContain("stopped");
});

test("a study that is stopped before its first point leaves its last results", async () => {
  await open("tiny");
  await study("allowance", RANGE);
  const before = allowancePoints();
  excel.type("Markets!D2", 1000);
  stopAt("Allowance");
  await study("allowance", RANGE);
  expect(allowancePoints()).toEqual(before);
});

test.each([
  [{ "Study step": "wide" }, /Study step.*wide/],
  [{ "Study from": "20", "Study to": "10" }, /Lower Study from/],
])("the range %j is refused with its reason", async (range, reason) => {
  await open("tiny");
  await study("allowance", range);
  expect([state().notice?.text, results()]).toEqual([expect.stringMatching(reason), []]);
});
