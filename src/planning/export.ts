import type { Case } from "../contract/contract";
import { lpText } from "../solver/lp-format";
import { formulate } from "./formulation";

/** The model in LP format, for any other solver. Its objective is the weekly profit. */
export function exportModel(planned: Case): string {
  return lpText(formulate(planned).program, `SlotPlan model: ${planned.settings.model}`);
}
