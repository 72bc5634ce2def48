import type { AddinOptions } from "./harness";
import { Pane } from "./pane";
import { useAddins } from "./use-addins";

/** As `useAddins`, with the pane, and a way to read a figure off the Summary sheet. */
export function usePanes() {
  const open = useAddins();
  return async (options?: AddinOptions) => {
    const addin = await open(options);
    const figure = async (label: string) =>
      (await addin.values("SlotPlan Summary")).find(([first]) => first === label)?.[1];
    return { addin, pane: new Pane(addin.page), figure };
  };
}
