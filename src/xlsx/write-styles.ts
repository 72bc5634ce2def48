import type { Style } from "../report/sheet";
import { argb, list, Numbering, SPREADSHEET, tag } from "./write-xml";

/** The numbers below this are Excel's built-in formats. */
const FIRST_OWN_FORMAT = 164;

const PLAIN = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

/** The cell formats of a workbook, gathered while its sheets are written. */
export class Stylesheet {
  private readonly numberFormats = new Numbering();
  private readonly fonts = new Numbering(font({}));
  // Excel takes the first two fills to be these, whatever the file says.
  private readonly fills = new Numbering(
    ...["none", "gray125"].map((patternType) =>
      tag("fill", {}, tag("patternFill", { patternType })),
    ),
  );
  private readonly borders = new Numbering(border({}));
  private readonly cellFormats = new Numbering(tag("xf", { ...PLAIN, xfId: 0 }));

  /** With `quoted`, text that looks like a number or a formula stays text when it is edited. */
  numberOf(style: Style, quoted: boolean): number {
    if (Object.keys(style).length === 0 && !quoted) return 0;
    const { numberFormat, fill, align, indent, wrap, merge } = style;
    const attributes = {
      numFmtId: numberFormat ? FIRST_OWN_FORMAT + this.numberFormats.numberOf(numberFormat) : 0,
      fontId: this.fonts.numberOf(font(style)),
      fillId: fill ? this.fills.numberOf(solid(fill)) : 0,
      borderId: this.borders.numberOf(border(style)),
      xfId: 0,
      quotePrefix: quoted || undefined,
      applyNumberFormat: true,
      applyFont: true,
      applyFill: true,
      applyBorder: true,
      applyAlignment: true,
    };
    // A paragraph may get a line more than it needs, which is better left under it.
    const vertical = merge ? "top" : undefined;
    const alignment = tag("alignment", { horizontal: align, vertical, wrapText: wrap, indent });
    return this.cellFormats.numberOf(tag("xf", attributes, alignment));
  }

  xml(): string {
    const numberFormats = this.numberFormats.items.map((formatCode, index) =>
      tag("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode }),
    );
    return tag(
      "styleSheet",
      { xmlns: SPREADSHEET },
      list("numFmts", numberFormats),
      list("fonts", this.fonts.items),
      list("fills", this.fills.items),
      list("borders", this.borders.items),
      list("cellStyleXfs", [tag("xf", PLAIN)]),
      list("cellXfs", this.cellFormats.items),
      list("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    );
  }
}

function font({ bold, italic, size = 11, colour }: Style): string {
  return tag(
    "font",
    {},
    bold && tag("b"),
    italic && tag("i"),
    tag("sz", { val: size }),
    colour && tag("color", { rgb: argb(colour) }),
    tag("name", { val: "Calibri" }),
    tag("family", { val: 2 }),
  );
}

function solid(colour: string): string {
  const foreground = tag("fgColor", { rgb: argb(colour) });
  return tag("fill", {}, tag("patternFill", { patternType: "solid" }, foreground));
}

function border({ underline }: Style): string {
  const bottom = underline
    ? tag("bottom", { style: "thin" }, tag("color", { rgb: argb(underline) }))
    : tag("bottom");
  return tag("border", {}, tag("left"), tag("right"), tag("top"), bottom, tag("diagonal"));
}
