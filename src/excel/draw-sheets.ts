import type { Sheet, Style, Validation, Value } from "../report/sheet";
import { drawNames } from "./draw-names";
import { cellBlock, literal, rangeOf } from "./ranges";

/** A request carries a third more than its values, and Excel on the web allows it 5 MB. */
const BYTES_PER_REQUEST = 1_500_000;

export interface Drawing {
  readonly worksheet: Excel.Worksheet;
  readonly sheet: Sheet;
}

/** Leaves no trace of an earlier, longer result. Deleting cells would break users' formulas. */
export function clearSheet(worksheet: Excel.Worksheet): void {
  worksheet.autoFilter.remove();
  worksheet.freezePanes.unfreeze();
  const used = worksheet.getUsedRange();
  used.unmerge();
  used.rowHidden = false;
  used.columnHidden = false;
  used.format.useStandardHeight = true;
  const whole = worksheet.getRange();
  whole.conditionalFormats.clearAll();
  whole.clear();
}

/** Draws on empty sheets, all but their charts. The last request is left for the caller to send. */
export async function drawSheets(
  context: Excel.RequestContext,
  drawings: readonly Drawing[],
): Promise<void> {
  await writeValues(context, drawings);
  for (const { worksheet, sheet } of drawings) {
    layOut(worksheet, sheet);
    for (const { block, style } of sheet.styles) applyStyle(rangeOf(worksheet, block), style);
    for (const { block, colour } of sheet.shading ?? []) shade(rangeOf(worksheet, block), colour);
    for (const validation of sheet.validations ?? []) validate(worksheet, validation);
  }
  await drawNames(context, drawings);
  // Last, so that a formula is first calculated with all its names and values in place.
  drawings.forEach(writeFormulas);
}

async function writeValues(
  context: Excel.RequestContext,
  drawings: readonly Drawing[],
): Promise<void> {
  const encoder = new TextEncoder();
  let bytes = 0;
  for (const { worksheet, sheet } of drawings) {
    const columnCount = sheet.rows.reduce((widest, row) => Math.max(widest, row.length), 1);
    let waiting: Value[][] = [];
    for (const [index, row] of sheet.rows.entries()) {
      const values = Array.from({ length: columnCount }, (_, column) => {
        const cell = row[column] ?? "";
        return typeof cell === "object" ? "" : literal(cell);
      });
      waiting.push(values);
      bytes += encoder.encode(JSON.stringify(values)).length;
      const isFull = bytes > BYTES_PER_REQUEST;
      if (isFull || index === sheet.rows.length - 1) {
        const rowCount = waiting.length;
        const block = { row: index + 1 - rowCount, column: 0, rowCount, columnCount };
        rangeOf(worksheet, block).values = waiting;
        waiting = [];
      }
      if (isFull) {
        await context.sync();
        bytes = 0;
      }
    }
  }
}

function writeFormulas({ worksheet, sheet }: Drawing): void {
  sheet.rows.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      if (typeof cell !== "object") return;
      rangeOf(worksheet, cellBlock(row, column)).formulas = [[cell.formula]];
    });
  });
}

function layOut(worksheet: Excel.Worksheet, sheet: Sheet): void {
  sheet.columnWidths.forEach((characters, column) => {
    rangeOf(worksheet, cellBlock(0, column)).format.columnWidth = widthInPoints(characters);
  });
  worksheet.showGridlines = !sheet.hideGridlines;
  if (sheet.frozenRows) worksheet.freezePanes.freezeRows(sheet.frozenRows);
  if (sheet.filter) worksheet.autoFilter.apply(rangeOf(worksheet, sheet.filter));
  if (sheet.fit) {
    worksheet.pageLayout.orientation = sheet.portrait ? "Portrait" : "Landscape";
    // 0 pages is as many as it takes.
    const verticalFitToPages = sheet.fit === "page" ? 1 : 0;
    worksheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages };
    if (sheet.frozenRows) worksheet.pageLayout.setPrintTitleRows(`$1:$${sheet.frozenRows}`);
  }
}

/** A digit of the default font is 7 pixels wide, a cell pads it by 5, and a pixel is 3/4 point. */
function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

function applyStyle(range: Excel.Range, style: Style): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size) format.font.size = style.size;
  if (style.colour) format.font.color = style.colour;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.indent !== undefined) format.indentLevel = style.indent;
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.merge) {
    range.merge(true);
    format.verticalAlignment = "Top";
  }
  if (style.rowHeight) format.rowHeight = style.rowHeight;
  if (style.underline) {
    const border = format.borders.getItem("EdgeBottom");
    border.style = "Continuous";
    border.color = style.underline;
  }
  // Excel gives a single format to every cell of the range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
}

function shade(range: Excel.Range, colour: string): void {
  range.conditionalFormats.add("ColorScale").colorScale.criteria = {
    minimum: { type: "Number", formula: "0", color: "#FFFFFF" },
    maximum: { type: "Number", formula: "1", color: colour },
  };
}

function validate(worksheet: Excel.Worksheet, { block, choices, help }: Validation): void {
  const { dataValidation } = rangeOf(worksheet, block);
  if (choices) dataValidation.rule = { list: { inCellDropDown: true, source: choices.join() } };
  if (help) dataValidation.prompt = { showPrompt: true, title: help.title, message: help.text };
}
