// Workbooks that say something which SlotPlan cannot act on. It must be named, in its own cell.
import { texts } from "./books";
import { type Drawing, HEADER, lines, LINES_HEADER, markets, readDrawn, ROWS } from "./drawn";

type Doubt = readonly [trait: string, drawing: Drawing, message: RegExp];

const USD = HEADER.replace("Revenue", "Revenue (USD)");
const headed = (from: string, to: string) => ({ Markets: markets(HEADER.replace(from, to)) });
const titled = (title: string) => ({ Markets: `${title}\n${markets()}` });
const beside = (header: string, ...cells: string[]) => ({
  Markets: markets(`${HEADER}|${header}`, ...cells),
});
const among = (heading: string) => ({
  Markets: [HEADER, ...ROWS.toSpliced(2, 0, heading)].join("\n"),
});
const PLUGS = lines(`${LINES_HEADER}|Plugs per 100 TEU`, "5", "5");

test.each<Doubt>([
  ["a volume for a month by name", headed("Max", "Max (Jan)"), /^Markets!G1: "Jan"/],
  ["volumes for a quarter", titled("Volumes for the quarter"), /^Markets!A1: .*per quarter/],
  [
    "TEU among other words",
    titled("Weekly TEU forecast by port pair"),
    /^Markets!A1: .*Min \(boxes a week\)/,
  ],
  [
    "a footnote to one row",
    { Markets: `${markets(`${HEADER}|Note`, "", "*")}\n* volumes in TEU` },
    /^Markets!A6: .*some rows only/,
  ],
  [
    "slots of forty feet",
    { Lines: lines().replace("Controlled slots", "Slots (40')") },
    /^Lines!D1: "40'"/,
  ],
  ["a volume for several weeks", headed("Max", "Max (4 weeks)"), /^Markets!G1: "4 weeks"/],
  ["a unit that is hedged", headed("Max", "Max (mostly TEU)"), /^Markets!G1: "mostly TEU"/],
  [
    "a currency among other words",
    { Markets: markets(USD.replace("Cost", "Cost (agent's EUR figure)")) },
    /^Markets!E1: .*EUR/,
  ],
  [
    "a local currency",
    { Markets: markets(USD.replace("Cost", "Cost (local currency)")) },
    /^Markets!E1: .*local currency/,
  ],
  [
    "a currency that is also a word",
    { Markets: markets(USD.replace("Cost", "Cost (TRY)")) },
    /^Markets!E1: .*TRY/,
  ],
  [
    "a second currency for one port",
    titled("Rates in USD; ex-Busan rates in KRW (1,300 = USD 1)"),
    /^Markets!A1: .*some rows only/,
  ],
  ["a unit for one port", titled("Volumes from Busan in TEU"), /^Markets!A1: .*some rows only/],
  [
    "a unit for marked rows",
    { Markets: `${markets()}\nShaded rates are per TEU` },
    /^Markets!A6: .*some rows only/,
  ],
  [
    "a unit for the first section",
    { Markets: [HEADER, "In TEU", ...ROWS.toSpliced(2, 0, "Others")].join("\n") },
    /^Markets!A2: .*some rows only/,
  ],
  [
    "thousands of anything",
    titled("Figures in thousands"),
    /^Markets!A1: .*money, the volumes or both/,
  ],
  [
    "weekly totals in a title",
    titled("Revenue and cost in USD per week"),
    /^Markets!A1: .*total for a week/,
  ],
  [
    "a slot price per day in a footnote",
    {
      Lines: `${lines(`${LINES_HEADER}|Slot price`, "", "15")}\nSlot prices in USD per TEU per day`,
    },
    /^Lines!A4: .*per day/,
  ],
  [
    "slots a month in a title",
    { Lines: `Monthly allocation\n${lines()}` },
    /^Lines!A1: .*per month/,
  ],
  [
    "a unit that is printed once",
    beside("Volume unit", "TEU", "TEU", "TEU"),
    /^Markets!H5: Volume unit is blank/,
  ],
  [
    "units under a header of the planner's own",
    beside("Measured", "box", "TEU", "box", "TEU"),
    /^Markets!H3: "TEU".*Volume unit/,
  ],
  [
    "units under no header",
    { Markets: markets(HEADER, "", "per TEU") },
    /^Markets!H3: "per TEU".*Rate unit/,
  ],
  [
    "a unit among the remarks",
    beside("Remarks", "", "Rate quoted per TEU"),
    /^Markets!H3: .*Revenue/,
  ],
  [
    "currencies under a header of the planner's own",
    beside("Währung", "USD", "USD", "EUR", "USD"),
    /^Markets!H4: This is in EUR/,
  ],
  [
    "a unit beside the header",
    { Markets: markets(`${HEADER}||Volumes in TEU`) },
    /^Markets!I1: .*Min in Markets/,
  ],
  [
    "a unit beside the title",
    { Markets: `Plan|||||||||Unit: TEU\n${markets()}` },
    /^Markets!J1: .*Min in Markets/,
  ],
  [
    "a lane both ways",
    { Markets: "Lane|Type|Rate|Cost|Max\nTokyo-Kobe|20|710|200|40\nTokyo <-> Busan|20|610|180|30" },
    /^Markets!A3: .*not one origin and one destination/,
  ],
  [
    "45GP among ISO groups",
    { Markets: `${HEADER}\nTokyo|Kobe|22GP|710|200|2|40\nTokyo|Kobe|45GP|1250|300|0|30` },
    /^Markets!C3: .*40HC or 45HC/,
  ],
  [
    "a size under two names",
    { Markets: "POL|POD|Rate 40|Cost 40|Max 40HC\nTokyo|Kobe|1250|300|30" },
    /^Markets!C1: .*write its size as 40HC/,
  ],
  [
    "several ports at one rate",
    {
      Markets: "POL|POD|Type|Rate|Cost\nTokyo / Kobe|Busan|20|610|180",
      Bounds: "POL|POD|Type|Max\nTokyo|Busan|20|9\nKobe|Busan|20|9",
    },
    /^Markets!A2: .*several ports/,
  ],
  [
    "one part of the cost",
    { Markets: "POL|POD|Type|Rate|Cost|<|Max\n^|^|^|^|Load|Other|^\nTokyo|Kobe|20|700|100|50|10" },
    /^Markets!F2: .*only a part of Cost/,
  ],
  [
    "a unit between the rate and the cost",
    { Markets: "POL|POD|Type|Rate|Rate basis|Cost|Max\nTokyo|Kobe|40|350|TEU|200|10" },
    /^Markets!F1: "Cost" states no unit/,
  ],
  [
    "slots on a row of no line",
    { Lines: lines().replace("\nL2", "\n|||120\nL2") },
    /^Lines!A3: Line is blank/,
  ],
])("%s is an error", async (_, drawing, message) => {
  expect(texts(await readDrawn(drawing))).toContainEqual(expect.stringMatching(message));
});

