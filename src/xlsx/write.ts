import { posix } from "node:path";
import { strToU8, zipSync } from "fflate";
import { areaAddress, quotedSheet } from "../input/addresses";
import type { Sheet } from "../report/sheet";
import type { Shared } from "./write-cells";
import { chartXml, drawingXml } from "./write-chart";
import { Stylesheet } from "./write-styles";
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
  const shared: Shared = { styles: new Stylesheet(), strings: new Numbering() };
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

function worksheetPart(sheet: Sheet, number: number, shared: Shared): Part {
  const { charts = [] } = sheet;
  const drawing: Part = {
    kind: "drawing",
    path: `xl/drawings/drawing${number}.xml`,
    xml: drawingXml(charts),
    children: charts.map((chart, index) => ({
      kind: "chart",
      path: `xl/charts/chart${number}-${index + 1}.xml`,
      xml: chartXml(chart, sheet),
    })),
  };
  return {
    kind: "worksheet",
    path: `xl/worksheets/sheet${number}.xml`,
    xml: worksheetXml(sheet, number === 1, shared),
    children: charts.length > 0 ? [drawing] : undefined,
  };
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
  const defined = names.map(({ name, block }) =>
    tag("definedName", { name }, escaped(areaAddress({ ...block, sheet: tab }, true))),
  );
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
