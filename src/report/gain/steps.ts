import type { Answer } from "../../answers/answer";
import type { GainAccount } from "../../answers/gain-account";
import { sentences } from "../words";

export interface GainStep {
  readonly label: string;
  /** Signed, a week. */
  readonly amount: number;
}

/** From today's profit to the plan's. Only the last step is left out where it is 0. */
export function gainSteps(account: GainAccount): GainStep[] {
  const { cargoGained, cargoGivenUp, slotsBought, slotsSold, transhipment } = account;
  return [
    { label: "Cargo gained", amount: cargoGained },
    { label: "Cargo given up", amount: cargoGivenUp },
    { label: "Slots bought", amount: slotsBought },
    { label: "Slots sold", amount: slotsSold },
    ...(transhipment === 0 ? [] : [{ label: "Changing ship", amount: transhipment }]),
  ];
}

/** What is in doubt about the account. Empty where nothing is. */
export function gainNote({ outcome, current, account }: Answer): string {
  return sentences(
    [outcome, current].some((side) => side?.status === "feasible") &&
      "The steps are those between the plans found, which are not proven best.",
    account?.isNearest === false &&
      "Today's slots may allow a few of these changes too, at no gain: the search for those was cut short.",
  );
}
