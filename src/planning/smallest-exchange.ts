import type { Contract, Market } from "../contract/contract";
import { at } from "../common/lists";
import { roundUp, TOLERANCE } from "../common/numbers";
import type { Engine } from "../solver/engine";
import { ProgramBuilder, times } from "../solver/program";
import { search } from "../solver/search";
import { tradesOf } from "./formulation";
import { loadsOf } from "./loads";
import { netOut, nettableLines, volumeIsFree } from "./netting";
import type { Decisions, Plan, Shipment, SolveRequest } from "./plan";
import { addPartnerHoldings, addSlots, type Holding } from "./slot-rules";

/** It has a few variables per line and takes milliseconds, so this is a safeguard. */
const SECONDS = 2;

/** Many exchanges carry the same cargo for the same money. Finds the one of fewest TEU-days. */
export function smallestExchange(request: SolveRequest, plan: Plan, engine: Engine): Decisions {
  const { contract, goal } = request;
  // The other goals only answer a question, and their plans are never proposed.
  const isProposal = !goal || goal.kind === "deal";
  if (!isProposal || !volumeIsFree(request) || plan.teuDays === 0) return plan;

  const program = new ProgramBuilder();
  const slots = addSlots(program, request, nettableLines(request));
  roomFor(program, contract, contract.markets, plan.allocation, slots.held);
  if (goal?.kind === "deal") {
    const held = addPartnerHoldings(program, request, slots, goal.partner);
    roomFor(program, contract, contract.partnerMarkets ?? [], plan.partnerAllocation ?? [], held);
  }
  program.atLeast("same money", slots.income, plan.saleIncome - plan.purchaseCost - TOLERANCE);
  program.atMost("no larger", slots.teuDays, plan.teuDays);
  const fewest = program.maximise(times(-1, slots.teuDays));
  const { values } = search(fewest, engine, { seconds: SECONDS, gap: 0 });
  return values ? netOut(request, { ...plan, trades: tradesOf(slots, values) }) : plan;
}

function roomFor(
  program: ProgramBuilder,
  contract: Contract,
  markets: readonly Market[],
  allocation: readonly Shipment[],
  held: readonly Holding[],
): void {
  const needed = contract.lines.map(() => 0);
  const oneSlotEach = contract.lines.map(() => 1);
  for (const { line, uses } of loadsOf(contract, markets, allocation, oneSlotEach)) {
    for (const { used, available: perSlot } of uses) {
      if (used > 0) needed[line] = Math.max(at(needed, line), roundUp(used / perSlot));
    }
  }
  held.forEach(({ variable }, line) => {
    program.atLeast(`room on line ${line}`, [[1, variable]], at(needed, line));
  });
}
