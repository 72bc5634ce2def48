import { isDateFormat } from "../input/values/formats";
import { unescaped, visitXml, type XmlVisitor } from "./read-xml";
import type { Zip } from "./read-zip";

/** The number formats that Excel has built in for dates and times, East Asian ones included. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** Joins the runs of a rich text. The reading aids above Japanese text are no part of it. */
export class RichText implements XmlVisitor {
  private text = "";
  private isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isPhonetic = false;
    else if (name === "t" && !this.isPhonetic) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return unescaped(text);
  }
}

export function readSharedStrings(zip: Zip, path: string): string[] {
  const strings: string[] = [];
  const richText = new RichText();
  visitXml(zip, path, {
    open(name) {
      richText.open(name);
    },
    close(name, text) {
      if (name === "si") strings.push(richText.take());
      else richText.close(name, text);
    },
  });
  return strings;
}

/** For each cell style, whether it shows a number as a date. */
export function readDateStyles(zip: Zip, path: string): boolean[] {
  const formats = new Map<number, string>();
  const styles: boolean[] = [];
  let section = "";
  visitXml(zip, path, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      else if (name === "numFmt" && section === "numFmts") formats.set(id, formatCode);
      else if (name === "xf" && section === "cellXfs") styles.push(isDate(id, formats.get(id)));
    },
  });
  return styles;
}

function isDate(id: number, format: string | undefined): boolean {
  if (format !== undefined) return isDateFormat(format);
  return BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to);
}
