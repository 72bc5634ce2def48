import type { Case } from "../../contract/contract";
import { at } from "../../common/lists";
import { figure, tidy } from "../../common/numbers";
import { heldSlots } from "../../planning/loads";
import type { SlotValue, SlotValuesStudy } from "./result";
import { pointOf, provenIfAll } from "../../answers/point";
import { tracker, type StudyContext } from "../../answers/progress";
import { withSettings } from "../../contract/variants";
import { UnsuitableCase } from "../study";

/** What to pay for a few slots more on each line, and what to ask for a few fewer. */
export async function solveSlotValues(
  planned: Case,
  context: StudyContext,
): Promise<SlotValuesStudy> {
  const { studyStep: step = 10 } = planned.settings;
  if (!Number.isInteger(step) || step < 1) {
    throw new UnsuitableCase(
      `For slot values, Study step (${figure(step)}) is a whole number of slots. Type one such as 10, or leave it blank.`,
    );
  }
  const track = tracker(context);
  // A value is a small difference of large profits, which any gap would swamp.
  const exact = withSettings(planned, { gap: 0 });
  const base = await track(context.solve(exact));
  if (!base.plan) return { base: pointOf(base), points: [] };
  const held = heldSlots(planned.contract, base.plan.trades);

  const valueOf = async (line: number, slots: number): Promise<SlotValue> => {
    const outcome = await track(context.solve(withSlots(exact, line, slots)));
    const point = { line: at(planned.contract.lines, line).name, slots, ...pointOf(outcome) };
    if (!outcome.plan) return point;
    const value = Math.max(0, tidy((outcome.plan.profit - base.plan.profit) / slots));
    return { ...point, value, status: provenIfAll([base, outcome]) };
  };
  const points = await Promise.all(
    planned.contract.lines.flatMap(({ controlledSlots }, line) => {
      const spare = Math.min(step, Math.max(controlledSlots, at(held, line)));
      return [step, -spare].filter((slots) => slots !== 0).map((slots) => valueOf(line, slots));
    }),
  );
  return { base: pointOf(base), points };
}

/** The question is what the slots would be worth, so a full ship is taken to have room for them. */
function withSlots({ contract, settings }: Case, index: number, slots: number): Case {
  const lines = contract.lines.map((line, position) =>
    position === index
      ? {
          ...line,
          controlledSlots: line.controlledSlots + slots,
          shipCapacity: line.shipCapacity && line.shipCapacity + Math.max(slots, 0),
        }
      : line,
  );
  return { contract: { ...contract, lines }, settings };
}
