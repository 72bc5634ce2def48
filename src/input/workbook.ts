/** A blank is `null` or `""`. */
export type Cell = string | number | boolean | null | LabelledNumber | UnusableCell;

/** A number whose format shows a unit or a currency beside it. `numberCell` makes one. */
export interface LabelledNumber {
  readonly kind: "number";
  readonly value: number;
  /** "TEU", "$", "weeks", or "%" beside a fraction. */
  readonly label: string;
}

/** An error value, a number formatted as a date, or a formula saved without its value. */
export interface UnusableCell {
  readonly kind: "error" | "date" | "uncalculated";
  /** What the user would recognise: "#N/A", "2026-01-02", "=B2*2". */
  readonly text: string;
}

/** A rectangle of cells. Rows and columns count from 0. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface Area extends Block {
  readonly sheet: string;
}

/** A workbook as Excel and an xlsx file can both give it. Each call may cost a round trip. */
export interface Workbook {
  catalogue(): Promise<Catalogue>;
  /** The same names in the same order, each with a plain address where Excel can work one out. */
  resolve?(names: readonly DefinedName[]): Promise<DefinedName[]>;
  /** The cells of each area, row by row. A short or missing row counts as blank. */
  read(areas: readonly Area[]): Promise<(readonly (readonly Cell[])[])[]>;
  /** How each area looks. Absent: values are all that there is. */
  marks?(areas: readonly Area[]): Promise<Marks[]>;
  /**
   * The merged blocks in each area. It stands apart since asking Excel may empty the undo list.
   * An earlier answer will do for a while: a merge only ever fills cells that are blank.
   * Undefined where Excel would not say.
   */
  merges?(areas: readonly Area[]): Promise<(readonly Block[])[] | undefined>;
}

/** What makes cells look switched off or out of date. Positions are the sheet's own. */
export interface Marks {
  /** Hidden by hand, by a filter or in a closed group. */
  readonly hiddenRows: readonly number[];
  readonly hiddenColumns: readonly number[];
  /** Cells whose text is struck out. */
  readonly struck: readonly Block[];
  /** Formulas in a file that asks to be calculated again. Excel itself has none. */
  readonly stale?: readonly Block[];
  /** The notes and comments on cells, where the host gives them. */
  readonly notes?: readonly CellNote[];
}

export interface CellNote extends Pick<Block, "row" | "column"> {
  readonly text: string;
}

export interface Catalogue {
  /** `used` spans every cell that has a value, and is absent on an empty sheet. */
  readonly sheets: readonly { readonly name: string; readonly used?: Area }[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly ExcelTable[];
  readonly manualCalculation: boolean;
}

export interface ExcelTable {
  readonly name: string;
  /** With the header row, if that is shown, and without the totals row. */
  readonly area: Area;
  /** A totals row stands just below the area. */
  readonly hasTotals?: boolean;
  /** The names of its columns, where the header row is switched off. */
  readonly hiddenHeader?: readonly string[];
}

export interface DefinedName {
  readonly name: string;
  /** The sheet of a sheet-scoped name. */
  readonly scope?: string;
  /** With or without its "=": `Lines!$A$1:$H$9`. */
  readonly formula: string;
}
