import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { labelKey } from "../vocabulary/spelling";
import { type Claim, claimKey } from "./claims";
import { type Header, headerOf, headersInRow, isComplete } from "./header";
import { HeadingReader, type Lexicon } from "./headings";
import type { View } from "./view";

/** The table's own header again, one that differs from it, or that of a table of another kind. */
export type HeaderKind = "header" | "other header" | "another table";

/** Tells the headers that stand among a table's rows. `figures` are its columns of numbers. */
export class LaterHeaders {
  private readonly span: number[];
  private readonly headings: HeadingReader;

  constructor(
    private readonly view: View,
    private readonly header: Header,
    lexicon: Lexicon,
    private readonly figures: readonly number[],
    private readonly labelCount: number,
  ) {
    this.span = header.headings.map(({ position }) => position);
    this.headings = new HeadingReader(view, lexicon);
  }

  kindOf(row: number, followsGap: boolean): HeaderKind | undefined {
    const { claims } = this.headerAt(row);
    const isOwn = (claim: Claim): boolean =>
      this.header.claims.some((own) => signature(own) === signature(claim));
    if (claims.length === this.header.claims.length && claims.every(isOwn)) return "header";
    const [other] = headersInRow(this.view, row, this.span);
    const isOfOtherKind =
      other &&
      isComplete(other) &&
      other.schema.name !== this.header.schema.name &&
      other.claims.length >= claims.length;
    const labelsAgain = claims.filter(({ column }) => this.header.schema.labels.includes(column));
    if (!isOfOtherKind && labelsAgain.length >= Math.max(2, this.labelCount)) return "other header";
    if (this.figures.length === 0) return isOfOtherKind && followsGap ? "another table" : undefined;
    return isOfOtherKind || (other && followsGap) ? "another table" : undefined;
  }

  repeatsHeader(row: number): boolean {
    const { view, header, span } = this;
    for (let own = header.top; own <= header.bottom; own++) {
      const isSame = (column: number): boolean => {
        const [cell, original] = [view.cell(row, column), view.cell(own, column)];
        return (
          cell === original ||
          (typeof cell === typeof original &&
            typeof cell === "string" &&
            cell.length === textOf(original).length &&
            labelKey(cell) === labelKey(textOf(original)))
        );
      };
      if (this.figures.every(isSame) && span.every(isSame)) return true;
    }
    return false;
  }

  /** A form may number its columns: (1), (2), (3). */
  numbersColumns(row: number): boolean {
    const text = (column: number): string =>
      textOf(this.view.cell(row, column)).replace(/[()[\]-]/g, "");
    return (
      this.span.length > 3 && this.span.every((column, index) => text(column) === String(index + 1))
    );
  }

  refuseOtherHeader(row: number, log: ProblemLog): void {
    const again = this.headerAt(row);
    const changed = this.header.claims.find(
      (claim) => !again.claims.some((other) => signature(other) === signature(claim)),
    );
    const position =
      changed?.position ??
      again.claims.find(
        (other) => !this.header.claims.some((own) => own.position === other.position),
      )?.position ??
      0;
    const first = this.header.headings.find((heading) => heading.position === position)?.text ?? "";
    const message = `A second header of ${this.view.grid.name} has ${quoted(this.view.cell(row, position))} here, where the first has ${quoted(first)}. Give both blocks the same columns, in the same units.`;
    log.error(this.view.spot(row, position), message);
  }

  private headerAt(row: number): Header {
    const band = { top: row, bottom: row };
    return headerOf(this.header.schema, band, this.headings.headings(band, this.span));
  }
}

function signature(claim: Claim): string {
  return `${claim.position} ${claimKey(claim)} ${JSON.stringify(claim.unit)}`;
}
