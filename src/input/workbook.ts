/** A blank is `null` or `""`. */
export type Cell = string | number | boolean | null | UnusableCell;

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
  /** The cells of each area, row by row. A short or missing row counts as blank. */
  read(areas: readonly Area[]): Promise<(readonly (readonly Cell[])[])[]>;
}

export interface Catalogue {
  /** `used` spans every cell that has a value, and is absent on an empty sheet. */
  readonly sheets: readonly { readonly name: string; readonly used?: Area }[];
  readonly names: readonly DefinedName[];
  /** Each area has the header row and lacks the totals row. */
  readonly tables: readonly { readonly name: string; readonly area: Area }[];
  readonly manualCalculation: boolean;
}

export interface DefinedName {
  readonly name: string;
  /** The sheet of a sheet-scoped name. */
  readonly scope?: string;
  /** In English, with or without its "=": `Lines!$A$1:$H$9`. */
  readonly formula: string;
}