test.each<Doubt>([
  [
    "a month's forecast",
    titled("Sales forecast, February 2027 (4 sailings)"),
    /^Markets!A1: .*may name a unit/,
  ],
  [
    "a year's budget",
    { Markets: `Budget 2027\n${markets().replace(/0\|$/gm, "000")}` },
    /^Markets!G2: .*whole quarter or year/,
  ],
  [
    "a unit on a sheet of notes",
    { Assumptions: "Year|2027\nVolumes|TEU per week" },
    /^Assumptions!A2: .*Min in Markets/,
  ],
  [
    "a unit over another table",
    { Lines: `All volumes in TEU\n${lines()}` },
    /^Lines!A1: .*Min in Markets/,
  ],
  [
    "a currency among the remarks",
    { Markets: markets(`${USD}|Remarks`, "", "rate in JPY") },
    /^Markets!H3: .*JPY/,
  ],
  [
    "a surcharge in a footnote",
    { Markets: `${markets()}\nAdd BAF of USD 50 to all rates` },
    /^Markets!A6: .*not acted on/,
  ],
  [
    "a limit among the remarks",
    beside("Remarks", "", "max 10 TEU until June"),
    /^Markets!H3: .*not acted on/,
  ],
  [
    "a line that is suspended in a footnote",
    { Lines: `${lines()}\n* L2 suspended from March` },
    /^Lines!A4: .*not acted on/,
  ],
  ["the partner's cargo under a heading", among("Partner's cargo"), /^Markets!A4: .*heading/],
  ["last year under a heading", among("Last year"), /^Markets!A4: .*heading/],
  [
    "a status in words of the planner's own",
    beside("Deal status", "Firm", "Firm", "Lead", "Firm"),
    /^Markets!H1: .*tells some rows from others/,
  ],
  [
    "a yes and no in any language",
    beside("Aktiv", "ja", "ja", "nein", "ja"),
    /^Markets!H1: .*tells some rows from others/,
  ],
  [
    "a word beside a row, under no header",
    { Markets: markets(HEADER, "", "cancelled") },
    /^Markets!H3: .*planned like any other/,
  ],
  [
    "a row for both ways",
    beside("Direction", "SB", "SB", "both", "SB"),
    /^Markets!H4: .*one way only/,
  ],
  [
    "cargo that is tied to a line",
    beside("Service", "L1", "L1", "L1", "L2"),
    /^Markets!H4: .*may also go on L2/,
  ],
  [
    "reefers by their commodity",
    { ...beside("Commodity", "Steel", "Frozen fish"), Lines: PLUGS },
    /^Markets!H3: .*planned as dry/,
  ],
  [
    "reefers by a title",
    { ...titled("Reefer rates"), Lines: PLUGS },
    /^Markets!A1: .*planned as dry/,
  ],
  [
    "a margin with other costs in it",
    beside("Net margin", "510", "900", "430", "670"),
    /^Markets!H1: .*differ in Markets!H3/,
  ],
  [
    "a cost that sounds like a reference",
    beside("IMO 2020 fee", "10", "20"),
    /^Markets!H1: .*"IMO 2020 fee"/,
  ],
  ["figures under Terminal", beside("Terminal", "90", "140"), /^Markets!H1: .*"Terminal"/],
  [
    "a rate with a stray decimal mark",
    { Markets: markets().replace("1250", "1.25") },
    /^Markets!D3: .*decimal mark/,
  ],
  [
    "Revenue and Cost changed round",
    headed("Revenue|Cost", "Cost|Revenue"),
    /^Markets!E1: .*no box pays/,
  ],
  [
    "revenue for all boxes together",
    {
      Markets:
        "POL|POD|Type|Total revenue|Total cost|Max\nTokyo|Kobe|20|28400|8000|40\nTokyo|Busan|20|18300|5400|30",
    },
    /^Markets!D1: .*multiple of its Max/,
  ],
  [
    "a limit that is a share",
    { Lines: lines().replace("|40|", "|0.4|") },
    /^Lines!F2: .*rounded down to 0/,
  ],
  [
    "a fortnightly line by its remark",
    { Lines: lines(`${LINES_HEADER}|Remarks`, "", "bi-weekly") },
    /^Lines!G3: .*every week/,
  ],
  [
    "further calls in a column of their own",
    { Lines: lines(`${LINES_HEADER}|Extra calls`, "Manila") },
    /^Lines!G2: .*without a call at Manila/,
  ],
  [
    "a line for each way",
    { Lines: lines().replace("L1", "JKS SB").replace("L2", "JKS NB") },
    /^Lines!A3: .*halves of one/,
  ],
  [
    "types counted in FEU",
    { ContainerTypes: "Type|TEU\n20|0.5\n40|1" },
    /^ContainerTypes!B2: .*usually takes 1/,
  ],
  [
    "slot prices on a sheet of their own",
    { Prices: "Line|Slot price\nL2|300" },
    /^Prices!A1:B2: .*gives Purchase price/,
  ],
  [
    "commitments on a sheet of their own",
    { Markets: markets().replace("Min", "ID"), MQC: "POL|POD|Type|Min\nTokyo|Kobe|20|5" },
    /^MQC!A1:D2: .*gives Min/,
  ],
  [
    "charges by port on a sheet of their own",
    { Ports: "Port|THC\nTokyo|120\nKobe|110" },
    /^Ports!A1:B3: .*"THC"/,
  ],
  ["one setting on another sheet", { Inputs: "Swap allowance|0.2" }, /^Inputs!A1:B1: .*Settings/],
  [
    "a surcharge beside the table",
    { Markets: markets(HEADER, "|BAF|50") },
    /^Markets!I2:J2: .*"BAF"/,
  ],
  ["a newer copy of a table", { "Markets final": markets() }, /^'Markets final'!A1:G5: .*not used/],
  ["surcharges under the table", { Markets: `${markets()}\n\nBAF|50` }, /^Markets!A7: "BAF 50"/],
  ["a column of months", beside("Month", "Jan", "Jan", "Jan", "Jan"), /^Markets!H1: "Month"/],
  [
    "a date in text that has passed",
    beside("Valid to", "31/03/2019"),
    /^Markets!H2: .*planned like any other/,
  ],
  [
    "a unit among the settings",
    { Settings: "Model|exchange\nAll volumes are in TEU" },
    /^Settings!A2: /,
  ],
  [
    "a rotation that refers to another",
    { Lines: `${lines()}\nL3|as L1|14|0|10|0` },
    /^Lines!B4: .*names the line L1/,
  ],
  ["a fraction of a percent", { Settings: "Gap (%)|0.5" }, /^Settings!B1: .*read as 50%/],
  [
    "two kinds of dollar",
    { Markets: markets().replace("710|200", "$710|HK$200") },
    /^Markets!E2: .*taken for one currency/,
  ],
  [
    "costs that are shares",
    { Markets: markets().replace(/\|(200|300|180|280)\|/g, "|0.2|") },
    /^Markets!E1: .*share of Revenue/,
  ],
  [
    "a commitment that is a share",
    { Markets: markets().replace("|2|40", "|0.8|40") },
    /^Markets!F2: .*rounded up to 1/,
  ],
  [
    "totals under plain headers",
    {
      Markets:
        "POL|POD|Type|Volume|Revenue|Cost\nTokyo|Kobe|20|12|8520|200\nTokyo|Busan|20|30|18300|180",
    },
    /^Markets!E1: .*multiple of its Max/,
  ],
  [
    "a price for all slots",
    { Lines: lines(`${LINES_HEADER}|Slot price`, "", "21000") },
    /^Lines!G3: .*one TEU/,
  ],
  [
    "terms from the partner's side",
    { Lines: `As proposed by Blue, from their side\n${lines()}` },
    /^Lines!A1: .*not acted on/,
  ],
  [
    "a condition on a line",
    { Lines: lines(`${LINES_HEADER}|Remarks`, "no reefers") },
    /^Lines!G2: .*not acted on/,
  ],
  [
    "a line that is called old",
    { Lines: lines().replace("L1", "L1 (old)") },
    /^Lines!A2: .*like any other line/,
  ],
  [
    "cycles in hours",
    {
      Lines: lines()
        .replace("Cycle days", "Cycle")
        .replace("|14|", "|336|")
        .replace("|21|", "|504|"),
    },
    /^Lines!C1: .*\(hours\)/,
  ],
  [
    "one cycle in weeks",
    { Lines: lines().replace("Cycle days", "Cycle").replace("|14|", "|2|") },
    /^Lines!C2: .*"2 weeks"/,
  ],
  [
    "hubs with a cost for each size",
    { Hubs: "Port|Cost 20|Cost 40\nBusan|60|90" },
    /^Hubs!A1:C2: .*passed over/,
  ],
  ["an amount beside the header", beside("plus BAF USD 50"), /^Markets!H1: .*"plus BAF USD 50"/],
])("%s gets a warning", async (_, drawing, message) => {
  const reading = await readDrawn(drawing);
  expect(texts(reading)).toEqual([]);
  expect(texts(reading, "warning")).toContainEqual(expect.stringMatching(message));
});

