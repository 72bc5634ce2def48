import type { StudyContext } from "../../answers/progress";
import type { Case } from "../../contract/contract";
import { withSettings } from "../../contract/variants";
import { breaches } from "../../planning/breaches";
import type { Goal, Outcome, Solve } from "../../planning/plan";
import { allowancesAround } from "../shared/range";
import {
  currentPoint,
  curvePoint,
  type PlanPoint,
  profitPoint,
  proposedPoint,
  trackedSolve,
} from "../shared/solves";
import { exactly, hurried } from "../shared/variants";
import type { TeuDaysCurve, TeuDaysStudy, VolumePoint } from "./result";
import { volumesToTry } from "./volumes";

const NEAR_BEST = 0.001;

/** The ends of a curve, found before its points, and its best volume. */
interface Outline {
  readonly variant: Case;
  readonly best: PlanPoint;
  readonly smallest: Outcome;
  readonly largest: Outcome;
  /** The largest volume if no minimum had to be carried. */
  readonly limit: Outcome;
}

/** The paper's Fig. 3: what each fixed volume of exchange earns. */
export async function solveTeuDays(planned: Case, context: StudyContext): Promise<TeuDaysStudy> {
  const solve = trackedSolve(context);
  const [current, outlines] = await Promise.all([
    currentPoint(planned, solve),
    Promise.all(
      allowancesAround(planned, [-1, 0, 1]).map((change) => outline(planned, change, solve)),
    ),
  ]);
  const furthest = (end: "largest" | "limit"): number =>
    Math.max(0, ...outlines.map((curve) => curve[end].plan?.teuDays ?? 0));
  const volumes = volumesToTry(planned, furthest("largest") || furthest("limit"));
  const curves: TeuDaysCurve[] = [];
  for (const curve of [...outlines].reverse()) {
    const points = await curvePoints(curve, volumes, curves[0]?.points ?? [], solve);
    curves.unshift(finishedCurve(curve, points));
  }
  return { curves, current };
}

async function outline(planned: Case, allowanceChange: number, solve: Solve): Promise<Outline> {
  const variant = withSettings(planned, { allowanceChange });
  const exact = exactly(variant);
  const unladen = { ...exact, contract: { ...exact.contract, markets: [], weeks: undefined } };
  // The finding quotes the volume of the workbook's own curve, which must be the one that Solve proposes.
  const bestOf = allowanceChange === planned.settings.allowanceChange ? proposedPoint : profitPoint;
  const [best, smallest, largest, limit] = await Promise.all([
    bestOf(variant, solve),
    solve({ ...exact, goal: { kind: "fewest-teu-days", atLeast: 0 } }),
    solve({ ...exact, goal: { kind: "most-teu-days" } }),
    solve({ ...unladen, goal: { kind: "most-teu-days" } }),
  ]);
  return { variant, best, smallest, largest, limit };
}

/** A volume between the curve's ends that no exchange comes to gives way to the next one below. */
async function curvePoints(
  curve: Outline,
  volumes: readonly number[],
  wider: readonly VolumePoint[],
  solve: Solve,
): Promise<VolumePoint[]> {
  const pointAt = async (teuDays: number): Promise<VolumePoint> => {
    const variant = withSettings(curve.variant, { teuDays });
    // The best plan within wider limits is the best within these too, if it keeps them.
    const known = wider.find((point) => point.teuDays === teuDays);
    if (known?.trades && breaches(variant, known.trades).length === 0) return { ...known, variant };
    return { ...(await curvePoint(variant, solve)), teuDays };
  };
  const points = await Promise.all(
    volumes.map(async (teuDays, index): Promise<VolumePoint[]> => {
      if (isOutOfReach(curve, teuDays)) return [{ status: "infeasible", teuDays }];
      const point = await pointAt(teuDays);
      if (point.status !== "infeasible") return [point];
      const goal: Goal = { kind: "most-teu-days", atMost: teuDays };
      const { plan } = await solve({ ...hurried(exactly(curve.variant)), goal });
      if (!plan) return [point];
      return plan.teuDays > (volumes[index - 1] ?? -1) ? [await pointAt(plan.teuDays)] : [];
    }),
  );
  return points.flat();
}

function isOutOfReach({ smallest, largest }: Outline, volume: number): boolean {
  return (
    largest.status === "infeasible" ||
    (largest.status === "optimal" && volume > largest.plan.teuDays) ||
    (smallest.status === "optimal" && volume < smallest.plan.teuDays)
  );
}

function finishedCurve(curve: Outline, points: readonly VolumePoint[]): TeuDaysCurve {
  const { variant, best, largest } = curve;
  return {
    allowanceChange: variant.settings.allowanceChange,
    points,
    best,
    nearBest: nearBest(best, points),
    largest: largest.plan && {
      status: largest.status,
      teuDays: largest.plan.teuDays,
      limitedBy: limitedBy(curve),
    },
  };
}

function limitedBy({ largest, limit }: Outline): "minimums" | "limits" | undefined {
  if (largest.status !== "optimal" || !limit.plan) return undefined;
  if (largest.plan.teuDays < limit.plan.teuDays) return "minimums";
  return limit.status === "optimal" ? "limits" : undefined;
}

function nearBest(best: PlanPoint, points: readonly VolumePoint[]): TeuDaysCurve["nearBest"] {
  const { profit, teuDays, bound = profit } = best;
  if (profit === undefined || teuDays === undefined || bound === undefined) return undefined;
  const least = bound - NEAR_BEST * Math.abs(bound);
  if (!(profit >= least)) return undefined;
  const reach = (outward: readonly VolumePoint[]): number => {
    const drop = outward.findIndex((point) => (point.profit ?? -Infinity) < least);
    return outward[(drop === -1 ? outward.length : drop) - 1]?.teuDays ?? teuDays;
  };
  return {
    from: reach(points.filter((point) => point.teuDays < teuDays).reverse()),
    to: reach(points.filter((point) => point.teuDays > teuDays)),
  };
}
