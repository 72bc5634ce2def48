import { causeOf } from "../common/cause";

/** Input that the planner must mend. */
export class InvalidInput extends Error {}

/** Excel drops the message of any error but these: #VALUE! for bad input, else #N/A. */
export function cellError(error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const code = error instanceof InvalidInput ? invalidValue : notAvailable;
  return new CustomFunctions.Error(code, causeOf(error));
}
