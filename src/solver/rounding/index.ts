import type { Vertex } from "../engine";
import type { Search } from "../engine-search";
import { bestCorner, type Program } from "../program";
import { reduce, type Reduction } from "../reduce";
import { anneal } from "./annealing";
import { dive } from "./dive";
import { withFrameSettled } from "./frame";

/** Moves per variable: for a first point, and then in the rounds that seek a better one. */
const FIRST_MOVES = 300;
const SHORT_MOVES = 1000;
const LONG_MOVES = 4000;
/** From this many variables on, annealing takes seconds, so a dive gives a point before it. */
const LARGE = 5000;

/** Good whole points of a reduced program, found with no search and no proof. */
export class Rounding {
  private inside?: { readonly reduction: Reduction; readonly vertex: Vertex };

  constructor(
    private readonly program: Program,
    private readonly means: Pick<Search, "engine" | "secondsLeft">,
    private readonly goesOn: () => boolean,
  ) {}

  first(): Float64Array | undefined {
    const { engine, secondsLeft } = this.means;
    const framed = withFrameSettled(this.program, engine, secondsLeft);
    const reduction = framed && reduce(framed);
    if (!reduction) return undefined;
    const { program } = reduction;
    if (program.constraints.length === 0) return reduction.expand(bestCorner(program));
    return engine.withRelaxation(program, (relaxation) => {
      const vertex = relaxation.solve(secondsLeft());
      if (typeof vertex === "string") return undefined;
      this.inside = { reduction, vertex };
      const annealed = program.variables.length < LARGE ? this.annealed(FIRST_MOVES, 0) : undefined;
      const dived = annealed ? undefined : dive(program, relaxation, secondsLeft);
      return annealed ?? (dived && reduction.expand(dived));
    });
  }

  /** Follows up on `first`, where that was called. */
  *better(): Generator<Float64Array | undefined> {
    const { secondsLeft } = this.means;
    if (!this.inside) return;
    yield this.annealed(SHORT_MOVES, 1);
    const before = secondsLeft();
    yield this.annealed(LONG_MOVES, 2);
    // HiGHS cannot be stopped during its first roundings, which take nearly as long as that round.
    const blindSeconds = before - secondsLeft();
    for (let seed = 3; this.goesOn() && secondsLeft() < blindSeconds; seed++) {
      yield this.annealed(SHORT_MOVES, seed);
    }
  }

  private annealed(movesPerVariable: number, seed: number): Float64Array | undefined {
    const { inside, goesOn } = this;
    if (!inside) return undefined;
    const values = anneal(inside.reduction.program, inside.vertex, {
      movesPerVariable,
      seed,
      goesOn,
    });
    return values && inside.reduction.expand(values);
  }
}
