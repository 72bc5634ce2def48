import type { Case } from "../../contract/contract";
import { withSettings } from "../../contract/variants";

const CURVE_GAP = 1e-4;

/** The case with its slots left to SlotPlan. It buys and sells only if the workbook's model does. */
export function withFreeSlots(planned: Case): Case {
  const model = planned.settings.model === "purchase" ? "purchase" : "exchange";
  return withSettings(planned, { model, proposal: undefined });
}

/** As `withFreeSlots`, for a study that gives the setting `Proposal` a meaning of its own. */
export function withProposalKept(planned: Case): Case {
  return withSettings(withFreeSlots(planned), { proposal: planned.settings.proposal });
}

/** The case with its slots left to SlotPlan, and none bought or sold. */
export function asExchange(planned: Case): Case {
  return withSettings(planned, {
    model: "exchange",
    proposal: undefined,
    purchasePrice: undefined,
  });
}

/** For a figure that is a small difference of large profits, which any gap would swamp. */
export function exactly(planned: Case): Case {
  return withSettings(planned, { gap: 0 });
}

/** One of many solves gets a fifth of the time limit. */
export function hurried(planned: Case): Case {
  return withSettings(planned, { timeLimit: planned.settings.timeLimit / 5 });
}

/** A point of a curve may stop at a gap too small to see. Only whole boxes make that worth while. */
export function roughly(planned: Case): Case {
  const { boxes, gap } = planned.settings;
  return boxes === "whole" ? withSettings(planned, { gap: Math.max(gap, CURVE_GAP) }) : planned;
}
