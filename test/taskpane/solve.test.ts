/** @jest-environment ./test/stand-in/environment.ts */
import { readInputs } from "../../src/taskpane/actions/inputs";
import { writePartnerPage } from "../../src/taskpane/actions/pages";
import { changeSetting, revertSetting } from "../../src/taskpane/actions/settings";
import { solve, solveAtVolume } from "../../src/taskpane/actions/solve";
import { retryWriting } from "../../src/taskpane/actions/writing";
import { solveCommand } from "../../src/taskpane/commands";
import { pool } from "../jobs/in-process-pool";
import { state, stopAt, usePaneInExcel } from "./pane-state";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const { excel, open, row, results, profit } = usePaneInExcel();

describe("the ribbon's Solve opens the pane at what is to fix", () => {
  test("in an empty workbook", async () => {
    await solveCommand();
    expect([excel.paneRequested, state().view.tab, results()]).toEqual([true, "plan", []]);
  });

  test("for bad input, and touches no sheet", async () => {
    await open("bad/min-above-max");
    await solveCommand();
    expect([excel.paneRequested, state().view.tab, results()]).toEqual([true, "inputs", []]);
  });

  test("where there is no plan", async () => {
    await open("tiny", { Settings: [["TEU-days", 15]] });
    await solveCommand();
    expect(excel.paneRequested).toBe(true);
    expect(state().plan?.answer.explanation?.reachableTeuDays).toEqual([14, 28]);
  });

  test("where the sheets cannot be written", async () => {
    await open("tiny");
    excel.book.structureProtected = true;
    await solveCommand();
    expect(excel.paneRequested).toBe(true);
    expect(state().unwritten[0].fault).toContain("protected");
  });
});

test("a volume that the explanation offers is saved and solved", async () => {
  await open("tiny", { Settings: [["TEU-days", 15]] });
  await solveAtVolume(28);
  expect([row("Settings", "TEU-days")[1], row("SlotPlan Summary", "TEU-days")[1]]).toEqual([
    28, 28,
  ]);

  await solveAtVolume(0);
  expect(profit()).toBe(7742);
});

test("a search that is stopped before any plan leaves the last results", async () => {
  await open("tiny");
  await solve();
  excel.type("Markets!D2", 701);
  stopAt("Solving");
  await solve();
  expect([state().plan?.answer.outcome.status, profit()]).toEqual(["stopped", 9912.5]);
});

test("two presses in a row leave one set of sheets", async () => {
  await open("tiny");
  await Promise.all([solveCommand(), solveCommand()]);
  expect([results().length, profit(), excel.paneRequested]).toEqual([5, 9912.5, false]);
});

describe("a failed write", () => {
  async function failToWrite() {
    await open("tiny");
    excel.requests.failOnce({ member: "Range.Values", after: 7 });
    await solve();
    expect(state().unwritten).toHaveLength(1);
  }

  test("is retried without solving again", async () => {
    await failToWrite();
    const session = jest.spyOn(pool, "session");
    await retryWriting();
    expect([profit(), state().unwritten]).toEqual([9912.5, []]);
    expect(session).not.toHaveBeenCalled();
    session.mockRestore();
  });

  test("is never put over newer results", async () => {
    await failToWrite();
    await changeSetting("model", "purchase");
    await solve();
    await retryWriting();
    expect(profit()).toBe(10062.5);
  });
});

test("the partner's page is made on request, and from then on follows the plan", async () => {
  const page = () => excel.values("SlotPlan for partner").flat();
  await open("tiny");
  await solve();
  expect(page()).toEqual([]);

  await writePartnerPage(state().plan!, "Partner");
  expect(page()).toContain("L2");
  await changeSetting("model", "none");
  await solve();
  expect(page()).not.toContain("L2");
});

describe("a setting", () => {
  test("that is still being saved is part of the solve", async () => {
    await open("tiny");
    void changeSetting("model", "purchase");
    await solve();
    expect(profit()).toBe(10062.5);
  });

  test.each([
    ["10", 0.1],
    ["1", 0.01],
    ["-2.5 %", -0.025],
    ["150", 1.5],
    ["", 0],
  ])("in percent that is typed as %j reads back as %d", async (text, fraction) => {
    await open("tiny", {
      Settings: [
        ["Setting", "Value"],
        ["Rate change", 0.3],
      ],
    });
    await changeSetting("rateChange", text);
    expect(state().inputs?.reading.case?.settings.rateChange).toBe(fraction);
  });

  test("that the workbook refuses can be set back", async () => {
    await open("tiny", { Settings: [["Model", "purchase"]] });
    await readInputs();
    excel.book.readOnly = true;
    await changeSetting("model", "none");
    expect(state().refusedSettings.get("model")?.fault).toContain("read-only");
    await changeSetting("model", "purchase");
    expect(state().refusedSettings.size).toBe(0);
  });

  test("that cannot be read is not saved, and holds Solve back until it is taken back", async () => {
    await open("tiny", { Settings: [["TEU-days", 28]] });
    await changeSetting("teuDays", "plenty");
    await solve();
    expect(state().refusedSettings.get("teuDays")?.fault).toContain("plenty");
    expect([row("Settings", "TEU-days")[1], state().view.tab, results()]).toEqual([
      28,
      "settings",
      [],
    ]);

    revertSetting("teuDays");
    await solve();
    expect(results()).toHaveLength(5);
  });
});
