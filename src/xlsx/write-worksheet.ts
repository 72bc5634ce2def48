import { blockAddress } from "../input/addresses";
import type { Sheet, Validation } from "../report/sheet";
import { extentOf, rowsXml, type Shared } from "./write-cells";
import { tablesOf } from "./write-table";
import { argb, escaped, list, RELATIONSHIPS, SPREADSHEET, tag } from "./write-xml";

/** In inches. */
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };

/** The elements stand in the schema's order. In any other, Excel calls the file damaged. */
export function worksheetXml(sheet: Sheet, isFirst: boolean, shared: Shared): string {
  const { fit, filter, columnWidths, validations = [], charts = [], barCharts = [] } = sheet;
  const tables = tablesOf(sheet).map((_, index) => tag("tablePart", { "r:id": `rId${index + 1}` }));
  const orientation = sheet.portrait ? "portrait" : "landscape";
  const columns = columnWidths.map((characters, index) =>
    // The file's width includes the cell's padding.
    tag("col", { min: index + 1, max: index + 1, width: characters + 0.71, customWidth: true }),
  );
  return tag(
    "worksheet",
    { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS },
    fit && tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true })),
    tag("dimension", { ref: blockAddress(extentOf(sheet)) }),
    tag("sheetViews", {}, view(sheet, isFirst)),
    tag("sheetFormatPr", { defaultRowHeight: 15 }),
    columns.length > 0 && tag("cols", {}, columns),
    tag("sheetData", {}, rowsXml(sheet, shared)),
    filter && tag("autoFilter", { ref: blockAddress(filter) }),
    list("mergeCells", merges(sheet)),
    shading(sheet),
    list("dataValidations", validations.map(validation)),
    tag("pageMargins", MARGINS),
    fit && tag("pageSetup", { fitToHeight: fit === "page" ? 1 : 0, orientation }),
    charts.length + barCharts.length > 0 && tag("drawing", { "r:id": `rId${tables.length + 1}` }),
    list("tableParts", tables),
  );
}

function view({ frozenRows, hideGridlines }: Sheet, tabSelected: boolean): string {
  const frozen = frozenRows
    ? tag("pane", {
        ySplit: frozenRows,
        topLeftCell: `A${frozenRows + 1}`,
        activePane: "bottomLeft",
        state: "frozen",
      })
    : "";
  const showGridLines = hideGridlines ? false : undefined;
  return tag("sheetView", { showGridLines, tabSelected, workbookViewId: 0 }, frozen);
}

function merges({ styles }: Sheet): string[] {
  return styles
    .filter(({ block, style }) => style.merge && block.columnCount > 1)
    .flatMap(({ block }) =>
      Array.from({ length: block.rowCount }, (_, step) =>
        tag("mergeCell", { ref: blockAddress({ ...block, row: block.row + step, rowCount: 1 }) }),
      ),
    );
}

function shading({ shading = [] }: Sheet): string[] {
  return shading.map(({ block, colour }, index) => {
    const scale = tag(
      "colorScale",
      {},
      [0, 1].map((val) => tag("cfvo", { type: "num", val })),
      ["#FFFFFF", colour].map((end) => tag("color", { rgb: argb(end) })),
    );
    const rule = tag("cfRule", { type: "colorScale", priority: index + 1 }, scale);
    return tag("conditionalFormatting", { sqref: blockAddress(block) }, rule);
  });
}

function validation({ block, choices, help }: Validation): string {
  const attributes = {
    type: choices && "list",
    allowBlank: true,
    showInputMessage: true,
    showErrorMessage: true,
    promptTitle: help?.title,
    prompt: help?.text,
    sqref: blockAddress(block),
  };
  const source = choices && `"${choices.join().replaceAll('"', '""')}"`;
  return tag("dataValidation", attributes, source && tag("formula1", {}, escaped(source)));
}
