import type { Engine } from "../solver/engine";
import { wholeOnlyIn, withFixed, type Program } from "../solver/program";
import { search } from "../solver/search";
import { audit } from "./audit";
import { formulate, type Formulation } from "./formulation";
import { netOut, nettableLines } from "./netting";
import type { DealGoal, Decisions, SolveRequest } from "./plan";

const TRIES = 3;
/** Of the time that is left. Choosing slots is all or nothing; loading can stop at any time. */
const CHOOSING_SHARE = 0.4;
const LOADING_SHARE = 0.25;
const GAP = 1e-4;

/**
 * An engine is slow to find any point that keeps a floor on profit, since every rounding breaks it.
 * So the slots are chosen for fractional cargo, and each side then loads its own as well as it can.
 * What whole boxes cost a side is added to its floor for the next try.
 */
export function firstDeals(
  request: SolveRequest,
  goal: DealGoal,
  formulation: Formulation,
  engine: Engine,
  secondsLeft: () => number,
): Float64Array[] {
  const { partner, ourFloor = -Infinity, partnerFloor = -Infinity, fallback } = goal;
  const unfloored = (maximise: DealGoal["maximise"]): SolveRequest => ({
    ...request,
    goal: { kind: "deal", partner, maximise },
  });
  // Goals add no variables, so all these programs number theirs alike.
  const programOf = (variant: SolveRequest): Program =>
    formulate(variant, nettableLines(request)).program;
  const complete = (
    program: Program,
    fixed: ReadonlyMap<number, number>,
  ): Float64Array | undefined =>
    search(withFixed(program, fixed), engine, { seconds: LOADING_SHARE * secondsLeft(), gap: GAP })
      .values;
  const asPoints = (decisions?: Decisions): Float64Array[] => {
    const values = decisions && complete(formulation.program, formulation.fixing(decisions));
    return values ? [values] : [];
  };

  const deals = asPoints(fallback);
  let raised = goal;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const choosing = programOf({ ...request, goal: raised });
    const { values } = engine.solve(wholeOnlyIn(choosing, new Set(formulation.slotVariables)), {
      seconds: CHOOSING_SHARE * secondsLeft(),
      slack: GAP * Math.abs(Math.max(ourFloor, partnerFloor, 0)),
      effort: "full",
    });
    if (!values) break;
    const slots = new Map(formulation.slotVariables.map((index) => [index, values[index] ?? 0]));
    const ours = complete(programOf(unfloored("ours")), slots);
    const theirs = complete(programOf(unfloored("theirs")), slots);
    if (!ours || !theirs) break;
    const { partnerAllocation } = formulation.decisions(theirs);
    const loaded = netOut(request, { ...formulation.decisions(ours), partnerAllocation });
    const { profit, partnerProfit = 0 } = audit(unfloored("joint"), loaded);
    if (profit >= ourFloor && partnerProfit >= partnerFloor) return [...deals, ...asPoints(loaded)];
    raised = {
      ...goal,
      ourFloor: raise(raised.ourFloor, ourFloor - profit),
      partnerFloor: raise(raised.partnerFloor, partnerFloor - partnerProfit),
    };
  }
  return deals;
}

/** The next loading will not lose just the same, so the floor goes up by more than it was missed. */
function raise(floor: number | undefined, miss: number): number | undefined {
  return floor === undefined || miss <= 0 ? floor : floor + 1.5 * miss + GAP * Math.abs(floor);
}
