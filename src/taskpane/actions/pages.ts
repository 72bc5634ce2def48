// The pages that go to a meeting.
import { at } from "../../common/lists";
import { partners } from "../../contract/terms";
import { withSettings } from "../../contract/variants";
import { briefSheet } from "../../report/sheets/brief";
import { SHEET_NAMES } from "../../report/sheets/names";
import { partnerSheets, roundSheets } from "../../report/sheets/partner";
import { fallBackPosition } from "../../studies/reply/fallback";
import { subjectOf } from "../outdated";
import { store, type Delivery, type PlanResult } from "../state";
import { recallBriefPoints } from "./memos";
import { notify } from "./notices";
import { readyInputs } from "./ready";
import { requireRound } from "./rounds";
import { settingsSaved } from "./settings";
import { contextOf } from "./studies";
import { runTask, type TaskControls } from "./tasks";
import { showResult } from "./workbook";
import { deliver } from "./writing";

export function writePartnerPage(plan: PlanResult, partner: string): Promise<void> {
  return runTask("plan", async (task) => {
    const { answer, solvedAt, solvedFrom } = plan;
    // The names are often given after the solve, just before the page is asked for.
    await settingsSaved();
    const { ourName, partner: theirName } =
      store.getState().inputs?.settings ?? answer.case.settings;
    const named = withSettings(answer.case, { ourName, partner: theirName });
    const page = at(
      partnerSheets({ ...answer, case: named }, solvedAt),
      partners(answer.case.contract).indexOf(partner),
    );
    await handOver({ sheets: [page], solvedFrom }, task);
  });
}

/** Each round has a page of its own, which takes no solve. */
export function writeRoundPage(name: string, partner: string): Promise<void> {
  return runTask("plan", async (task) => {
    const inputs = await readyInputs(task, "written");
    if (!inputs) return;
    const { contract } = inputs.case;
    const round = requireRound(contract, name);
    const page = at(
      roundSheets(inputs.case, round, new Date()),
      partners(contract).indexOf(partner),
    );
    await handOver({ sheets: [page], solvedFrom: inputs.tables, round: round.name }, task);
  });
}

export function writeBrief(plan: PlanResult): Promise<void> {
  return runTask("plan", async (task) => {
    if (!(await deliver(await briefOf(plan, task), task))) return;
    await showResult(SHEET_NAMES.brief);
    notify("success", `${SHEET_NAMES.brief} shows profit. Keep it from the partner.`);
  });
}

export async function briefOf(plan: PlanResult, task: TaskControls): Promise<Delivery> {
  const { answer, problems, solvedAt, solvedFrom, standIn } = plan;
  const { solve } = contextOf(task, "Finding the room to concede", "point", "quick");
  const fallBack = await fallBackPosition(answer, solve);
  // The studies are about our own plan, and say nothing of a scenario or a round.
  const points = standIn ? [] : await recallBriefPoints();
  return {
    sheets: [briefSheet(answer, problems, solvedAt, [fallBack, ...points])],
    solvedFrom,
    ...subjectOf(standIn),
    readsRoundsOrWeeks: points.some(({ risk }) => risk?.length),
  };
}

async function handOver(delivery: Delivery, task: TaskControls): Promise<void> {
  if (!(await deliver(delivery, task))) return;
  const { name } = at(delivery.sheets, 0);
  await showResult(name);
  notify(
    "success",
    `${name} holds slots and TEU-days only. Print it or copy it to a new workbook: this one has your rates.`,
  );
}
