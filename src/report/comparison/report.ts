import type { Settings } from "../../contract/settings";
import type { Format } from "../formats";
import type { ChartSeries, Value } from "../sheet";
import { type Table, withHeader } from "../table";

/** A study or a set of scenarios, ready for a sheet, the pane or the terminal. */
export interface StudyReport {
  readonly title: string;
  /** What it shows, in a sentence or two. */
  readonly finding: string;
  /** Absent where its rows differ in that. */
  readonly boxes?: Settings["boxes"];
  readonly table: Table;
  /** A second, smaller table: the ranges of the curves, or the recommended exchange. */
  readonly detail?: TitledTable;
  /** Absent where the study has none, or no point has a plan. */
  readonly figure?: Figure;
  readonly notes: readonly string[];
}

export interface TitledTable {
  readonly title: string;
  readonly table: Table;
}

/** A scatter chart. */
export interface Figure {
  readonly title: string;
  readonly x: FigureAxis;
  readonly y: FigureAxis;
  readonly series: readonly Series[];
}

export interface FigureAxis {
  /** With its unit. */
  readonly title: string;
  readonly format: Format;
  /** The column of the report's table that holds these values. */
  readonly column: number;
  /** Round numbers that take in every point. */
  readonly min: number;
  readonly max: number;
  /** The distance between labels, so that long figures do not run into each other. */
  readonly step: number;
}

export interface Series {
  readonly name: string;
  readonly look: ChartSeries["look"];
  readonly colour: string;
  /** A point with no `y` is a hole. */
  readonly points: readonly { readonly x: number; readonly y?: number }[];
  /** The table's row that holds the first point. Absent where the table lacks these points. */
  readonly firstRow?: number;
  /** The table's column that holds its `y`, where that is not the axis's own. */
  readonly column?: number;
}

/** What =SLOTPLAN.STUDY spills: the table, and after a blank column its detail. */
export function studyRows({ table, detail }: StudyReport): Value[][] {
  const left = withHeader(table);
  if (!detail) return left;
  const right = withHeader(detail.table);
  const blanks = ({ columns }: Table): Value[] => columns.map(() => "");
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) => [
    ...(left[row] ?? blanks(table)),
    "",
    ...(right[row] ?? blanks(detail.table)),
  ]);
}
