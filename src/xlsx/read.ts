import { parseBlock } from "../input/addresses";
import type { Area, Catalogue, DefinedName, ExcelTable, Workbook } from "../input/workbook";
import { damaged, UnreadableFile } from "./read-error";
import { readNotes, readStyles, readSharedStrings } from "./read-lookups";
import { readSheet, SheetCells, startingIn, uncalculated } from "./read-sheet";
import {
  type Attributes,
  isTrue,
  localName,
  relationshipsOf,
  unescaped,
  visitXml,
} from "./read-xml";
import { HAS_PASSWORD, Zip } from "./read-zip";

export { UnreadableFile };

/** What workbook.xml says. */
interface Contents {
  readonly sheets: { readonly name: string; readonly id?: string }[];
  readonly names: DefinedName[];
  properties: Attributes;
  calculation: Attributes;
}

const SAVE_AS = "Open it in Excel and save it as an Excel Workbook (.xlsx).";
const DAYS_FROM_1900_TO_1904 = 1462;
/** The old binary container, which also wraps an xlsx file that has a password. */
const COMPOUND_FILE = "d0cf11e0";

/** Reads an xlsx or xlsm file. Throws `UnreadableFile`, and nothing once it has returned. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  const zip = openZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  const mainPart = mainPartOf(zip);
  const contents = readContents(zip, mainPart);
  const related = relationshipsOf(zip, mainPart);
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (wanted) => related.find(({ type, path }) => type === wanted && zip.has(path))?.path,
  );
  const dateOffset = isTrue(contents.properties.date1904) ? DAYS_FROM_1900_TO_1904 : 0;
  const context = {
    strings: strings === undefined ? [] : readSharedStrings(zip, strings),
    styles: styles === undefined ? [] : readStyles(zip, styles, dateOffset),
    isStale: isTrue(contents.calculation.fullCalcOnLoad),
  };

  const sheets = new Map<string, SheetCells>();
  const tables: ExcelTable[] = [];
  const parts = new Map(related.map((part) => [part.id, part]));
  for (const { name, id = "" } of contents.sheets) {
    const part = parts.get(id);
    // A hidden macro module is listed as a sheet, with no part of its own.
    if (!part && id !== "") throw damaged(`the sheet ${name} is missing`);
    const path = part?.type === "worksheet" ? part.path : undefined;
    const sheet = path === undefined ? new SheetCells() : readSheet(zip, path, context);
    sheets.set(name, sheet);
    for (const own of path === undefined ? [] : relationshipsOf(zip, path)) {
      if (own.type === "table") tables.push(...readTable(zip, own.path, name));
      else if (own.type === "comments" && zip.has(own.path))
        sheet.marks.notes = readNotes(zip, own.path);
    }
  }
  if (context.isStale) distrustPlaceholders([...sheets.values()]);

  const catalogue: Catalogue = {
    sheets: [...sheets].map(([name, cells]) => {
      const used = cells.used();
      return used ? { name, used: { sheet: name, ...used } } : { name };
    }),
    names: contents.names,
    tables,
    manualCalculation: contents.calculation.calcMode === "manual",
  };
  const sheetOf = ({ sheet }: Area): SheetCells => sheets.get(sheet) ?? new SheetCells();
  return {
    catalogue: () => Promise.resolve(catalogue),
    read: (areas) => Promise.resolve(areas.map((area) => sheetOf(area).read(area))),
    marks: (areas) => Promise.resolve(areas.map((area) => sheetOf(area).marksIn(area))),
    merges: (areas) => Promise.resolve(areas.map((area) => startingIn(area, sheetOf(area).merges))),
  };
}

function openZip(bytes: Buffer): Zip {
  if (bytes.length === 0) throw new UnreadableFile("The file is empty. Get a new copy.");
  if (bytes.toString("latin1", 0, 2) === "PK") return new Zip(bytes);
  if (bytes.toString("hex", 0, 4) !== COMPOUND_FILE) {
    throw new UnreadableFile(
      `The file is not an xlsx workbook. It may be CSV or other text. ${SAVE_AS}`,
    );
  }
  if (bytes.includes("EncryptedPackage", 0, "utf16le")) throw new UnreadableFile(HAS_PASSWORD);
  throw new UnreadableFile(
    `The file is not an xlsx workbook: it is in the old .xls format, or has a password. ${SAVE_AS}`,
  );
}

function mainPartOf(zip: Zip): string {
  const path = relationshipsOf(zip, "").find(({ type }) => type === "officeDocument")?.path;
  if (path !== undefined && /\.xml$/i.test(path) && !/^(word|ppt)\//.test(path)) return path;
  const what = path?.endsWith(".bin")
    ? "a binary workbook (.xlsb)"
    : zip.has("content.xml")
      ? "an OpenDocument file"
      : "a zip file of another kind";
  throw new UnreadableFile(`The file is not an xlsx workbook, but ${what}. ${SAVE_AS}`);
}

function readContents(zip: Zip, path: string): Contents {
  const contents: Contents = { sheets: [], names: [], properties: {}, calculation: {} };
  let defined: Attributes = {};
  visitXml(zip, path, {
    open(element, attributes) {
      if (element === "sheet") {
        const id = Object.entries(attributes).find(([name]) => localName(name) === "id")?.[1];
        contents.sheets.push({ name: unescaped(attributes.name ?? ""), id });
      } else if (element === "definedName") defined = attributes;
      else if (element === "calcPr") contents.calculation = attributes;
      else if (element === "workbookPr")
        contents.properties = { ...contents.properties, ...attributes };
    },
    close(element, formula) {
      if (element !== "definedName" || defined.name === undefined) return;
      const scope = contents.sheets[Number(defined.localSheetId)]?.name;
      contents.names.push({
        name: defined.name,
        formula: unescaped(formula),
        ...(scope !== undefined && { scope }),
      });
    },
  });
  return contents;
}

function readTable(zip: Zip, path: string, sheet: string): ExcelTable[] {
  let table: Attributes = {};
  const columns: string[] = [];
  visitXml(zip, path, {
    open(element, attributes) {
      if (element === "table") table = attributes;
      else if (element === "tableColumn") columns.push(unescaped(attributes.name ?? ""));
    },
  });
  const { displayName, name = "", ref = "", totalsRowCount, headerRowCount } = table;
  const block = parseBlock(ref);
  if (!block) return [];
  const hasTotals = Number(totalsRowCount) > 0;
  return [
    {
      name: displayName ?? name,
      area: { sheet, ...block, rowCount: Math.max(1, block.rowCount - Number(hasTotals)) },
      ...(hasTotals && { hasTotals }),
      ...(headerRowCount === "0" && { hiddenHeader: columns }),
    },
  ];
}

/** Programs that cannot calculate save 0 for every formula, and ask Excel to calculate on opening. */
function distrustPlaceholders(sheets: readonly SheetCells[]): void {
  if (sheets.some((sheet) => sheet.hasCalculatedFormula)) return;
  for (const sheet of sheets) {
    for (const { row, column, formula } of sheet.zeroFormulas) {
      sheet.set(row, column, uncalculated(formula));
    }
  }
}
