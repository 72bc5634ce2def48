import { strToU8, zipSync } from "fflate";
import { openWorkbook, UnreadableFile } from "../../src/xlsx/read";
import { parseArea } from "../../src/input/addresses";
import { readTables } from "../../src/input/find/read-tables";
import { readCase } from "../../src/input/read-case";
import { fixtureBytes } from "../workbooks";

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function relationships(...targets: [type: string, target: string][]) {
  const each = targets.map(
    ([type, target], n) => `<Relationship Id="r${n}" Type="${TYPES}/${type}" Target="${target}"/>`,
  );
  return `<Relationships>${each.join("")}</Relationships>`;
}

const sheet = (rows: string) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
const book = (more = "") =>
  `<workbook><sheets><sheet name="Chart" r:id="r3"/><sheet name="A &amp; B" r:id="r0"/></sheets>${more}</workbook>`;

/** An xlsx file of a chart sheet and one worksheet. */
function xlsx(parts: Record<string, string | Uint8Array>, level: 0 | 1 = 1): Uint8Array {
  const all = {
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": book(),
    "xl/_rels/workbook.xml.rels": relationships(
      ["worksheet", "/xl/sheet.xml"],
      ["sharedStrings", "strings.xml"],
      ["styles", "styles.xml"],
      ["chartsheet", "chart.xml"],
    ),
    "xl/sheet.xml": sheet(""),
    ...parts,
  };
  const files = Object.entries(all).map(([path, part]) => [
    path,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return zipSync(Object.fromEntries(files), { level });
}

async function cellsOf(bytes: Uint8Array, block = "A1:Z9") {
  const [rows] = await openWorkbook(bytes).read([parseArea(`'A & B'!${block}`)!]);
  return rows;
}

async function rowOf(cells: string, parts: Record<string, string> = {}) {
  return (await cellsOf(xlsx({ "xl/sheet.xml": sheet(`<row>${cells}</row>`), ...parts })))[0];
}

function expectRefusal(bytes: Uint8Array, cause: RegExp) {
  expect(() => openWorkbook(bytes)).toThrow(UnreadableFile);
  expect(() => openWorkbook(bytes)).toThrow(cause);
}

test("notes on cells, and words that are struck out within one, are named", async () => {
  const text = (words: string) =>
    `<c t="inlineStr"><is>${words.includes("<") ? words : `<t>${words}</t>`}</is></c>`;
  const rows = (...lines: string[]) =>
    sheet(lines.map((line) => `<row>${line.split("|").map(text).join("")}</row>`).join(""));
  const note = (cell: string, words: string) =>
    `<comment ref="${cell}"><text><r><t>${words}</t></r></text></comment>`;
  const struck = "<r><t>AAA - BBB - </t></r><r><rPr><strike/></rPr><t>CCC</t></r>";
  const bytes = xlsx({
    "xl/workbook.xml": `<workbook><sheets><sheet name="Markets" r:id="r0"/><sheet name="Lines" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      ["worksheet", "sheet.xml"],
      ["worksheet", "lines.xml"],
    ),
    "xl/lines.xml": rows("Line|Rotation|Cycle|Slots|Max in|Max out", `L1|${struck}|7|90|5|5`),
    "xl/sheet.xml": rows("POL|POD|Type|Rate|Cost|Max", "AAA|CCC|40|900|200|30"),
    "xl/_rels/sheet.xml.rels": relationships(["comments", "notes.xml"]),
    "xl/notes.xml": `<comments>${note("F2", "Sales gives this in TEU, not boxes")}${note("D2", "Checked")}</comments>`,
  });
  const { problems } = readCase(await readTables(openWorkbook(bytes)));
  expect(problems.map(({ severity, place }) => `${severity} ${place}`)).toEqual([
    "warning Lines!B2",
    "warning Markets!F2",
    "note Lines!B2",
    "note Markets!D2",
  ]);
});

describe("cells", () => {
  test("hold shared, rich and inline text, without its reading aids", async () => {
    const strings = `<sst><si><t xml:space="preserve"> A&lt;B </t></si><si><r><t>東</t></r><r><rPr/><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>`;
    const cells = `<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>a_x000D_b_x005F_x0041_</t></is></c>`;
    expect(await rowOf(cells, { "xl/strings.xml": strings })).toEqual([
      " A<B ",
      "東京",
      "a\rb_x0041_",
    ]);
  });

  test("hold numbers, truth values and errors, with gaps between", async () => {
    const cells = `<c r="A1"><v>1.5E3</v></c><c r="B1" s="0"/><c r="D1" t="b"><v>1</v></c><c t="e"><v>#N/A</v></c>`;
    expect(await rowOf(cells)).toEqual([1500, null, null, true, { kind: "error", text: "#N/A" }]);
  });

  test("give a formula's saved value, or say that it has none", async () => {
    const cells = `<c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v></v></c><c><f>A1*2</f><v/></c><c><f>A1-2</f><v>0</v></c>`;
    expect(await rowOf(cells)).toEqual([2, null, { kind: "uncalculated", text: "=A1*2" }, 0]);
  });

  test("do not pass off as values the zeros of a program that cannot calculate", async () => {
    const parts = { "xl/workbook.xml": book(`<calcPr fullCalcOnLoad="1"/>`) };
    expect(await rowOf(`<c><v>0</v></c><c><f>A1+5</f><v>0</v></c>`, parts)).toEqual([
      0,
      { kind: "uncalculated", text: "=A1+5" },
    ]);
  });

  test("are dates by their number format, in either date system", async () => {
    const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d/m"/><numFmt numFmtId="165" formatCode="0 &quot;days&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="3"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`;
    const cells = [0, 1, 2, 3].map((style) => `<c s="${style}"><v>46024</v></c>`).join("");
    const date = { kind: "date", text: "2026-01-02" };
    expect(await rowOf(cells, { "xl/styles.xml": styles })).toEqual([
      46_024,
      date,
      date,
      { kind: "number", value: 46_024, label: "days" },
    ]);
    const from1904 = {
      "xl/styles.xml": styles,
      "xl/workbook.xml": book(`<workbookPr date1904="true"/>`),
    };
    expect(await rowOf(`<c s="1"><v>44562</v></c>`, from1904)).toEqual([date]);
  });

  test("far apart cost no more than themselves", async () => {
    const rows = `<row r="2"><c r="B2"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>2</v></c></row>`;
    const bytes = xlsx({ "xl/sheet.xml": sheet(rows) });
    const { sheets } = await openWorkbook(bytes).catalogue();
    expect(sheets[1].used).toEqual(parseArea("'A & B'!B2:XFD1048576"));
    expect(await cellsOf(bytes, "A1:XFD3")).toEqual([[], [null, 1], []]);
    expect(await cellsOf(bytes, "XFC1048576:XFD1048576")).toEqual([[null, 2]]);
  });
});

test("the catalogue has names of both scopes, tables without their totals, and the mode", async () => {
  const names = `<definedNames><definedName name="Lines">'A &amp; B'!$A:$G</definedName><definedName name="Bounds" localSheetId="1">#REF!</definedName></definedNames>`;
  const bytes = xlsx({
    "xl/workbook.xml": book(`${names}<calcPr calcMode="manual"/>`),
    "xl/_rels/sheet.xml.rels": relationships(["table", "../xl/tables/t.xml"]),
    "xl/tables/t.xml": `<table name="Table1" displayName="Markets" ref="B2:F9" totalsRowCount="1"/>`,
  });
  expect(await openWorkbook(bytes).catalogue()).toEqual({
    sheets: [{ name: "Chart" }, { name: "A & B" }],
    names: [
      { name: "Lines", formula: "'A & B'!$A:$G" },
      { name: "Bounds", scope: "A & B", formula: "#REF!" },
    ],
    tables: [{ name: "Markets", area: parseArea("'A & B'!B2:F8"), hasTotals: true }],
    manualCalculation: true,
  });
});

test("strict OOXML, prefixes, UTF-16 and parts that are not packed read alike", async () => {
  const strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  const cells = `<x:row><x:c t="inlineStr"><x:is><x:t>高雄</x:t></x:is></x:c><x:c t="d"><x:v>2026-01-02T00:00:00</x:v></x:c></x:row>`;
  const parts = {
    "_rels/.rels": relationships(["officeDocument", "/xl/workbook.xml"]).replace(TYPES, strict),
    "xl/workbook.xml": `<x:workbook><x:sheets><x:sheet name="A &amp; B" rel:id="r0"/></x:sheets></x:workbook>`,
    "xl/sheet.xml": Buffer.from(
      `\ufeff<x:worksheet><x:sheetData>${cells}</x:sheetData></x:worksheet>`,
      "utf16le",
    ),
  };
  expect(await cellsOf(xlsx(parts, 0))).toEqual([["高雄", { kind: "date", text: "2026-01-02" }]]);
});

describe("the cause is named for a file that", () => {
  const tiny = Buffer.from(fixtureBytes("tiny.xlsx"));
  const compound = Buffer.from("d0cf11e0a1b11ae1", "hex");
  const locked = Buffer.concat([compound, Buffer.from("EncryptedPackage", "utf16le")]);

  test.each<[string, Uint8Array, RegExp]>([
    ["is empty", new Uint8Array(), /is empty/],
    ["is CSV", strToU8("Line,Rotation\n"), /not an xlsx workbook.*CSV/],
    ["is xls", compound, /old \.xls format/],
    [
      "is xlsb",
      xlsx({ "_rels/.rels": relationships(["officeDocument", "xl/workbook.bin"]) }),
      /xlsb/,
    ],
    ["is ods", zipSync({ "content.xml": strToU8("<a/>") }), /OpenDocument/],
    [
      "is docx",
      xlsx({ "_rels/.rels": relationships(["officeDocument", "word/document.xml"]) }),
      /another kind/,
    ],
    ["has a password", locked, /has a password/],
    ["is truncated", tiny.subarray(0, tiny.length - 30), /is truncated/],
    ["has broken XML", xlsx({ "xl/sheet.xml": "<worksheet><sheetData>" }), /damaged.*sheet\.xml/],
    [
      "lacks a text",
      xlsx({ "xl/sheet.xml": sheet(`<row><c t="s"><v>7</v></c></row>`) }),
      /damaged/,
    ],
    [
      "defines entities",
      xlsx({ "xl/sheet.xml": `<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>` }),
      /damaged/,
    ],
  ])("%s", (_, bytes, cause) => expectRefusal(bytes, cause));

  test("unpacks to far more than it weighs, whether or not it admits it", () => {
    const bomb = Buffer.from(xlsx({ "xl/sheet.xml": new Uint8Array(20 << 20).fill(32) }));
    expectRefusal(bomb, /too large: it unpacks to 21 MB/);
    const sizeField = bomb.lastIndexOf("xl/sheet.xml") - 46 + 24;
    bomb.writeUInt32LE(4_000_000_000, sizeField);
    expectRefusal(bomb, /too large: it unpacks to 3,815 MB/);
    bomb.writeUInt32LE(1000, sizeField);
    expectRefusal(bomb, /damaged.*cannot be unpacked/);
  });

  test("has any byte changed, unless it reads as before", async () => {
    const contents = async (bytes: Uint8Array) => {
      const workbook = openWorkbook(bytes);
      const { sheets, names } = await workbook.catalogue();
      return [names, await workbook.read(sheets.flatMap(({ used }) => used ?? []))];
    };
    const whole = await contents(tiny);
    for (let position = 0; position < tiny.length; position += 7) {
      const changed = Buffer.from(tiny);
      changed[position] ^= 0x55;
      const outcome = await contents(changed).catch((error) => error);
      if (!(outcome instanceof UnreadableFile))
        expect([position, outcome]).toEqual([position, whole]);
    }
  });
});
