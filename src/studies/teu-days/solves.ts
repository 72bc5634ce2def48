import type { Case } from "../../contract/contract";
import { at } from "../../common/lists";
import { roundDown, roundUp, tidy } from "../../common/numbers";
import { currentTeuDays } from "../../contract/terms";
import type { Outcome, Solve } from "../../planning/plan";
import { teuDayUnit } from "../../planning/teu-day-unit";
import { roundStep, studyValues } from "../shared/range";
import type { TeuDaysCurve, TeuDaysStudy } from "./result";
import { type Point, pointOf } from "../../answers/point";
import { tracker, type StudyContext } from "../../answers/progress";
import { withSettings } from "../../contract/variants";
import { currentPoint, forCurve } from "../shared/variants";

const ALLOWANCE_CHANGES = [-0.1, 0, 0.1];
const NEAR_BEST = 0.001;
/** The paper steps by 700 through a contract of 19,250. */
const STEPS_IN_A_CONTRACT = 27.5;

/** The ends of a curve, found before its points, and its best volume. */
interface Outline {
  readonly variant: Case;
  readonly best: Outcome;
  readonly smallest: Outcome;
  readonly largest: Outcome;
  /** The largest volume if no minimum had to be carried. */
  readonly limit: Outcome;
}

/** The paper's Fig. 3: what each fixed volume of exchange earns. */
export async function solveTeuDays(planned: Case, context: StudyContext): Promise<TeuDaysStudy> {
  const track = tracker(context);
  const exchange = withSettings(planned, { model: "exchange", teuDays: undefined });
  const [current, outlines] = await Promise.all([
    currentPoint(planned, context.solve),
    Promise.all(
      ALLOWANCE_CHANGES.map((allowanceChange) =>
        track(outline(withSettings(exchange, { allowanceChange }), context.solve)),
      ),
    ),
  ]);
  const volumes = volumesFor(planned, outlines);
  const curves = await Promise.all(
    outlines.map(async (curve) => {
      const points = await Promise.all(
        volumes.map(async (volume) => ({
          ...(await track(pointAt(curve, volume, context.solve))),
          teuDays: volume,
        })),
      );
      return finishedCurve(curve, points);
    }),
  );
  return { curves, current };
}

async function outline(variant: Case, solve: Solve): Promise<Outline> {
  const exact = withSettings(variant, { gap: 0 });
  const [best, smallest, largest, limit] = await Promise.all([
    solve(variant),
    solve({ ...exact, goal: { kind: "fewest-teu-days", atLeast: 0 } }),
    solve({ ...exact, goal: { kind: "most-teu-days" } }),
    solve({
      ...exact,
      contract: { ...exact.contract, markets: [] },
      goal: { kind: "most-teu-days" },
    }),
  ]);
  return { variant, best, smallest, largest, limit };
}

/** Steps both ways from the current contract, down to 0 and one past the last that has a plan. */
function volumesFor({ contract, settings }: Case, outlines: readonly Outline[]): number[] {
  const unit = teuDayUnit(contract) ?? 1;
  const today = currentTeuDays(contract);
  const largest = Math.max(0, ...outlines.map(({ limit }) => limit.plan?.teuDays ?? today));
  const reach =
    Math.max(today, ...outlines.map((curve) => curve.largest.plan?.teuDays ?? 0)) || largest;
  const size = Math.max(today, reach / 1.5, unit);
  const units =
    settings.studyStep === undefined
      ? roundStep(size / STEPS_IN_A_CONTRACT / unit)
      : Math.round(settings.studyStep / unit);
  const step = Math.max(1, units) * unit;
  const from =
    settings.studyFrom === undefined
      ? today - roundDown(today / step) * step
      : Math.max(0, roundUp(settings.studyFrom / unit) * unit);
  return studyValues({}, { from: tidy(from), to: settings.studyTo ?? reach + step, step });
}

async function pointAt(curve: Outline, volume: number, solve: Solve): Promise<Point> {
  const { variant, smallest, largest } = curve;
  const outOfReach =
    largest.status === "infeasible" ||
    (largest.status === "optimal" && volume > largest.plan.teuDays) ||
    (smallest.status === "optimal" && volume < smallest.plan.teuDays);
  if (outOfReach) return { status: "infeasible" };
  return pointOf(await solve(withSettings(forCurve(variant), { teuDays: volume })));
}

function finishedCurve(curve: Outline, points: TeuDaysCurve["points"]): TeuDaysCurve {
  const { variant, best, largest, limit } = curve;
  return {
    allowanceChange: variant.settings.allowanceChange,
    points,
    best: pointOf(best),
    nearBest: best.plan && nearBest(best.plan, points),
    largest: largest.plan && {
      status: largest.status,
      teuDays: largest.plan.teuDays,
      limitedBy: largest.plan.teuDays < (limit.plan?.teuDays ?? 0) ? "minimums" : "limits",
    },
  };
}

function nearBest(
  best: { readonly profit: number; readonly teuDays: number },
  points: TeuDaysCurve["points"],
): TeuDaysCurve["nearBest"] {
  const least = best.profit - NEAR_BEST * Math.abs(best.profit);
  const reach = (outward: TeuDaysCurve["points"]): number => {
    const drop = outward.findIndex(({ profit = -Infinity }) => profit < least);
    const near = drop === -1 ? outward.length : drop;
    return near === 0 ? best.teuDays : at(outward, near - 1).teuDays;
  };
  return {
    from: reach(points.filter((point) => point.teuDays < best.teuDays).reverse()),
    to: reach(points.filter((point) => point.teuDays > best.teuDays)),
  };
}