test("a lack of terms gets a warning, unless our own slots alone are planned", async () => {
  const Lines = lines().replace(/Max (in|out)/g, "Ref");
  expect(texts(await readDrawn({ Lines }), "warning")).toEqual([
    expect.stringContaining("no terms"),
  ]);
  expect(texts(await readDrawn({ Lines, Settings: "Model|none" }), "warning")).toEqual([]);
});

test("the remedy for a doubtful title works", async () => {
  const header = HEADER.replace(/Min|Max/g, "$& (boxes a week)");
  const title = "TEU forecast by port pair, February 2027";
  expect((await readDrawn({ Markets: `${title}\n${markets(header)}` })).problems).toEqual([]);
});

test("a unit under a named range is an error, and one in its sheet's name gets a warning", async () => {
  const names = (sheet: string) => ({ names: [{ name: "Markets", formula: `'${sheet}'!A1:G5` }] });
  const below = await readDrawn({ Markets: `${markets()}\n\nVolumes in TEU` }, names("Markets"));
  expect(texts(below)).toEqual([expect.stringMatching(/^Markets!A7: /)]);
  const named = await readDrawn({ Markets: "", "Demand (TEU)": markets() }, names("Demand (TEU)"));
  expect(texts(named, "warning")).toEqual([expect.stringContaining('"Demand (TEU)" names a unit')]);
});
