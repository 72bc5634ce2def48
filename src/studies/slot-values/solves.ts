import { provenIfAll } from "../../answers/point";
import type { StudyContext } from "../../answers/progress";
import { at } from "../../common/lists";
import { difference, figure, significant } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { withMinimumsLowered } from "../../contract/variants";
import { heldSlots } from "../../planning/loads";
import { differenceRange, withinReason } from "../../report/range";
import { planPoint, proposedPoint, trackedSolve } from "../shared/solves";
import { uncarried } from "../shared/uncarried";
import { UnsuitableCase } from "../study";
import type { SlotValue, SlotValuesStudy } from "./result";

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
  const solve = trackedSolve(context);
  const base = await proposedPoint(planned, solve);
  if (!base.trades) return { base, points: [] };
  const held = heldSlots(planned.contract, base.trades);
  const carried = withMinimumsLowered(planned, uncarried(base));

  const valueOf = async (line: number, slots: number): Promise<SlotValue> => {
    const solved = planPoint(await solve({ ...withSlots(carried, line, slots), profitOnly: true }));
    const point = { line: at(planned.contract.lines, line).name, slots, ...solved };
    const worth = slots > 0 ? differenceRange(solved, base) : differenceRange(base, solved);
    if (!worth) return point;
    const perTeu = (amount: number): number => Math.max(0, significant(amount / Math.abs(slots)));
    const range = { least: perTeu(worth.least), most: perTeu(worth.most) };
    const found = perTeu(Math.sign(slots) * (difference(solved.profit, base.profit) ?? 0));
    return {
      ...point,
      value: withinReason(found, range),
      range,
      status: provenIfAll([base, solved]),
    };
  };
  const points = await Promise.all(
    planned.contract.lines.flatMap(({ controlledSlots }, line) => {
      const spare = Math.min(step, Math.max(controlledSlots, at(held, line)));
      return [step, -spare].filter((slots) => slots !== 0).map((slots) => valueOf(line, slots));
    }),
  );
  return { base, points };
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
