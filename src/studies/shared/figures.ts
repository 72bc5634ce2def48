import { significant, tidy } from "../../common/numbers";
import type { Point } from "../../answers/point";
import { COLOURS } from "../../report/colours";
import type { Figure, FigureAxis, Series } from "../../report/comparison/report";

interface AxisSpec extends Omit<FigureAxis, "min" | "max" | "step"> {
  /** It counts things, so no label falls between two whole numbers. */
  readonly isWhole?: boolean;
  /** Its sign is what matters. */
  readonly showsZero?: boolean;
}

export function profitAxis(column: number): AxisSpec {
  return { title: "Profit a week", format: "number", column };
}

/** Undefined where the study's own curves have no point with a plan. */
export function figureOf(
  title: string,
  x: AxisSpec,
  y: AxisSpec,
  all: readonly Series[],
): Figure | undefined {
  const series = all.filter(({ points }) => points.some((point) => point.y !== undefined));
  if (!series.some(({ firstRow }) => firstRow !== undefined)) return undefined;
  const points = series.flatMap((each) => each.points);
  return {
    title,
    x: axisOf(
      x,
      points.map((point) => point.x),
    ),
    y: axisOf(
      y,
      points.flatMap((point) => point.y ?? []),
    ),
    series,
  };
}

/** The study's own curve, whose points are the rows of its table. */
export function curve(name: string, points: Series["points"], firstRow = 0): Series {
  return { name, look: "curve", colour: COLOURS.curve, points, firstRow };
}

/** One large marker, or nothing where either figure is missing. */
export function mark(name: string, colour: string, x?: number, y?: number): Series[] {
  if (x === undefined || y === undefined) return [];
  return [{ name, colour, look: "marker", points: [{ x, y }] }];
}

/** The current contract's profit as a level line, on a chart whose x does not apply to it. */
export function currentLevel(current: Point | undefined, along: Series["points"]): Series[] {
  const xs = along.map(({ x }) => x);
  const y = current?.profit;
  if (y === undefined || xs.length === 0) return [];
  const points = [Math.min(...xs), Math.max(...xs)].map((x) => ({ x, y }));
  return [{ name: "Current contract", colour: COLOURS.current, look: "curve", points }];
}

/** Left to itself, Excel may start an axis at 0, which flattens a curve of millions. */
function axisOf({ isWhole, showsZero, ...axis }: AxisSpec, shown: readonly number[]): FigureAxis {
  const values = showsZero ? [0, ...shown] : shown;
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max((greatest - least || Math.abs(greatest) / 10 || 1) / 7, isWhole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const margin = least === greatest ? 1 : 0;
  return {
    ...axis,
    min: significant((Math.floor(tidy(least / step)) - margin) * step),
    max: significant((Math.ceil(tidy(greatest / step)) + margin) * step),
    step: significant(step),
  };
}
