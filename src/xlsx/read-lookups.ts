import { parseBlock } from "../input/addresses";
import { dateCell, numberReader } from "../input/values/formats";
import type { Block, Cell, CellNote } from "../input/workbook";
import { type Attributes, isTrue, unescaped, visitXml, type XmlVisitor } from "./read-xml";
import type { Zip } from "./read-zip";

/** The number formats that Excel has built in for dates and times, East Asian ones included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

const BUILT_IN_PERCENTS = [9, 10];

/** What a cell's style adds to its value. */
export interface Style {
  readonly numberCell: (value: number) => Cell;
  readonly isStruck: boolean;
}

export interface Text {
  readonly text: string;
  /** Some run of it is struck out. */
  readonly isStruck: boolean;
}

/** Joins the runs of a rich text. The reading aids above Japanese text are no part of it. */
export class RichText implements XmlVisitor {
  private text = "";
  private isPhonetic = false;
  private isStruck = false;

  open(name: string, { val = "1" }: Attributes): void {
    if (name === "rPh") this.isPhonetic = true;
    else if (name === "strike") this.isStruck ||= isTrue(val);
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isPhonetic = false;
    else if (name === "t" && !this.isPhonetic) this.text += text;
  }

  take(): Text {
    const { text, isStruck } = this;
    [this.text, this.isStruck] = ["", false];
    return { text: unescaped(text), isStruck };
  }
}

export function readSharedStrings(zip: Zip, path: string): Text[] {
  const strings: Text[] = [];
  const richText = new RichText();
  visitXml(zip, path, {
    open(name, attributes) {
      richText.open(name, attributes);
    },
    close(name, text) {
      if (name === "si") strings.push(richText.take());
      else richText.close(name, text);
    },
  });
  return strings;
}

/** Excel keeps a threaded comment as a note too, under a preamble for its older versions. */
export function readNotes(zip: Zip, path: string): CellNote[] {
  const notes: CellNote[] = [];
  const richText = new RichText();
  let cell: Block | undefined;
  visitXml(zip, path, {
    open(name, attributes) {
      if (name === "comment") cell = parseBlock(attributes.ref ?? "");
      else richText.open(name, attributes);
    },
    close(name, text) {
      richText.close(name, text);
      if (name !== "comment") return;
      const words = richText.take().text.replace(/^\[[^]*?linkid=\d+\s*\S+:/, "");
      if (cell) notes.push({ row: cell.row, column: cell.column, text: words });
    },
  });
  return notes;
}

/** Each cell style. Dates count from `dateOffset` days after the start of 1900. */
export function readStyles(zip: Zip, path: string, dateOffset: number): Style[] {
  const formats = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let section = "";
  visitXml(zip, path, {
    open(name, { numFmtId, formatCode = "", fontId, val = "1" }) {
      const id = Number(numFmtId);
      if (["numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      else if (name === "numFmt" && section === "numFmts") formats.set(id, formatCode);
      else if (name === "font" && section === "fonts") struckFonts.push(false);
      else if (name === "strike" && section === "fonts")
        struckFonts[struckFonts.length - 1] = isTrue(val);
      else if (name === "xf" && section === "cellXfs") {
        const read = numberReader(formats.get(id) ?? builtInFormat(id));
        const numberCell =
          read === dateCell ? (days: number): Cell => dateCell(days + dateOffset) : read;
        styles.push({ numberCell, isStruck: struckFonts[Number(fontId)] === true });
      }
    },
  });
  return styles;
}

/** A format of the same kind. The built-in currencies are the reader's own, and so name none. */
function builtInFormat(id: number): string {
  if (BUILT_IN_PERCENTS.includes(id)) return "0%";
  return BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to) ? "yyyy-mm-dd" : "General";
}
