import type { Engine } from "../solver/engine";
import { withFixed } from "../solver/program";
import { search } from "../solver/search";
import { audit } from "./audit";
import { formulate, type Formulation } from "./formulation";
import { netOut, nettableLines } from "./netting";
import type { DealGoal, SolveRequest } from "./plan";

const TRIES = 3;
/** Of the time that is left. Choosing slots is all or nothing; loading can stop at any time. */
const CHOOSING_SHARE = 0.5;
const LOADING_SHARE = 0.2;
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
  const netted = nettableLines(request);
  const { partner, ourFloor = -Infinity, partnerFloor = -Infinity, fallback } = goal;
  const unfloored = { ...request, goal: { kind: "deal", partner, maximise: "joint" } } as const;
  // Floors add no variables, so all these programs number theirs alike.
  const loading = formulate(unfloored, netted).program;
  const complete = (fixed: ReadonlyMap<number, number>): Float64Array | undefined =>
    search(withFixed(loading, fixed), engine, { seconds: LOADING_SHARE * secondsLeft(), gap: GAP })
      .values;
  const known = fallback && complete(formulation.fixing(fallback));
  const deals = known ? [known] : [];

  let raised = goal;
  for (let attempt = 0; attempt < TRIES; attempt++) {
    const { values: slots } = engine.solve(
      formulate({ ...request, goal: raised }, netted).program,
      {
        seconds: CHOOSING_SHARE * secondsLeft(),
        slack: GAP * Math.abs(Math.max(ourFloor, partnerFloor)),
        effort: "full",
        whole: new Set(formulation.slotVariables),
      },
    );
    const values =
      slots && complete(new Map(formulation.slotVariables.map((i) => [i, slots[i] ?? 0])));
    if (!values) break;
    const plan = audit(unfloored, netOut(request, formulation.decisions(values)));
    const [ourMiss, partnerMiss] = [
      ourFloor - plan.profit,
      partnerFloor - (plan.partnerProfit ?? 0),
    ];
    if (ourMiss <= 0 && partnerMiss <= 0) return [...deals, values];
    raised = {
      ...goal,
      ourFloor: raise(raised.ourFloor, ourMiss),
      partnerFloor: raise(raised.partnerFloor, partnerMiss),
    };
  }
  return deals;
}

/** The next loading will not lose just the same, so the floor goes up by more than it was missed. */
function raise(floor: number | undefined, miss: number): number | undefined {
  return floor === undefined || miss <= 0 ? floor : floor + 1.5 * miss + GAP * Math.abs(floor);
}
