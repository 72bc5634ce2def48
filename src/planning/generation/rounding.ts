import { at, sum } from "../../common/lists";
import { evaluate, objectiveOf, toleranceOf } from "../../solver/program";
import { decisionsOf } from "../routes/flows";
import { marginOn } from "../routes/network";
import type { Found } from "../search-over";
import { loadLike } from "./loading";
import type { Outline, Sketch } from "./outline";

/** A plan on these whole slots that is like a sketch. None where it would miss a minimum or a floor. */
export function planLike(
  { formulation }: Outline,
  sketch: Sketch,
  slots: Float64Array,
): Omit<Found, "bound"> | undefined {
  const { program, cargoes } = formulation;
  const values = slots.slice();
  const sides = cargoes.flatMap(({ held, wholeBoxes, placeholders }, side) => {
    const slotsHeld = held.map(({ variable }) => at(slots, variable));
    const flows = loadLike(at(sketch.flows, side), at(sketch.prices, side), slotsHeld, wholeBoxes);
    if (!flows || !placeholders) return [];
    // The placeholders stand in for the cargo, so the outline's own rules and objective judge it.
    values[placeholders.margin] = sum(flows, ({ route, boxes }) => boxes * marginOn(route));
    for (const { route, boxes } of flows) {
      const variable = at(placeholders.boxes, route.market);
      values[variable] = at(values, variable) + boxes;
    }
    return [flows];
  });
  const keepsTheRules = program.constraints.every((rule) => {
    const activity = evaluate(rule.terms, values);
    return Math.max(rule.lower - activity, activity - rule.upper) <= toleranceOf(rule);
  });
  if (sides.length < cargoes.length || !keepsTheRules) return undefined;
  const decisions = decisionsOf(formulation.decisions(slots).trades, sides);
  return { decisions, objective: objectiveOf(program, values) };
}
