import type { Block } from "../input/workbook";

/** A string is always text, whatever it looks like, and `""` is a blank. Numbers are finite. */
export type Value = string | number | boolean;

export interface Formula {
  /** In English, with its "=". It needs the add-in, so an xlsx file leaves the cell blank. */
  readonly formula: string;
}

/** A finished sheet. Excel and the xlsx writer draw it as it is, and decide nothing. */
export interface Sheet {
  readonly name: string;
  /** From A1 on. Rows may differ in length. */
  readonly rows: readonly (readonly (Value | Formula)[])[];
  /** In characters, from column A on. */
  readonly columnWidths: readonly number[];
  /** Applied in order, each over those before it. A handful per sheet, never one per row. */
  readonly styles: readonly { readonly block: Block; readonly style: Style }[];
  readonly frozenRows?: number;
  /** A table with its header row, to get filter buttons. */
  readonly filter?: Block;
  /** Fractions, shaded from white at 0 to `colour` at 1. */
  readonly shading?: readonly { readonly block: Block; readonly colour: string }[];
  readonly charts?: readonly Chart[];
  readonly barCharts?: readonly BarChart[];
  /** Prints one page wide; with "page", one page tall as well. */
  readonly fit?: "width" | "page";
  /** With `fit`. Absent: it prints in landscape. */
  readonly portrait?: boolean;
  readonly hideGridlines?: boolean;
  readonly names?: readonly NamedBlock[];
  readonly validations?: readonly Validation[];
}

/** A workbook-scoped name, for an input sheet. */
export interface NamedBlock {
  readonly name: string;
  readonly block: Block;
  /**
   * Makes the block an Excel table of this other name, with no style or filter buttons, and points
   * `name` at `table[#All]` so that both grow. The block's first row holds distinct texts, and at
   * least one row follows it.
   */
  readonly table?: string;
}

/** Colours are "#RRGGBB". */
export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  /** Steps in from the edge that the text is aligned to. */
  readonly indent?: number;
  readonly wrap?: boolean;
  /** Joins the cells of each row of the block, so that a sentence can wrap across columns from the top. */
  readonly merge?: boolean;
  /** In points. Excel does not fit the height of merged cells. */
  readonly rowHeight?: number;
  /** The colour of a thin line under the block. */
  readonly underline?: string;
  readonly numberFormat?: string;
}

export interface Validation {
  readonly block: Block;
  /** The drop-down list. */
  readonly choices?: readonly string[];
  /** Shown when the cell is selected: at most 32 and 255 characters. */
  readonly help?: { readonly title: string; readonly text: string };
}

/** A scatter chart whose data is on the same sheet. A blank y leaves a gap. */
export interface Chart {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly ChartSeries[];
  /** The cells that it covers. */
  readonly position: Block;
}

export interface Axis {
  readonly title: string;
  readonly numberFormat: string;
  readonly min?: number;
  readonly max?: number;
  /** The distance between labels. */
  readonly step?: number;
}

export interface ChartSeries {
  readonly name: string;
  readonly x: Block;
  readonly y: Block;
  readonly colour: string;
  /** A line through small markers, or large markers alone. */
  readonly look: "curve" | "marker";
}

/** Upright bars from 0, each labelled with its value. Its data is on the same sheet. */
export interface BarChart {
  readonly title: string;
  /** One column each. */
  readonly labels: Block;
  readonly values: Block;
  /** One per bar. */
  readonly colours: readonly string[];
  /** Of the axis and of the bars' labels. */
  readonly numberFormat: string;
  /** The cells that it covers. */
  readonly position: Block;
}
