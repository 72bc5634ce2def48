import { FORMULAS, type Formula } from "./descriptions";
import { cellError } from "./errors";

/** Excel may cancel a call just before it makes the same one again, which can then take over. */
const CANCEL_DELAY_MS = 1_000;

/** Tells Excel of every formula at once, and leaves their code to be fetched at the first call. */
export function registerFormulas(): void {
  for (const formula of FORMULAS) {
    CustomFunctions.associate(formula.name, (...values: unknown[]) => {
      const invocation = values.pop() as CustomFunctions.CancelableInvocation;
      return call(formula, values, invocation).catch((error: unknown) => {
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel's is no Error
        throw cellError(error);
      });
    });
  }
}

async function call(
  formula: Formula,
  values: readonly unknown[],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown> {
  // Excel also calls a formula to preview it while it is being typed.
  if (invocation.isInValuePreview) throw new Error("Press Enter to solve.");

  const cancellation = new AbortController();
  invocation.onCanceled = () => {
    setTimeout(() => {
      cancellation.abort();
    }, CANCEL_DELAY_MS);
  };
  const { evaluate } = await import(/* webpackChunkName: "formulas" */ "./evaluate");
  return evaluate(formula, values, cancellation.signal);
}
