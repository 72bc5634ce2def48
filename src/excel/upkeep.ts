import { recalculateFollowers } from "./recalculate";
import { markStaleResults } from "./results";
import { onInputsChanged, onSheetShown, watchInputs } from "./watch";

/** From now on formulas follow the inputs, and result sheets say when they no longer do. */
export function keepUpToDate(): Promise<void> {
  onInputsChanged(recalculateFollowers);
  onInputsChanged(markStaleResults);
  onSheetShown(markStaleResults);
  return watchInputs();
}
