import { isBlankOrZero, textOf } from "../grid";
import { type Alias, type Aliases, isIgnored } from "../vocabulary/aliases";
import { COLUMNS } from "../vocabulary/columns";
import { containerCode } from "../vocabulary/container-codes";
import { type HeaderReader, headerReader, type Meaning } from "../vocabulary/header-words";
import { conversionOf } from "../vocabulary/quantities";
import type { Schema } from "../vocabulary/schemas";
import { PIVOT_CAPTION } from "../vocabulary/signals";
import { unitIn } from "../vocabulary/units";
import { wordsOf } from "../vocabulary/words";
import type { View } from "./view";

/** All that gives a header its meaning. */
export interface Lexicon {
  readonly schema: Schema;
  readonly aliases?: Aliases;
  /** The names by which Aliases may refer to this table. */
  readonly tableNames?: readonly string[];
  /** The types that may stand in a header, as sizes may. */
  readonly typeNames?: readonly string[];
}

/** What stands over one column, however many rows it takes. */
export interface Heading {
  readonly position: number;
  /** The lowest row in which it has a cell. */
  readonly row: number;
  /** Its cells from the top down, on one line. */
  readonly text: string;
  /** Its top cell, where it has several. */
  readonly group?: string;
  readonly meaning?: Meaning;
  readonly alias?: Alias;
}

/** The rows that a header takes. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

interface Part {
  readonly row: number;
  readonly text: string;
  /** Taken from a cell further left that is not merged with this one. */
  readonly isSpread: boolean;
}

/** Reads the rows of a header column by column. */
export class HeadingReader {
  private readonly read: HeaderReader;

  constructor(
    readonly view: View,
    readonly lexicon: Lexicon,
  ) {
    this.read = headerReader(lexicon.schema, lexicon.typeNames);
  }

  /** Whether a row names a column, and so may be part of a header. */
  namesColumn(row: number): boolean {
    return this.view.columnsOf(row).some((column) => this.namesColumnAt(row, column));
  }

  headings(band: Band, columns = this.columnsOf(band)): Heading[] {
    const headings: Heading[] = [];
    let left: Part[] = [];
    for (const position of columns) {
      const parts = this.partsAt(band, position, left);
      const heading = parts.length > 0 ? this.heading(position, parts) : undefined;
      // A header that is merged across with nothing under it heads one column, unless that runs on.
      const isWidened = this.isMergedFromLeft(heading?.row ?? band.bottom, position);
      if (heading && (!isWidened || heading.meaning?.column.runsOn)) headings.push(heading);
      left = parts;
    }
    return headings;
  }

  namesColumnAt(row: number, column: number): boolean {
    const cell = this.view.cell(row, column);
    if (typeof cell !== "string" || containerCode(cell)) return false;
    return (this.aliasFor(textOf(cell)) ?? this.read(cell)) !== undefined;
  }

  private columnsOf({ top, bottom }: Band): number[] {
    let widest: number[] = [];
    for (let row = top; row <= bottom; row++) {
      const columns = this.view.columnsOf(row);
      if (columns.length > widest.length) widest = columns;
    }
    const last = widest.at(-1) ?? 0;
    for (let next = last + 1; this.isMergedFromLeft(bottom, next); next++) widest.push(next);
    return widest;
  }

  private isMergedFromLeft(row: number, column: number): boolean {
    return (this.view.mergeAt(row, column)?.column ?? column) < column;
  }

  private partsAt({ top, bottom }: Band, column: number, left: readonly Part[]): Part[] {
    const parts: Part[] = [];
    for (let row = top; row <= bottom; row++) {
      const merge = this.view.mergeAt(row, column);
      if (merge && merge.row < row && row > top) continue;
      const cell = this.view.cell(row, merge?.column ?? column);
      // A label centred across columns, or merged in a range whose merges are not known.
      const spread =
        row < bottom &&
        parts.every(({ isSpread }) => isSpread) &&
        left.length > 1 &&
        !this.view.mergeAt(row, column - 1)
          ? left.find((part) => part.row === row)
          : undefined;
      if (row < bottom && this.isCaption(row, column)) continue;
      if (!isBlankOrZero(cell)) {
        parts.push({ row, text: typeof cell === "string" ? cell : textOf(cell), isSpread: false });
      } else if (spread) {
        parts.push({ ...spread, isSpread: true });
      }
    }
    return parts.some(({ isSpread }) => !isSpread) ? parts : [];
  }

  /** A pivot table prints the names of its fields over the sizes that run across. */
  private isCaption(row: number, column: number): boolean {
    const [text, below] = [
      textOf(this.view.cell(row, column)),
      textOf(this.view.cell(row + 1, column)),
    ];
    return (
      (PIVOT_CAPTION.test(text) && !this.read(text)) ||
      (containerCode(below) !== undefined && this.read(text)?.column === COLUMNS.type)
    );
  }

  private heading(position: number, all: readonly Part[]): Heading {
    const own = all.filter(({ isSpread }) => !isSpread);
    const wide = this.headingOf(position, all);
    if (own.length === all.length) return wide;
    const narrow = this.headingOf(position, own);
    const suits = ({ aside, unit, column }: Meaning): boolean =>
      aside === undefined &&
      (column.quantity ? conversionOf(unit, column.quantity) !== undefined : true);
    const needsGroup = !narrow.meaning || containerCode(narrow.text) !== undefined;
    return !narrow.alias && (needsGroup || wide.alias || (wide.meaning && suits(wide.meaning)))
      ? wide
      : narrow;
  }

  private headingOf(position: number, parts: readonly Part[]): Heading {
    const lines = parts.map(({ text }) => text).filter((text) => /[^\s\p{Pd}]/u.test(text));
    const text = textOf(lines.join(" "));
    const alias = this.aliasFor(text) ?? this.aliasFor(textOf(lines.at(-1) ?? ""));
    return {
      position,
      row: parts.at(-1)?.row ?? 0,
      text,
      group: lines.length > 1 ? lines[0] : undefined,
      alias,
      meaning: alias ? this.aliased(alias, text) : this.read(lines.join("\n")),
    };
  }

  private aliasFor(text: string): Alias | undefined {
    const { aliases, tableNames = [] } = this.lexicon;
    const alias = aliases?.find(text, ...tableNames);
    // A row that names no table may be about a port, or about a header in another table.
    return alias && (alias.table !== "" || isIgnored(alias) || this.read(alias.means))
      ? alias
      : undefined;
  }

  /** Where Aliases gives no unit, one that the header states still holds. */
  private aliased(alias: Alias, text: string): Meaning | undefined {
    const meaning = this.read(alias.means);
    if (!meaning?.column.quantity) return meaning;
    const stated = this.read(text)?.unit ?? unitIn(wordsOf(/[([（/].*/.exec(text)?.[0] ?? "")).unit;
    const { currency } = stated;
    return {
      ...meaning,
      unit: alias.unit
        ? { ...(currency !== undefined && { currency }), ...alias.unit }
        : { ...stated, ...meaning.unit },
    };
  }
}
