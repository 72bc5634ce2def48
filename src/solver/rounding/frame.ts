import { at } from "../../common/lists";
import { commonDivisor } from "../divisors";
import type { Engine } from "../engine";
import { Incumbent } from "../incumbent";
import { wholeOnlyIn, withFixed, type Constraint, type Program, type Term } from "../program";
import { branchAndBound } from "../branching/tree";

/** Rounding what is inside a frame loses far more than this share. */
const GAP = 2e-5;
const WORK = 2e7;
/** An engine is asked only for programs that are large or hard, where a rough frame will do. */
const ENGINE_NODES = 100;

/**
 * The frame is what makes room, such as slots, and the rest only takes it up. No rounding keeps the
 * frame's equations, so it is settled first, with the rest in fractions. Gives the program with it fixed.
 */
export function withFrameSettled(
  program: Program,
  engine: Engine,
  secondsLeft: () => number,
): Program | undefined {
  const frame = frameOf(program);
  if (frame.size === 0) return program;
  if (frame.size === program.variables.length) return undefined;
  const counted = withWholeRoom(program, frame);
  const added = [...counted.variables.keys()].slice(program.variables.length);
  const mixed = wholeOnlyIn(counted, new Set([...frame, ...added]));
  const best = new Incumbent(mixed, { gap: GAP });
  const left = branchAndBound(mixed, {
    bar: () => best.bar,
    offer: (values) => best.offer(values),
    goesOn: (work) => work < WORK && secondsLeft() > 0,
  });
  if (left > -Infinity) {
    const { values } = engine.solve(mixed, {
      seconds: secondsLeft(),
      slack: 0,
      effort: "probe",
      nodes: ENGINE_NODES,
      cutoff: best.bar,
    });
    if (values) best.offer(values);
  }
  const { values } = best;
  return values && withFixed(program, new Map([...frame].map((i) => [i, at(values, i)])));
}

/** The switches and lots, whatever comes with a minus sign, and whatever shares an equation with that. */
function frameOf({ variables, constraints }: Program): Set<number> {
  const frame = new Set<number>();
  variables.forEach(({ kind }, index) => {
    if (kind === "switch" || kind === "lots") frame.add(index);
  });
  for (const { terms } of constraints) {
    for (const term of terms) if (term[0] < 0) frame.add(term[1]);
  }
  for (const { terms, lower, upper } of constraints) {
    if (lower < upper || !terms.some((term) => frame.has(term[1]))) continue;
    for (const term of terms) frame.add(term[1]);
  }
  return frame;
}

/**
 * At one plug to ten slots, 109 slots bring no more plugs than 100, which fractions of boxes would
 * hide. So each such room gets a whole variable, shared by the rows that have it.
 */
function withWholeRoom(program: Program, frame: ReadonlySet<number>): Program {
  const variables = [...program.variables];
  const rooms = new Map<string, number>();
  const limits: Constraint[] = [];
  const constraints = program.constraints.map((row): Constraint => {
    const inside = row.terms.filter((term) => !frame.has(term[1]));
    const size = inside[0]?.[0];
    const [brought, ...others] = row.terms.filter((term) => frame.has(term[1]));
    if (!size || !brought || others.length > 0 || row.lower > -Infinity) return row;
    if (brought[0] > 0 || inside.some((term) => term[0] !== size)) return row;
    if (commonDivisor([size, brought[0]]) === size) return row;

    // The room in whole units is `whole` + the new variable.
    const whole = Math.floor(row.upper / size);
    const spare = row.upper - whole * size;
    const key = [size, spare, ...brought].join();
    let room = rooms.get(key);
    if (room === undefined) {
      const upper = Math.ceil((spare - brought[0] * at(variables, brought[1]).upper) / size);
      room = variables.push({ name: "room", lower: 0, upper, gain: 0, kind: "whole" }) - 1;
      rooms.set(key, room);
      limits.push({ ...row, terms: [[size, room], brought], upper: spare });
    }
    const counts = inside.map((term): Term => [1, term[1]]);
    return { ...row, terms: [...counts, [-1, room]], upper: whole };
  });
  return { variables, constraints: [...constraints, ...limits] };
}
