import { figure, tidy } from "../../common/numbers";
import { SOLE_PARTNER, type Contract, type SlotTrade } from "../../contract/contract";
import { balances } from "../../contract/trades";

export interface BalanceWords {
  readonly isEven: boolean;
  readonly text: string;
}

/** Who owes how many TEU-days. With several partners, each balance stands by itself. */
export function balanceWords(contract: Contract, trades: readonly SlotTrade[]): BalanceWords {
  const all = balances(contract, trades);
  const debts = all.flatMap(({ partner, teuDaysIn, teuDaysOut }) => {
    const owed = tidy(teuDaysIn - teuDaysOut);
    const amount = `${figure(Math.abs(owed))} TEU-days`;
    const isSole = partner === SOLE_PARTNER;
    if (owed > 0) return isSole ? `We owe ${amount}` : `We owe ${partner} ${amount}`;
    return owed < 0 ? `${isSole ? "They owe" : `${partner} owes`} us ${amount}` : [];
  });
  if (debts.length > 0) return { isEven: false, text: debts.join(". ") };
  const [only, ...others] = all;
  const text =
    only && others.length === 0
      ? `Balanced at ${figure(only.teuDaysIn)} TEU-days`
      : "Balanced with each partner";
  return { isEven: true, text };
}
