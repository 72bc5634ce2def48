import { covers, type Recording, type SheetData } from "./book";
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
    "IndentLevel",
    "WrapText",
  ],
  get: { Font: { set: ["Bold", "Italic", "Size", "Color"] }, Fill: { set: ["Color"] } },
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
  return { ...format, get: { ...format.get, Borders } };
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
