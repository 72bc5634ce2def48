import { at, sum } from "../../common/lists";
import type { Engine } from "../../solver/engine";
import { evaluate, objectiveOf, toleranceOf } from "../../solver/program";
import { decisionsOf } from "../routes/flows";
import { marginOn } from "../routes/network";
import type { Found } from "../search-over";
import { Loader } from "./loading";
import type { Outline, Sketch } from "./outline";
import { wholeSlots } from "./whole-slots";

type Rounded = Omit<Found, "bound">;

/** A plan in whole numbers that is like a sketch. None where it would miss a minimum or a floor. */
export function planLike(outline: Outline, sketch: Sketch, engine: Engine): Rounded | undefined {
  const { cargoes } = outline.formulation;
  const loaders = cargoes.map(
    ({ wholeBoxes }, side) =>
      new Loader(at(sketch.flows, side), at(sketch.prices, side), wholeBoxes),
  );
  const holding = (fewest?: number[][]): Rounded | undefined => {
    const slots = wholeSlots(outline, sketch, engine, fewest);
    return slots && planOn(slots, outline, loaders);
  };
  const plan = holding();
  if (plan) return plan;
  // A rough sketch may give a whole line away, and with it the only ship for a minimum.
  const fewest = cargoes.map(({ held }, side) =>
    at(loaders, side).slotsForMinimums(held.map(({ most }) => most)),
  );
  return fewest.flat().some((slots) => slots > 0) ? holding(fewest) : undefined;
}

function planOn(
  slots: Float64Array,
  { formulation }: Outline,
  loaders: readonly Loader[],
): Rounded | undefined {
  const { program, cargoes } = formulation;
  const values = slots.slice();
  const sides = cargoes.flatMap(({ held, placeholders }, side) => {
    const slotsHeld = held.map(({ variable }) => at(slots, variable));
    const flows = at(loaders, side).load(slotsHeld);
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
