import { at } from "../../common/lists";
import { figure } from "../../common/numbers";
import type { Contract, SlotTrade } from "../../contract/contract";
import { offerLabel } from "../../contract/labels";
import { movedOn } from "../../contract/trades";
import type { TitledTable } from "../../report/comparison/report";
import { tradeWords } from "../../report/plan/exchange";
import { type Field, tableOf } from "../../report/table";

const NAMED_MOVES = 4;

export interface NamedSlots {
  readonly name: string;
  readonly trades?: readonly SlotTrade[];
}

/** "on B6, take 302 TEU rather than 275; on A1, no longer give 20 TEU", the largest first. */
export function movesInWords(
  contract: Contract,
  from: readonly SlotTrade[],
  to: readonly SlotTrade[],
): string {
  const moves = contract.offers
    .map((offer, index) => ({ offer, before: at(from, index), after: at(to, index) }))
    .map((move) => ({ ...move, teu: movedOn(move.before, move.after) }))
    .filter(({ teu }) => teu > 0)
    .sort((a, b) => b.teu - a.teu)
    .map(({ offer, before, after }) => moveInWords(offerLabel(contract, offer), before, after));
  const others = moves.length - NAMED_MOVES;
  const named = others > 1 ? [...moves.slice(0, NAMED_MOVES), `and ${figure(others)} more`] : moves;
  return named.join("; ");
}

/** The same, to stand alone. */
export function movesSentence(...moves: Parameters<typeof movesInWords>): string {
  const words = movesInWords(...moves);
  return words === "" ? "No change." : `${words.replace(/^on/, "On")}.`;
}

function moveInWords(label: string, before: SlotTrade, after: SlotTrade): string {
  const [was, is] = [tradeWords(before).toLowerCase(), tradeWords(after).toLowerCase()];
  if (was === "") return `on ${label}, ${is} TEU`;
  if (is === "") return `on ${label}, no longer ${was} TEU`;
  const verb = is.slice(0, is.indexOf(" ") + 1);
  const sameKind = was.startsWith(verb) && !`${was}${is}`.includes(", ");
  return `on ${label}, ${is} TEU rather than ${sameKind ? was.slice(verb.length) : was}`;
}

/** A row per offer and a column per set of slots. */
export function slotsSideBySide(contract: Contract, all: readonly NamedSlots[]): TitledTable {
  const columns = all.flatMap(({ name, trades }): Field<number>[] =>
    trades ? [[name, "text", (offer) => tradeWords(at(trades, offer)) || "None"]] : [],
  );
  return {
    title: "The slots, in TEU a week",
    table: tableOf(
      [...contract.offers.keys()],
      [["Line", "text", (offer) => offerLabel(contract, at(contract.offers, offer))], ...columns],
    ),
  };
}
