import { posix } from "node:path";
import { strToU8, zipSync } from "fflate";
import { areaAddress, quotedSheet } from "../input/addresses";
import type { Sheet } from "../report/sheet";
import { barsXml } from "./write-bars";
import type { Shared } from "./write-cells";
import { drawingXml } from "./write-chart";
import { scatterXml } from "./write-scatter";
import { Stylesheet } from "./write-styles";
import { tablesOf, tableXml } from "./write-table";
import { worksheetXml } from "./write-worksheet";
import { escaped, Numbering, RELATIONSHIPS, SPREADSHEET, tag } from "./write-xml";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The content type of each kind of part. The kind is also the name of a relationship to it. */
const CONTENT_TYPES = {
  officeDocument: "spreadsheetml.sheet.main",
  worksheet: "spreadsheetml.worksheet",
  styles: "spreadsheetml.styles",
  sharedStrings: "spreadsheetml.sharedStrings",
  table: "spreadsheetml.table",
  drawing: "drawing",
  chart: "drawingml.chart",
} as const;

/** A file in the package. It refers to its children as rId1, rId2 and so on. */
interface Part {
  readonly kind: keyof typeof CONTENT_TYPES;
  readonly path: string;
  readonly xml: string;
  readonly children?: readonly Part[];
}

/** The same sheets always give the same bytes. */
export function writeXlsx(sheets: readonly Sheet[]): Uint8Array {
  const workbook = workbookPart(sheets);
  const parts = withDescendants(workbook);
  const files: [string, string][] = [
    ["[Content_Types].xml", contentTypes(parts)],
    ["_rels/.rels", relationships([workbook])],
    ...parts.flatMap(filesOf),
  ];
  return zipSync(
    Object.fromEntries(files.map(([path, xml]) => [path, strToU8(DECLARATION + xml)])),
    { mtime: new Date(2000, 0, 1) },
  );
}

function workbookPart(sheets: readonly Sheet[]): Part {
  const shared: Shared = {
    styles: new Stylesheet(),
    strings: new Numbering(),
    tables: new Numbering(),
  };
  const worksheets = sheets.map((sheet, index) => worksheetPart(sheet, index + 1, shared));
  return {
    kind: "officeDocument",
    path: "xl/workbook.xml",
    xml: workbookXml(sheets),
    children: [
      ...worksheets,
      { kind: "styles", path: "xl/styles.xml", xml: shared.styles.xml() },
      { kind: "sharedStrings", path: "xl/sharedStrings.xml", xml: stringsXml(shared.strings) },
    ],
  };
}

/** Its tables are its first relationships, and its drawing the last. */
function worksheetPart(sheet: Sheet, number: number, shared: Shared): Part {
  const tables = tablesOf(sheet).map((table): Part => {
    const id = shared.tables.numberOf(table.table) + 1;
    return { kind: "table", path: `xl/tables/table${id}.xml`, xml: tableXml(table, id, sheet) };
  });
  const children = [...tables, ...drawingParts(sheet, number)];
  return {
    kind: "worksheet",
    path: `xl/worksheets/sheet${number}.xml`,
    xml: worksheetXml(sheet, number === 1, shared),
    children: children.length > 0 ? children : undefined,
  };
}

function drawingParts(sheet: Sheet, number: number): Part[] {
  const { charts = [], barCharts = [] } = sheet;
  const drawn = [
    ...charts.map((chart) => scatterXml(chart, sheet)),
    ...barCharts.map((chart) => barsXml(chart, sheet)),
  ];
  if (drawn.length === 0) return [];
  const children = drawn.map((xml, index): Part => ({
    kind: "chart",
    path: `xl/charts/chart${number}-${index + 1}.xml`,
    xml,
  }));
  const xml = drawingXml([...charts, ...barCharts]);
  return [{ kind: "drawing", path: `xl/drawings/drawing${number}.xml`, xml, children }];
}

function workbookXml(sheets: readonly Sheet[]): string {
  const tabs = sheets.map(({ name }, index) =>
    tag("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const names = sheets.flatMap(definedNames);
  return tag(
    "workbook",
    { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS },
    tag("bookViews", {}, tag("workbookView", { tabRatio: 800 })),
    tag("sheets", {}, tabs),
    names.length > 0 && tag("definedNames", {}, names),
  );
}

/** The sheet's own names, and those in which Excel keeps its filter and its repeated print rows. */
function definedNames(sheet: Sheet, localSheetId: number): string[] {
  const { name: tab, names = [], filter, fit, frozenRows } = sheet;
  const defined = names.map(({ name, block, table }) => {
    const cells = table ? `${table}[#All]` : areaAddress({ ...block, sheet: tab }, true);
    return tag("definedName", { name }, escaped(cells));
  });
  if (filter) {
    const attributes = { name: "_xlnm._FilterDatabase", localSheetId, hidden: true };
    defined.push(
      tag("definedName", attributes, escaped(areaAddress({ ...filter, sheet: tab }, true))),
    );
  }
  if (fit === "width" && frozenRows) {
    const rows = `${quotedSheet(tab)}!$${frozenRows}:$${frozenRows}`;
    defined.push(tag("definedName", { name: "_xlnm.Print_Titles", localSheetId }, escaped(rows)));
  }
  return defined;
}

function stringsXml({ items }: Numbering): string {
  return tag(
    "sst",
    { xmlns: SPREADSHEET },
    items.map((text) => tag("si", {}, tag("t", { "xml:space": "preserve" }, escaped(text)))),
  );
}

function withDescendants(part: Part): Part[] {
  return [part, ...(part.children ?? []).flatMap(withDescendants)];
}

function filesOf({ path, xml, children }: Part): [string, string][] {
  const own: [string, string] = [path, xml];
  return children
    ? [own, [path.replace(/[^/]+$/, "_rels/$&.rels"), relationships(children, path)]]
    : [own];
}

/** Each target is relative to the folder of the part at `from`, as Excel itself writes it. */
function relationships(targets: readonly Part[], from = ""): string {
  return tag(
    "Relationships",
    { xmlns: `${PACKAGE}/relationships` },
    targets.map(({ kind, path }, index) =>
      tag("Relationship", {
        Id: `rId${index + 1}`,
        Type: `${RELATIONSHIPS}/${kind}`,
        Target: posix.relative(posix.dirname(`/${from}`), `/${path}`),
      }),
    ),
  );
}

function contentTypes(parts: readonly Part[]): string {
  return tag(
    "Types",
    { xmlns: `${PACKAGE}/content-types` },
    tag("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
    parts.map(({ kind, path }) =>
      tag("Override", {
        PartName: `/${path}`,
        ContentType: `application/vnd.openxmlformats-officedocument.${CONTENT_TYPES[kind]}+xml`,
      }),
    ),
  );
}
