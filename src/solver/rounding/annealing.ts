import { at, sum } from "../../common/lists";
import { reducedGainsAt } from "../cores";
import type { Vertex } from "../engine";
import type { Program } from "../program";
import { typicalGain } from "../scale";
import { Walker } from "./walker";

// These four are shares of a typical gain.
/** A variable whose reduced gain is larger stays where the vertex has it. */
const MOVABLE = 0.2;
const FIRST_HEAT = 0.02;
const LAST_HEAT = 0.01;
/** What breaking a row by one typical step costs at first, beyond its dual. */
const FIRST_FINE = 0.22;
/** At the end of each stage, the fine on each broken row grows by this factor. */
const STERNER = 1.04;
const STAGES = 500;
const LONGEST_CHAIN = 4;
/** The share of chains that first pass a step to a neighbour in the variable's shortest row. */
const SHORTEST_FIRST = 0.5;
const TRIES = 4;

export interface Schedule {
  readonly movesPerVariable: number;
  readonly seed: number;
  readonly goesOn: () => boolean;
}

/**
 * Rounds a vertex of a program in whole numbers by simulated annealing. Where space, weight and
 * plugs all bind, it takes many small swaps to fill a ship, and rows may be broken on the way, for
 * a fine. Gives the best point that broke none.
 */
export function anneal(
  program: Program,
  vertex: Vertex,
  { movesPerVariable, seed, goesOn }: Schedule,
): Float64Array | undefined {
  const scale = typicalGain(program);
  const walker = new Walker(program, vertex.values.map(Math.round));
  const gains = reducedGainsAt(program, vertex.duals);
  const chains = new Chains(program, (index) => Math.abs(at(gains, index)) < MOVABLE * scale, seed);
  const fines = program.constraints.map(
    ({ terms }) => (FIRST_FINE * scale * terms.length) / sum(terms, (term) => Math.abs(term[0])),
  );
  const moves = Math.ceil((movesPerVariable * chains.movable.length) / STAGES);
  walker.keepIfBest();
  for (let stage = 0; stage < STAGES && goesOn(); stage++) {
    fines.forEach((fine, row) => {
      if (walker.breaks(row)) fines[row] = STERNER * fine;
      walker.prices[row] = fine + Math.abs(vertex.duals[row] ?? 0);
    });
    const heat = scale * FIRST_HEAT * (LAST_HEAT / FIRST_HEAT) ** (stage / STAGES);
    for (let move = 0; move < moves; move++) chains.tryOne(walker, heat);
  }
  return walker.best;
}

/** Random moves: a step on one variable, the opposite step on one that shares a row, and so on. */
class Chains {
  readonly movable: readonly number[];
  /** Per variable, for each of its rows with the shortest first: the movable variables in it. */
  private readonly neighbours: (readonly number[])[][];
  private readonly taken = new Int32Array(LONGEST_CHAIN);
  private state = 0;

  constructor(program: Program, isMovable: (variable: number) => boolean, seed: number) {
    this.movable = [...program.variables.keys()].filter(isMovable);
    this.neighbours = program.variables.map(() => []);
    for (const { terms } of [...program.constraints].sort(
      (a, b) => a.terms.length - b.terms.length,
    )) {
      const inRow = terms.map((term) => term[1]).filter(isMovable);
      for (const variable of inRow) at(this.neighbours, variable).push(inRow);
    }
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  tryOne(walker: Walker, heat: number): void {
    const { taken } = this;
    let variable = this.movable[this.below(this.movable.length)] ?? 0;
    let step = this.random() < 0.5 ? 1 : -1;
    if (!walker.mayStep(variable, step)) step = -step;
    const length = 1 + this.below(LONGEST_CHAIN);
    let byShortest = this.random() < SHORTEST_FIRST;
    let count = 0;
    let change = 0;
    while (variable >= 0) {
      change += walker.step(variable, step);
      taken[count++] = variable;
      step = -step;
      variable = count < length ? this.next(walker, variable, step, byShortest) : -1;
      byShortest = !byShortest;
    }
    if (change >= 0 || (change > -12 * heat && this.random() < Math.exp(change / heat))) {
      walker.keepIfBest();
      return;
    }
    for (; count > 0; step = -step) walker.step(taken[--count] ?? 0, step);
  }

  /** A neighbour that can take the step, or −1. */
  private next(walker: Walker, from: number, step: number, byShortest: boolean): number {
    const rows = this.neighbours[from] ?? [];
    const inRow = rows[byShortest ? 0 : this.below(rows.length)];
    for (let tries = 0; inRow && tries < TRIES; tries++) {
      const other = inRow[this.below(inRow.length)] ?? from;
      if (other !== from && walker.mayStep(other, step)) return other;
    }
    return -1;
  }

  private below(limit: number): number {
    return (this.random() * limit) | 0;
  }

  /** Marsaglia's xorshift, so that every run takes the same moves. */
  private random(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }
}
