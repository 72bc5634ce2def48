import type { Market } from "../../contract/contract";
import type { ProgramBuilder, Term } from "../../solver/program";
import type { CargoVariables } from "../rules/cargo";
import type { SlotVariables } from "../rules/slots";

/** The model with its standing rules, for a goal to finish. */
export interface Model {
  readonly program: ProgramBuilder;
  readonly slots: SlotVariables;
  readonly ours: CargoVariables;
  /** Present where the aim has a partner. */
  readonly theirs?: CargoVariables;
  readonly profit: readonly Term[];
}

/** What a goal asks of the model. */
export interface Aim {
  /** Adds the goal's own rules, and gives what to maximise. */
  objective(model: Model): readonly Term[];
  /** A market with the bounds that the goal plans it under. */
  bounds?(market: Market): Market;
  /** Whether the goal sees slots taken in and given out on an offer, even where they cancel. */
  barsNetting?(offer: number): boolean;
  /** The one partner whose terms may change. Its cargo is planned too. */
  readonly partner?: string;
  /** Boxes may be fractions, whatever `Boxes` says. */
  readonly fractions?: boolean;
}

export const MOST_PROFIT: Aim = { objective: ({ profit }) => profit };

/** A floor may be the very best profit, which rounding errors must not put out of reach. */
export function justUnder(floor: number): number {
  return floor - 1e-10 * Math.abs(floor);
}
