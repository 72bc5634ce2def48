import { at } from "../../common/lists";
import { isWhole, isWholeSum, rounded, type Program } from "../program";
import { Simplex, suitsSimplex } from "../simplex/simplex";
import { latticeDirections } from "./lattice";
import { PseudoCosts, type Side } from "./pseudo-costs";

/** Until an unknown has been rounded so often, both its sides are tried before it is chosen. */
const RELIABLE = 2;
const TRIALS_PER_NODE = 8;
const PIVOTS_PER_TRIAL = 8;
/** A lattice direction is worth this many average losses a side, even where it lowers no bound. */
const DIRECTION = 0.3;
/** What a side with no point is taken to cost, in average losses, while there is no bar. */
const DEAD_END = 10;

export interface Hunt {
  /** No point at or below this is worth seeking. It may rise as points are offered. */
  bar(): number;
  /** No point above the bar that is still to be found passes `bound`. */
  offer(values: Float64Array, bound: number): void;
  /** `work` is in entries of the tableau, of which some 200 million take a second. */
  goesOn(work: number): boolean;
}

/** The range of one unknown, on top of those before it. */
interface Narrowing {
  readonly unknown: number;
  readonly lower: number;
  readonly upper: number;
  readonly before?: Narrowing;
}

interface Node {
  readonly bound: number;
  readonly narrowing?: Narrowing;
  /** The rounding that made it. */
  readonly origin?: Fraction & { readonly side: Side };
}

interface Fraction {
  readonly unknown: number;
  readonly value: number;
}

/**
 * Branch and bound for small programs, where an engine spends most of its time setting up. Gives a
 * bound on what it left unsearched above the bar, which is −Infinity once it has a proof.
 */
export function branchAndBound(program: Program, hunt: Hunt): number {
  if (!suitsSimplex(program)) return Infinity;
  const firstDirection = program.variables.length + program.constraints.length;
  const constraints = [...program.constraints, ...latticeDirections(program)];
  return new Tree({ ...program, constraints }, hunt, firstDirection).search();
}

class Tree {
  private readonly simplex: Simplex;
  private readonly costs: PseudoCosts;
  private readonly root: { readonly lower: Float64Array; readonly upper: Float64Array };
  /**
   * Sums are branched on as well as variables. Rounding one box only moves it to another line at
   * the same profit, while rounding its market's total lowers the bound.
   */
  private readonly whole: number[];
  /** The best bound comes last. */
  private readonly open: Node[] = [{ bound: Infinity }];
  /** The best bound of the nodes that rounding errors kept from being settled. */
  private unsettled = -Infinity;

  constructor(
    private readonly program: Program,
    private readonly hunt: Hunt,
    private readonly firstDirection: number,
  ) {
    const { variables, constraints } = program;
    this.simplex = new Simplex(program);
    this.root = { lower: this.simplex.lower.slice(), upper: this.simplex.upper.slice() };
    this.whole = [
      ...variables.map(({ kind }) => kind !== "fraction"),
      ...constraints.map((row) => row.lower < row.upper && isWholeSum(row.terms, variables)),
    ].flatMap((mustBeWhole, unknown) => (mustBeWhole ? [unknown] : []));
    this.costs = new PseudoCosts(variables.length + constraints.length);
  }

  /** From the best node left, it follows the more promising child as far as that goes. */
  search(): number {
    const { hunt, simplex, open } = this;
    let node: Node | undefined;
    while (hunt.goesOn(simplex.work)) {
      if (!node) {
        node = open.pop();
        if (!node || node.bound <= hunt.bar()) break;
        this.goTo(node);
      }
      node = this.visit(node);
    }
    const left = Math.max(this.boundOfRest(), node?.bound ?? -Infinity);
    return left > hunt.bar() ? left : -Infinity;
  }

  private boundOfRest(): number {
    return Math.max(this.unsettled, this.open.at(-1)?.bound ?? -Infinity);
  }

  private goTo({ narrowing }: Node): void {
    const { simplex, root } = this;
    const [lower, upper] = [root.lower.slice(), root.upper.slice()];
    for (let step = narrowing; step; step = step.before) {
      lower[step.unknown] = Math.max(lower[step.unknown] ?? 0, step.lower);
      upper[step.unknown] = Math.min(upper[step.unknown] ?? 0, step.upper);
    }
    for (const unknown of this.whole) {
      simplex.setBounds(unknown, lower[unknown] ?? 0, upper[unknown] ?? 0);
    }
  }

