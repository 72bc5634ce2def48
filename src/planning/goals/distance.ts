import { at } from "../../common/lists";
import type { SlotTrade } from "../../contract/contract";
import { TRADED } from "../../contract/trades";
import type { ProgramBuilder, Term } from "../../solver/program";
import type { SlotVariables } from "../rules/slots";

/** Terms that come to at least the TEU by which the slots differ from `to`, and can come to just that. */
export function teuMoved(
  program: ProgramBuilder,
  slots: SlotVariables,
  to: readonly SlotTrade[],
): Term[] {
  return slots.offers.flatMap((offer, index) =>
    TRADED.flatMap((kind): Term[] => {
      const target = at(to, index)[kind];
      if (target === 0) return [[1, offer[kind]]];
      const name = `${kind} ${offer.label}`;
      const more = program.integer(`more ${name}`, 0, Math.max(0, offer.most[kind] - target));
      const fewer = program.integer(`fewer ${name}`, 0, target);
      const terms: Term[] = [
        [1, offer[kind]],
        [-1, more],
        [1, fewer],
      ];
      program.equal(`moved ${name}`, terms, target);
      return [
        [1, more],
        [1, fewer],
      ];
    }),
  );
}
