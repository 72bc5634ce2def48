import type { Case, Contract, Proposal } from "../../contract/contract";
import { todaysTrades } from "../../contract/trades";
import { atSlots } from "../../contract/variants";
import { saveKeep, saveProposal } from "../../excel/rounds";
import { heldSlots } from "../../planning/loads";
import { runStudy, slotsToPropose } from "../../studies/run";
import type { StudyPlan } from "../../studies/study";
import { freeRoundName, nextRoundName, roundNamed, type Draft } from "../rounds/draft";
import { namedTrades, offerNamed, type NamedTrade } from "../rounds/named-trades";
import { store } from "../state";
import { discardDraft } from "./drafts";
import { readInputs } from "./inputs";
import { notify, Refused, show } from "./notices";
import { readyInputs } from "./ready";
import { contextOf } from "./studies";
import { runTask, type TaskControls } from "./tasks";

/** Opens a saved round, or a new one. */
export function openRound(round?: string): void {
  show({ tab: "rounds", page: "round", round });
}

/** Saves what was typed under this very name, and goes on from there. */
export function saveDraft(draft: Draft, name: string, slots: readonly NamedTrade[]): Promise<void> {
  return runTask("plan", async (task) => {
    if (name.trim() === "") throw new Refused("Give the round a name.");
    if (await addRound(() => name.trim(), slots, task, "open")) discardDraft(draft);
  });
}

/** Saves slots in one click, as the next round. */
export function saveAsNextRound(slots: readonly NamedTrade[], then?: "open"): Promise<void> {
  return runTask("plan", async (task) => {
    await addRound(nextRoundName, slots, task, then);
  });
}

/** Saves a point of a study under its label, which gets a number where it is in use. */
export function saveStudyPlan(plan: StudyPlan, studied: Case): Promise<void> {
  return runTask("plan", async (task) => {
    const { solve } = contextOf(task, "Finding the fewest changes", "point", "quick");
    const trades = await slotsToPropose(plan, solve);
    if (!trades || task.signal.aborted) return;
    const slots = namedTrades(studied.contract, trades);
    await addRound((contract) => freeRoundName(contract, plan.label), slots, task);
  });
}

export function keepAsToday(partner: string, line: string, keep: boolean): Promise<void> {
  return runTask("plan", async (task) => {
    const contract = (await readyInputs(task, "saved"))?.case.contract;
    if (!contract) return;
    await saveKeep(contract, requireOffer(contract, partner, line), keep);
    await readInputs();
  });
}

/** Finds counter-offers to a saved round. They stay in the pane until one of them is saved. */
export function askForReply(name: string): Promise<void> {
  return runTask("study", async (task) => {
    const inputs = await readyInputs(task);
    if (!inputs) return;
    const to = requireRound(inputs.case.contract, name);
    const planned = atSlots(inputs.case, to.trades, to.name);
    const found = await runStudy("reply", planned, contextOf(task, "Finding replies", "point"));
    store.setState({
      replies: {
        ...found,
        case: planned,
        solvedFrom: inputs.tables,
        solvedAt: new Date(),
      },
    });
  });
}

export function requireRound(contract: Contract, name: string): Proposal {
  const round = roundNamed(contract, name);
  if (!round) throw new Refused(`The Proposals table no longer has ${name}.`);
  return round;
}

/** Tells whether it was saved. */
async function addRound(
  nameIn: (contract: Contract) => string,
  slots: readonly NamedTrade[],
  task: TaskControls,
  then?: "open",
): Promise<boolean> {
  const contract = (await readyInputs(task, "saved"))?.case.contract;
  if (!contract) return false;
  const name = nameIn(contract);
  const trades = todaysTrades(contract);
  for (const { partner, line, trade } of slots)
    trades[requireOffer(contract, partner, line)] = trade;
  // Such a round is an error in the workbook, and would stop every solve.
  if (heldSlots(contract, trades).some((held) => held < 0)) {
    throw new Refused("These slots give away more than the workbook now holds. Solve again.");
  }

  task.step("Saving the round");
  await saveProposal(contract, { name, trades });
  await readInputs();
  const open = (): void => {
    openRound(name);
  };
  if (then === "open") open();
  const action = then === "open" ? undefined : { label: "Open it", run: open };
  notify("success", `Saved as ${name} in the Proposals table.`, action);
  return true;
}

function requireOffer(contract: Contract, partner: string, line: string): number {
  const offer = offerNamed(contract, partner, line);
  if (offer < 0) throw new Refused(`The workbook no longer has terms on ${line}. Solve again.`);
  return offer;
}
