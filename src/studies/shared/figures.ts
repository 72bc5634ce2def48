import { tidy } from "../../common/numbers";
import type { Point } from "../../answers/point";
import { COLOURS } from "../../report/colours";
import type { Figure, FigureAxis, Series } from "../../report/comparison/report";

type AxisSpec = Omit<FigureAxis, "min" | "max" | "step">;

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
    x: { ...x, ...roundRange(points.map((point) => point.x)) },
    y: { ...y, ...roundRange(points.flatMap((point) => point.y ?? [])) },
    series,
  };
}

/** One large marker, or nothing where either figure is missing. */
export function mark(name: string, colour: string, x?: number, y?: number): Series[] {
  if (x === undefined || y === undefined) return [];
  return [{ name, colour, look: "marker", points: [{ x, y }] }];
}

/** The current contract's profit as a level line, on a chart whose x does not apply to it. */
export function currentLevel(current: Point | undefined, xs: readonly number[]): Series[] {
  const y = current?.profit;
  if (y === undefined || xs.length === 0) return [];
  const points = [Math.min(...xs), Math.max(...xs)].map((x) => ({ x, y }));
  return [{ name: "Current contract", colour: COLOURS.current, look: "curve", points }];
}

/** Left to itself, Excel may start an axis at 0, which flattens a curve of millions. */
function roundRange(values: readonly number[]): Pick<FigureAxis, "min" | "max" | "step"> {
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const rough = (greatest - least || Math.abs(greatest) / 10 || 1) / 7;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const margin = least === greatest ? 1 : 0;
  return {
    min: tidy((Math.floor(tidy(least / step)) - margin) * step),
    max: tidy((Math.ceil(tidy(greatest / step)) + margin) * step),
    step: tidy(step),
  };
}
