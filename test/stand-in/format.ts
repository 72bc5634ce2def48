import type { Block } from "../../src/input/workbook";
import { covers, formatAt, grid, type Recording, type SheetData } from "./book";
import { recorded, refuse, type HostObject } from "./protocol";
import type { Cells } from "./references";

/** Settable properties, and the objects beneath, of something that is only remembered. */
export interface Outline {
  readonly set?: readonly string[];
  readonly get?: Readonly<Record<string, Outline>>;
}

/** An object that passes on whatever is set in or beneath it, under a name such as `Font.Bold`. */
export function recorder(
  type: string,
  sheet: SheetData,
  outline: Outline,
  record: (name: string, value: unknown) => void,
): HostObject {
  const beneath = Object.entries(outline.get ?? {}).map(([part, inner]) => [
    part,
    () =>
      recorder(`${type}.${part}`, sheet, inner, (name, value) => record(`${part}.${name}`, value)),
  ]);
  return {
    type,
    locked: () => sheet.protected === true,
    set: recorded(outline.set ?? [], record),
    get: Object.fromEntries(beneath),
  };
}

const RANGE_FORMAT: Outline = {
  set: [
    "ColumnWidth",
    "RowHeight",
    "UseStandardHeight",
    "HorizontalAlignment",
    "VerticalAlignment",
    "IndentLevel",
    "WrapText",
  ],
  get: {
    Font: { set: ["Bold", "Italic", "Size", "Color", "Strikethrough"] },
    Fill: { set: ["Color"] },
  },
};

export function rangeFormat({ sheet, block }: Cells): HostObject {
  const record = (property: string, value: unknown) =>
    void sheet.formats.push(
      property === "UseStandardHeight"
        ? { block, property: "RowHeight", value: undefined }
        : { block, property, value },
    );
  const border = (edge: string) =>
    recorder("RangeBorder", sheet, { set: ["Style", "Color"] }, (name, value) =>
      record(`${edge}.${name}`, value),
    );
  const format = recorder("RangeFormat", sheet, RANGE_FORMAT, record);
  const Borders = () => ({ type: "RangeBorderCollection", item: border });
  const Font = () => ({
    ...(format.get?.Font() as HostObject),
    get: { Strikethrough: () => uniform(block, (row, column) => isStruck(sheet, row, column)) },
  });
  return { ...format, get: { ...format.get, Borders, Font } };
}

function isStruck(sheet: SheetData, row: number, column: number): boolean {
  return formatAt(sheet, row, column, "Font.Strikethrough") === true;
}

export function isHidden({ formats }: SheetData, kind: "Row" | "Column", index: number): boolean {
  const last = formats.findLast(
    ({ block, property }) =>
      property === `${kind}Hidden` &&
      (kind === "Row" ? covers(block, index, block.column) : covers(block, block.row, index)),
  );
  return last?.value === true;
}

/** What all cells have in common, or null where they differ. */
export function uniform(block: Block, each: (row: number, column: number) => boolean) {
  const values = grid(block, each).flat();
  return values.every((value) => value === values[0]) ? values[0] : null;
}

const CONDITIONAL_FORMAT: Outline = {
  get: {
    ColorScale: { set: ["Criteria"] },
    Custom: {
      get: { Rule: { set: ["Formula"] }, Format: { get: { Font: { set: ["Color", "Bold"] } } } },
    },
  },
};

export function conditionalFormats({ sheet, block }: Cells): HostObject {
  return {
    type: "ConditionalFormatCollection",
    locked: () => sheet.protected === true,
    change: {
      Add: (type: string) => {
        const format: Recording = { block, properties: { Type: type } };
        sheet.conditionalFormats.push(format);
        return recorder("ConditionalFormat", sheet, CONDITIONAL_FORMAT, (name, value) => {
          format.properties[name] = value;
        });
      },
      ClearAll: () => {
        sheet.conditionalFormats = sheet.conditionalFormats.filter(
          (format) => !covers(block, format.block.row, format.block.column),
        );
      },
    },
  };
}

export function dataValidation({ sheet, block }: Cells): HostObject {
  return recorder("DataValidation", sheet, { set: ["Rule", "Prompt"] }, (name, value) => {
    const { title = "", message = "" } = value as { title?: string; message?: string };
    if (title.length > 32 || message.length > 255) refuse("InvalidArgument", "Prompt too long.");
    sheet.validations.push({ block, properties: { [name]: value } });
  });
}
