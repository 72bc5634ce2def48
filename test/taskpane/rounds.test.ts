/** @jest-environment ./test/stand-in/environment.ts */
import { readInputs } from "../../src/taskpane/actions/inputs";
import { recallPlan } from "../../src/taskpane/actions/memos";
import { writeBrief, writePartnerPage, writeRoundPage } from "../../src/taskpane/actions/pages";
import {
  askForReply,
  keepAsToday,
  saveAsNextRound,
  saveDraft,
  saveStudyPlan,
} from "../../src/taskpane/actions/rounds";
import { changeSetting } from "../../src/taskpane/actions/settings";
import { solve, solveRound } from "../../src/taskpane/actions/solve";
import { study } from "../../src/taskpane/actions/studies";
import { isDigestOutdated, isOutdated, subjectOf } from "../../src/taskpane/outdated";
import { store } from "../../src/taskpane/state";
import { state, usePaneInExcel } from "./pane-state";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const { excel, open, results, profit } = usePaneInExcel();

/** Today we give 1 TEU on L1 for 2 on L2. */
beforeEach(async () => {
  await open("tiny", { Settings: [["Forecast error", "20%"]] });
  excel.book.names = [];
  const today = { H1: "Current in", I1: "Current out", I2: 1, H3: 2 };
  for (const [cell, value] of Object.entries(today)) excel.type(`Lines!${cell}`, value);
});

const swap = (give: number, take: number) => [
  { partner: "Partner", line: "L1", trade: { in: 0, out: give, purchased: 0, sold: 0 } },
  { partner: "Partner", line: "L2", trade: { in: take, out: 0, purchased: 0, sold: 0 } },
];
const isPlanOutdated = async () =>
  isOutdated(state().plan!.solvedFrom, await readInputs(), subjectOf(state().plan!.standIn));
const rounds = () =>
  state().inputs?.reading.case?.contract.proposals?.map(
    ({ name, trades }) => `${name}: ${trades[0].out} for ${trades[1].in}`,
  );

test("rounds are numbered, and saving one leaves the plan up to date", async () => {
  await solve();
  await saveAsNextRound(swap(2, 4));
  await saveAsNextRound(swap(4, 1));
  expect(rounds()).toEqual(["Round 1: 2 for 4", "Round 2: 4 for 1"]);
  expect(await isPlanOutdated()).toBe(false);
});

test("a saved round is not overwritten by another of its name", async () => {
  await saveAsNextRound(swap(2, 4));
  await saveDraft({ typed: {} }, " round 1", swap(3, 6));
  expect([state().notice?.intent, rounds()]).toEqual(["error", ["Round 1: 2 for 4"]]);
});

test("slots that the workbook no longer holds are not saved", async () => {
  await saveAsNextRound(swap(11, 0));
  expect([state().notice?.text, rounds()]).toEqual([
    expect.stringContaining("more than"),
    undefined,
  ]);
});

test("a reply balances what the partner left lopsided, and writes no sheet", async () => {
  await saveAsNextRound(swap(4, 1));
  await askForReply("Round 1");
  const replies = state().replies!.report.plans!.filter(({ featured }) => featured);
  expect(replies.length).toBeGreaterThan(0);
  for (const { trades } of replies) expect(trades![0].out * 14).toBe(trades![1].in * 7);
  expect(results()).toEqual([]);
});

test("a study's point is saved as a round that earns what the point does", async () => {
  await study("teu-days", {});
  const { report, case: studied } = state().studies["teu-days"]!;
  const plan = report.plans!.find(({ point }) => point.teuDays === 28)!;
  await saveStudyPlan(plan, studied);
  expect(rounds()).toEqual([`${plan.label}: 2 for 4`]);
  await solveRound(plan.label);
  expect(profit()).toBe(plan.point.profit);
});

test("a lock keeps the line as today, until it is opened", async () => {
  await keepAsToday("Partner", "L1", true);
  await solve();
  expect(state().plan?.answer.outcome.plan?.trades[0].out).toBe(1);
  await keepAsToday("Partner", "L1", false);
  await solve();
  expect(profit()).toBe(9912.5);
});

test("each round has its own page for the partner, which no later solve changes", async () => {
  await solve();
  await writePartnerPage(state().plan!, "Partner");
  await saveAsNextRound(swap(2, 4));
  await saveAsNextRound(swap(4, 1));
  await writeRoundPage("Round 1", "Partner");
  const first = excel.book.selection.sheet;
  const pages = () => [first, "SlotPlan for partner"].map((name) => excel.values(name));
  const before = pages();
  await writeRoundPage("Round 2", "Partner");
  await solveRound("Round 2");
  expect(pages()).toEqual(before);
  expect(results().filter((name) => name.includes("Round"))).toHaveLength(2);
});

test("names given after the solve are on the partner's page, and leave the plan up to date", async () => {
  await solve();
  void changeSetting("ourName", "Blue");
  void changeSetting("partner", "Orient");
  await writePartnerPage(state().plan!, "Partner");
  expect(excel.values("SlotPlan for partner")[0][0]).toContain("between Blue and Orient");
  expect(await isPlanOutdated()).toBe(false);
});

test("a round's results go out of date with the partner's name, which its page shows", async () => {
  await saveAsNextRound(swap(2, 4));
  await solveRound("Round 1");
  await changeSetting("partner", "Orient");
  expect(await isPlanOutdated()).toBe(true);
});

test("a round's results go out of date with that round, and not with another", async () => {
  await saveAsNextRound(swap(2, 4));
  await solveRound("Round 1");
  await saveAsNextRound(swap(3, 6));
  expect(await isPlanOutdated()).toBe(false);
  const first = excel.values("Proposals").findIndex(([name]) => name === "Round 1");
  excel.type(`Proposals!D${first + 1}`, 3);
  expect(await isPlanOutdated()).toBe(true);
});

test("the last result is kept with the Summary, and knows when it is out of date", async () => {
  await solve();
  store.setState(store.getInitialState(), true);
  const last = (await recallPlan())!;
  expect(last.standing.beneath).toContain("9,912.50");
  expect(isDigestOutdated(last, await readInputs())).toBe(false);
  excel.type("Markets!D2", 900);
  expect(isDigestOutdated(last, await readInputs())).toBe(true);
});

test("the Brief quotes a back-test only while that is up to date", async () => {
  const brief = async () => {
    await solve();
    await writeBrief(state().plan!);
    return excel.values("SlotPlan Brief").flat().join(" ");
  };
  await study("backtest", {});
  await changeSetting("ourName", "Blue");
  await changeSetting("partner", "Orient");
  expect(await brief()).toContain("simulated");
  excel.type("Markets!D2", 900);
  expect(await brief()).not.toContain("simulated");
});

test("the profit is shown before the reasons are sought, and before any sheet is written", async () => {
  // A case of its own, since the cache answers at once.
  excel.type("Markets!D2", 777);
  const seen: unknown[] = [];
  const unsubscribe = store.subscribe(({ tasks, plan }) => {
    const early = tasks.plan?.early;
    if (early && !plan) seen.push([tasks.plan.label, early.outcome.plan?.profit, results().length]);
  });
  await solve();
  unsubscribe();
  expect(seen[0]).toEqual(["Finding the fewest changes", profit(), 0]);
});
