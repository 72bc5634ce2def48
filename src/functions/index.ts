import { FORMULAS, type FormulaName } from "./descriptions";

/** Excel may cancel a call just before it makes the same one again, which can then take over. */
const CANCEL_DELAY_MS = 1_000;

/** Tells Excel of every formula at once, and leaves their code to be fetched at the first call. */
export function registerFormulas(): void {
  for (const { name } of FORMULAS) {
    CustomFunctions.associate(name, (...values: unknown[]) => {
      const invocation = values.pop() as CustomFunctions.CancelableInvocation;
      return call(name, values, invocation);
    });
  }
}

async function call(
  name: FormulaName,
  values: readonly unknown[],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown> {
  // Excel also calls a formula to preview it while it is being typed.
  if (invocation.isInValuePreview) throw unavailable("Press Enter to solve.");

  const cancellation = new AbortController();
  invocation.onCanceled = () => {
    setTimeout(() => {
      cancellation.abort();
    }, CANCEL_DELAY_MS);
  };
  try {
    const { evaluate } = await import(/* webpackChunkName: "formulas" */ "./evaluate");
    return await evaluate(name, values, cancellation.signal);
  } catch (error) {
    // Excel drops the message of any other kind of error.
    if (error instanceof CustomFunctions.Error) throw error;
    throw unavailable(error instanceof Error ? error.message : String(error));
  }
}

function unavailable(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
}
