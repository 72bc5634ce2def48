import { at, sum } from "../../common/lists";
import type { Engine } from "../../solver/engine";
import { bestCorner, type Constraint, type Variable } from "../../solver/program";
import { reduce } from "../../solver/reduce";
import type { Outline, Sketch } from "./outline";

/** The program has a few variables per line, so these are safeguards. */
const LIMITS = { seconds: 2, nodes: 200, effort: "probe" } as const;
/** The slots' worths are only as good as the sketch, so a closer search would gain nothing. */
const SLACK = { ofObjective: 1e-4, ofGap: 0.1 };
/** What it costs to stray by one slot from the sketch, as a share of a slot's average worth. */
const STRAYING = 0.5;

/**
 * Whole slots that keep every rule of the exchange, near those of a sketch. Gives the values of the
 * outline's variables. `fewest` is what must be held, per network and line.
 */
export function wholeSlots(
  { formulation, ofSlots }: Outline,
  sketch: Sketch,
  engine: Engine,
  fewest?: readonly (readonly number[])[],
): Float64Array | undefined {
  const variables = [...ofSlots.variables];
  const ofLegs = new Set(formulation.cargoes.flatMap((own) => own.legRules.flatMap((r) => [...r])));
  const constraints: Constraint[] = ofSlots.constraints.filter(
    ({ terms }, rule) => terms.length > 0 && !ofLegs.has(rule),
  );
  formulation.cargoes.forEach(({ held }, side) => {
    const worths = slotWorths(sketch, side);
    const cost = STRAYING * (sum(worths, (worth) => worth) / worths.length || 1);
    held.forEach(({ variable, most }, line) => {
      const aimedAt = Math.round(at(sketch.values, variable));
      const stray: Variable = { name: "stray", lower: 0, upper: most, gain: -cost, kind: "whole" };
      const more = variables.push(stray, stray) - 2;
      const lower = Math.max(at(variables, variable).lower, fewest?.[side]?.[line] ?? 0);
      variables[variable] = { ...at(variables, variable), lower, gain: at(worths, line) };
      constraints.push({
        name: "near",
        terms: [
          [1, variable],
          [-1, more],
          [1, more + 1],
        ],
        lower: aimedAt,
        upper: aimedAt,
      });
    });
  });
  const { objective, bound } = sketch;
  const gap = Math.min(Math.abs(bound - objective), Math.abs(objective));
  const slack = Math.max(SLACK.ofObjective * Math.abs(objective), SLACK.ofGap * gap);
  // Most variables are the markets' placeholders, which an engine would take long to throw out.
  const reduced = reduce({ variables, constraints });
  if (!reduced) return undefined;
  const { program } = reduced;
  const values =
    program.constraints.length === 0
      ? bestCorner(program)
      : engine.solve(program, { ...LIMITS, slack }).values;
  return values && reduced.expand(values).slice(0, ofSlots.variables.length);
}

/** Per line: what the room that one slot brings is worth, over all its legs. */
function slotWorths({ prices }: Sketch, side: number): number[] {
  const { network, legPrices } = at(prices, side).tariff;
  const { lines, resources, firstLeg } = network;
  return lines.map((line, index) =>
    sum(resources, (resource, kind) => {
      const legs = at(legPrices, kind).subarray(at(firstLeg, index), at(firstLeg, index + 1));
      return (resource.perSlot(line) ?? 0) * legs.reduce((total, price) => total + price, 0);
    }),
  );
}