  /** Gives the child to visit next, with the simplex narrowed to it. */
  private visit(node: Node): Node | undefined {
    const { simplex, hunt, costs } = this;
    const bar = hunt.bar();
    const bound = simplex.solve(bar);
    if (Number.isNaN(bound)) {
      this.unsettled = Math.max(this.unsettled, node.bound);
      return undefined;
    }
    if (node.origin) this.learn(node.origin, node.origin.side, node.bound - Math.max(bound, bar));
    if (bound <= bar) return undefined;

    const fractions = this.fractions();
    if (fractions.length === 0) {
      this.unsettled = Math.max(this.unsettled, bound);
      hunt.offer(rounded(this.program, simplex.values), this.boundOfRest());
      return undefined;
    }
    const before = this.narrowedByPrices(node.narrowing, bound - bar);
    const chosen = this.choose(fractions, bound);
    const child = (side: Side): Node & { narrowing: Narrowing } => ({
      bound,
      origin: { ...chosen, side },
      narrowing: { ...this.rangeOn(chosen, side), before },
    });
    const loss = (side: Side): number => costs.expectedLoss(chosen.unknown, chosen.value, side);
    const [next, other] = loss(0) < loss(1) ? [child(0), child(1)] : [child(1), child(0)];
    this.keep(other);
    this.narrow(next.narrowing);
    return next;
  }

  private fractions(): Fraction[] {
    const found: Fraction[] = [];
    for (const unknown of this.whole) {
      const value = this.simplex.values[unknown] ?? 0;
      if (!isWhole(value)) found.push({ unknown, value });
    }
    return found;
  }

  /** Each step from its favoured end costs a variable its reduced gain, out of `room`. */
  private narrowedByPrices(from: Narrowing | undefined, room: number): Narrowing | undefined {
    const { reducedGains, lower, upper } = this.simplex;
    let before = from;
    for (const unknown of this.whole) {
      if (unknown >= reducedGains.length) break;
      const gain = reducedGains[unknown] ?? 0;
      const least = lower[unknown] ?? 0;
      const most = upper[unknown] ?? 0;
      if (Math.abs(gain) * (most - least) <= room) continue;
      const reach = Math.floor(room / Math.abs(gain));
      before =
        gain > 0
          ? { unknown, lower: most - reach, upper: most, before }
          : { unknown, lower: least, upper: least + reach, before };
      this.narrow(before);
    }
    return before;
  }

  private choose(fractions: readonly Fraction[], bound: number): Fraction {
    const { costs } = this;
    const untried = fractions
      .filter(({ unknown }) => costs.experience(unknown) < RELIABLE)
      .sort((a, b) => costs.score(b.unknown, b.value) - costs.score(a.unknown, a.value));
    for (const fraction of untried.slice(0, TRIALS_PER_NODE)) this.tryBothSides(fraction, bound);

    const least = (DIRECTION * (costs.average || 1)) ** 2;
    const scores = fractions.map(({ unknown, value }) =>
      Math.max(
        costs.experience(unknown) === 0 ? 0 : costs.score(unknown, value),
        unknown >= this.firstDirection ? least : 0,
      ),
    );
    return at(fractions, scores.indexOf(Math.max(...scores)));
  }

  private tryBothSides(fraction: Fraction, bound: number): void {
    const { simplex } = this;
    const bar = this.hunt.bar();
    const sides = [this.rangeOn(fraction, 0), this.rangeOn(fraction, 1)] as const;
    for (const side of [0, 1] as const) {
      this.narrow(sides[side]);
      this.learn(fraction, side, bound - Math.max(bar, simplex.estimate(bar, PIVOTS_PER_TRIAL)));
    }
    simplex.setBounds(fraction.unknown, sides[0].lower, sides[1].upper);
  }

  private learn({ unknown, value }: Fraction, side: Side, loss: number): void {
    const { costs } = this;
    costs.learn(unknown, value, side, Number.isFinite(loss) ? loss : DEAD_END * costs.average);
  }

  private rangeOn({ unknown, value }: Fraction, side: Side): Narrowing {
    return side === 0
      ? { unknown, lower: this.simplex.lower[unknown] ?? 0, upper: Math.floor(value) }
      : { unknown, lower: Math.ceil(value), upper: this.simplex.upper[unknown] ?? 0 };
  }

  private narrow({ unknown, lower, upper }: Narrowing): void {
    this.simplex.setBounds(unknown, lower, upper);
  }

  private keep(node: Node): void {
    const { open } = this;
    let [from, to] = [0, open.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if ((open[middle]?.bound ?? 0) <= node.bound) from = middle + 1;
      else to = middle;
    }
    open.splice(from, 0, node);
  }
}
