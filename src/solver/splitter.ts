import { at, sum } from "../common/lists";
import type { Vertex } from "./engine";
import { EPSILON, evaluate, isWhole, type Program, type Range, type Term } from "./program";

/** A region with one variable narrowed. */
export interface Half {
  readonly variable: number;
  readonly range: Range;
  /** The least by which its bound is below the region's. */
  readonly loss: number;
  /** Present where the region's vertex serves it too, which saves a relaxation. */
  readonly vertex?: Vertex;
}

/** Chooses the switch, or else the lots, on which to split a region in two. */
export class Splitter {
  /** Every variable that it may split on. */
  readonly choices: readonly number[];
  /** Per switch: its coefficient in each of its constraints. */
  private readonly switches = new Map<number, Term[]>();
  private readonly lots: number[] = [];

  constructor(private readonly program: Program) {
    program.variables.forEach(({ kind, lower, upper }, index) => {
      if (lower === upper) return;
      if (kind === "switch") this.switches.set(index, []);
      if (kind === "lots") this.lots.push(index);
    });
    program.constraints.forEach(({ terms }, row) => {
      for (const term of terms) this.switches.get(term[1])?.push([term[0], row]);
    });
    this.choices = [...this.switches.keys(), ...this.lots];
  }

  /** Gives none where no choice matters to the vertex. A half that keeps the vertex comes last. */
  halves(ranges: ReadonlyMap<number, Range>, vertex: Vertex): Half[] | undefined {
    const torn = this.mostTorn(ranges, vertex.values);
    if (torn !== undefined) {
      const halves = [0, 1].map((setting) => this.thrown(torn, setting, vertex));
      return halves[0]?.vertex ? halves.reverse() : halves;
    }
    const variable = this.lots.find((index) => !isWhole(at(vertex.values, index)));
    if (variable === undefined) return undefined;
    const { lower, upper } = ranges.get(variable) ?? at(this.program.variables, variable);
    const fewer = Math.floor(at(vertex.values, variable));
    return [
      { variable, range: { lower, upper: fewer }, loss: 0 },
      { variable, range: { lower: fewer + 1, upper }, loss: 0 },
    ];
  }

  /**
   * The switch that breaks its rules by most, whichever way it is thrown. One that breaks them only
   * one way comes last, but it still comes: left free, it would give the cuts a way round.
   */
  private mostTorn(ranges: ReadonlyMap<number, Range>, values: Float64Array): number | undefined {
    let worst: number | undefined;
    let worstScore = 0;
    for (const variable of this.switches.keys()) {
      if (ranges.has(variable)) continue;
      const misses = [0, 1].map((setting) => this.miss(variable, setting, values));
      const score = Math.min(...misses) + EPSILON * Math.max(...misses);
      if (score > worstScore) [worst, worstScore] = [variable, score];
    }
    return worst;
  }

  /** By how much the point breaks a switch's rules, once that alone is thrown. */
  private miss(variable: number, setting: number, values: Float64Array): number {
    const step = setting - at(values, variable);
    return sum(this.switches.get(variable) ?? [], ([coefficient, row]) => {
      const { terms, lower, upper } = at(this.program.constraints, row);
      const activity = evaluate(terms, values) + coefficient * step;
      return Math.max(0, lower - activity - EPSILON, activity - upper - EPSILON);
    });
  }

  private thrown(variable: number, setting: number, { values, duals }: Vertex): Half {
    const { gain } = at(this.program.variables, variable);
    const range = { lower: setting, upper: setting };
    const step = setting - at(values, variable);
    if (gain * step === 0 && this.miss(variable, setting, values) === 0) {
      const kept = values.slice();
      kept[variable] = setting;
      return { variable, range, loss: 0, vertex: { values: kept, duals } };
    }
    const taken = evaluate(this.switches.get(variable) ?? [], duals);
    return { variable, range, loss: Math.max(0, (taken - gain) * step) };
  }
}
