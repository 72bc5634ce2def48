// Layouts that have one meaning. Each must give the plain workbook's contract, with no warning.
import { texts } from "./books";
import {
  type Drawing,
  essence,
  HEADER,
  lines,
  LINES_HEADER,
  markets,
  readDrawn,
  ROWS,
} from "./drawn";

async function expectRead(drawing: Drawing, plain: Drawing = {}) {
  const reading = await readDrawn(drawing);
  expect([...texts(reading), ...texts(reading, "warning")]).toEqual([]);
  expect(essence(reading.case!)).toEqual(essence((await readDrawn(plain)).case!));
}

const IN_TEU = `Tokyo|Kobe|20|710|200|2|40
  Tokyo|Kobe|40|1250|300|0|60
  Tokyo|Busan|20|610|180|0|30
  Busan|Manila|40|950|280|8|40`;
const PER_TEU = `Tokyo|Kobe|20|710|200|2|40
  Tokyo|Kobe|40|625|150|0|30
  Tokyo|Busan|20|610|180|0|30
  Busan|Manila|40|475|140|4|20`;
const WIDE = `Tokyo|Kobe|710|1250|200|300|2|0|40|30
  Tokyo|Busan|610||180||0||30|
  Busan|Manila||950||280||4||20`;
const RATES = [
  "Origin|Destination|Type|Revenue|Cost",
  ...ROWS.map((row) => row.replace(/(\|\d+){2}$/, "")),
].join("\n");
const paired = (separator: string) => ROWS.map((row) => row.replace("|", separator)).join("\n");

test.each(
  Object.entries({
    "port pairs in one column": `POL-POD|Type|Rate|Cost|Min|Max\n${paired("-")}`,
    "lanes with arrows": `Lane|Type|Rate|Cost|Min|Max\n${paired(" → ")}`,
    "lanes in words": `Route|Type|Rate|Cost|Min|Max\n${paired(" to ")}`,
    "lanes printed once, over sizes side by side": `O/D|Rate|<|Cost|<|Min|<|Max|<\n^|20|40|20|40|20|40|20|40\n${WIDE.replace(/([a-z])\|([A-Z])/g, "$1/$2")}`,
    "a lane beside its ports": markets(`${HEADER}|Lane`, "JP-JP", "JP-JP", "JP-KR", "KR-PH"),
    "a system's export": `POL_CD|POD_CD|CNTR_TPSZ_CD|FRT_AMT_USD|VAR_COST_USD|MIN_QTY|MAX_QTY\n${ROWS.join("\n").replace(/([a-z])\|([24])0\|/g, "$1|D$2|")}`,
    "origins on rows of their own": `${HEADER}
      Tokyo
      |Kobe|20|710|200|2|40
      |Kobe|40|1250|300|0|30
      |Busan|20|610|180|0|30
      Busan
      |Manila|40|950|280|4|20`,
    "a pivot table in outline form": `${HEADER}
      Tokyo
      |Kobe
      ||20|710|200|2|40
      ||40|1250|300|0|30
      |Busan
      ||20|610|180|0|30
      Busan
      |Manila
      ||40|950|280|4|20`,
    "a subtotal under Type": `${HEADER}\n${ROWS[0]}\n${ROWS[1]}\nTokyo|Kobe|Summe|||2|70\n${ROWS[2]}\n${ROWS[3]}`,
    "a subtotal that has all its labels": `${HEADER}\n${ROWS[0]}\n${ROWS[1]}\nTokyo|Kobe Total|All|||2|70\n${ROWS[2]}\n${ROWS[3]}`,
    "one box under two names": `POL|POD|Freight|<|Cost|<|Min|<|Max|<
      ^|^|Dry|<|Dry|<|20DV|40GP|20DV|40GP
      ^|^|20'|40'|20'|40'\n${WIDE}`,
    "a unit in a group's label": `POL|POD|Type|Rate|Cost|Volumes in TEU|<\n^|^|^|^|^|Min|Max\n${IN_TEU}`,
    "a unit in a label that is centred across": `|||||Weekly forecast (TEU)\n${HEADER}\n${IN_TEU}`,
    "a unit among other words in brackets": `POL|POD|Type|Rate (USD/TEU, all-in)|Cost (USD/TEU)|Min|Max\n${PER_TEU}`,
    "laden TEU": `POL|POD|Type|Rate|Cost|Min (laden TEU)|Max (TEU equivalent)\n${IN_TEU}`,
    "two units in one title": `Rates per box and volumes in TEU\n${HEADER}\n${IN_TEU}`,
    "a title in Chinese": `2027年运价表\n运价单位：美元/自然箱  货量单位：标箱/周\n${HEADER}\n${IN_TEU}`,
    "a title in Japanese": `（単位：TEU／週）\n${HEADER}\n${IN_TEU}`,
    "a unit among a report's filters": `Year|2027|Unit|TEU\n\n${HEADER}\n${IN_TEU}`,
    "a unit in a sentence": `${HEADER}\n${PER_TEU}\n\nAll rates and costs are per TEU and include THC.`,
    "a unit for Min/Max": `Min/Max = TEU\n${HEADER}\n${IN_TEU}`,
    "a unit spelt out": `Volumes in twenty-foot equivalent units\n${HEADER}\n${IN_TEU}`,
    "a footnote to two headers": `POL|POD|Type|Rate|Cost|Min¹|Max¹\n${IN_TEU}\n¹ in TEU`,
    "a row of units apart from the header": `|||per box|per box|TEU|TEU\n\n${HEADER}\n${IN_TEU}`,
    "TEU and FEU for sizes": `POL|POD|Rate|<|Cost|<|Min|<|Max|<\n^|^|TEU|FEU|TEU|FEU|TEU|FEU|TEU|FEU\n${WIDE}`,
    "rates per size": `POL|POD|Rate per 20'|Rate per 40'|Cost/20'|Cost/40'|Min 20|Min 40|Max 20|Max 40\n${WIDE}`,
    "numbered columns": markets(`${HEADER}\n(1)|(2)|(3)|(4)|(5)|(6)|(7)`),
    "each pair printed once": markets().replace("Tokyo|Kobe|40", "||40"),
    "means in a row of totals": `${markets()}\n|||880|240|6|120`,
    "workings under the total": `${markets()}\nTotal TEU|||||10|170\nUtilisation||||||1.7`,
    "a title that speaks of slots": `Slot plan 2027\nSlot exchange with Blue Line, as of 3 March 2027\n${markets()}`,
    "rates that include an amount": `${markets()}\n\nRates include BAF of USD 50 per TEU.`,
    "a budget beside last year": `POL|POD|Type|2026 Actual|<|<|2027 Budget|<|<|<
      ^|^|^|Rate|Cost|Volume|Rate|Cost|Min|Volume\n${ROWS.join("\n").replace(/([a-z]\|\d0)\|/g, "$1|500|100|9|")}`,
    "a contract's volume beside the forecast": markets(
      "POL|POD|Type|Rate|Cost|Contract volume|Forecast",
    ),
    "words that repeat the header": `${HEADER}
      Tokyo|Kobe|20 Fuß|710,- €|200,- €|at least 2|up to 40
      Tokyo|Kobe|40 Fuß|1.250,- €|300,- €|nil|max. 30
      Tokyo|Busan|20 Fuß|610,- €|180,- €|n/a|≤30
      Busan|Manila|40 Fuß|950,- €|280,- €|4|20`,
    "a margin that is Revenue minus Cost": markets(`${HEADER}|Margin`, "510", "950", "430", "670"),
    "remarks and a direction": markets(
      `${HEADER}|Direction|Remarks`,
      "W|key account",
      "W",
      "W|via Kobe",
      "S",
    ),
    "the only line that serves each market": markets(`${HEADER}|Service`, "L1", "L1", "", "L2"),
    "round numbers in its titles": `Room for 5,000 rows\nTarget 1000\nPrinted at 08:00\n${markets()}`,
    "countries, contract terms and numbers for reference": markets(
      `${HEADER}|Country|Contract type|Ref`,
      "JP|Annual|1000",
      "JP|Quarterly|1001",
      "JP|Annual|1002",
      "KR|Monthly|1003",
    ),
    "rates in thousands": `Rates and costs in 1,000 USD\n${markets().replace(/(?<=[a-z]\|\d0\|)(\d+)\|(\d+)/g, (_, rate, cost) => `${rate / 1000}|${cost / 1000}`)}`,
    "a unit that is denied": `Volumes in boxes, not TEU. The forecast is updated monthly\n${markets()}`,
    "one rate as text among whole hundreds": markets().replace("1250", "1,250"),
    "a unit for the rate, and one for the cost": `POL|POD|Type|Rate|Rate basis|Cost|Cost basis|Min|Max\n${ROWS.join(
      "\n",
    )
      .replace(/(?<=[a-z]\|\d0\|)(\d+)\|(\d+)/g, "$1|box|$2|box")
      .replace("1250|box", "625|TEU")
      .replace("280|box", "140|TEU")}`,
    "one status throughout": markets(`${HEADER}|Status`, "Firm", "Firm", "Firm", "Firm"),
  }),
)("Markets with %s", (_, Markets) => expectRead({ Markets }));

test.each(
  Object.entries({
    "a column for each way": `Line|Southbound|Northbound|Cycle days|Slots|Max in|Max out
      L1|Tokyo > Kobe > Busan|Busan > Tokyo|14|100|0|40
      L2|Tokyo > Busan|Busan > Manila > Tokyo|21|0|70|0`,
    "the way back beside the rotation": `Line|Rotation|Return|Cycle days|Slots|Max in|Max out
      L1|Tokyo > Kobe|Kobe > Busan > Tokyo|14|100|0|40
      L2|Tokyo > Busan|Busan > Manila > Tokyo|21|0|70|0`,
    "calls numbered across": `Line|Rotation|<|<|Cycle days|Slots|Max in|Max out
      ^|1|2|3|^|^|^|^
      L1|Tokyo|Kobe|Busan|14|100|0|40
      L2|Tokyo|Busan|Manila|21|0|70|0`,
    "calls that go on under no header": `Line|Rotation|||Cycle days|Slots|Max in|Max out
      L1|Tokyo|Kobe|Busan|14|100|0|40
      L2|Tokyo|Busan|Manila|21|0|70|0`,
    "a column for each line, and its calls below": `Line|L1|L2\nCycle days|14|21\nSlots|100|0\nMax in|0|70\nMax out|40|0
      Rotation|Tokyo|Tokyo\n|Kobe|Busan\n|Busan|Manila`,
    "a unit for each cycle": `Line|Rotation|Cycle|Unit|Slots|Max in|Max out
      L1|Tokyo > Kobe > Busan|2|weeks|100|0|40
      L2|Tokyo > Busan > Manila|21|days|0|70|0`,
    "weekdays under Sailing days": lines(`${LINES_HEADER}|Sailing days`, "Mon", "Tue"),
    "slots in TEU": lines("Line|Rotation|Cycle in days|Slots in TEU|Max in|Max out"),
    "slots each way": lines("Line|Rotation|Cycle days|BSA (TEU each way)|Max in|Max out"),
    "limits in words": `${LINES_HEADER}
      L1|Tokyo > Kobe > Busan|2 weeks|100 TEU|n/a|up to 40 TEU
      L2|Tokyo > Busan > Manila|3 weeks|Nil|up to 70 TEU|-`,
    "a day and a home port beside each line": lines(
      `${LINES_HEADER}|Day|Home port`,
      "1|Tokyo",
      "3|Busan",
    ),
  }),
)("Lines with %s", (_, Lines) => expectRead({ Lines }));

test.each([
  "Tokyo 0 > Kobe 2 > Busan 5",
  "Tokyo -2d- Kobe -3d- Busan",
  "JKB: Tokyo > Kobe > Busan > ...",
  "Tokyo Mon 08:00 > Kobe Wed 14:00 > Busan Fri 06:00",
  "Tokyo = Kobe = Busan",
])("the rotation %s", (rotation) =>
  expectRead({ Lines: lines().replace("Tokyo > Kobe > Busan", rotation) }),
);

test("a pivot table with its captions and its grand totals", () =>
  expectRead({
    Markets: RATES,
    Bounds: `||Eqp Type|Values
      ||20||40||Total Sum of Min|Total Sum of Max
      POL|POD|Sum of Min|Sum of Max|Sum of Min|Sum of Max
      Busan|Manila|||4|20|4|20
      Tokyo|Busan|0|30|||0|30
      Tokyo|Kobe|2|40|0|30|2|70`,
  }));

test("headings that give the kind of box", () =>
  expectRead(
    {
      Markets: `${HEADER}\nDRY CARGO|<\n${ROWS.join("\n")}\nREEFER CARGO|<\nTokyo|Kobe|40|1900|700|0|5`,
    },
    { Markets: `${markets()}\nTokyo|Kobe|40RF|1900|700|0|5` },
  ));

test("names with codes in brackets, where no market names one of the ports", () => {
  const coded = (text: string) =>
    text
      .replaceAll("Tokyo", "JPTYO")
      .replaceAll("Kobe", "JPUKB")
      .replaceAll("Busan", "KRPUS")
      .replaceAll("Manila", "PHMNL");
  const Markets = coded(markets());
  return expectRead(
    {
      Markets,
      Lines: coded(lines()).replace(
        /JPTYO > JPUKB > KRPUS/,
        "Tokyo (JPTYO) - Kobe (JPUKB) - Busan (KRPUS) - Port Klang (MYPKG)",
      ),
    },
    { Markets, Lines: coded(lines()).replace("> KRPUS|", "> KRPUS > Port Klang (MYPKG)|") },
  );
});

test("surcharges and further costs that Aliases adds", () =>
  expectRead({
    Markets: `POL|POD|Type|O/F|BAF (per TEU)|LSS|Cost|Repo|Min|Max
      Tokyo|Kobe|20|650|50|10|150|50|2|40
      Tokyo|Kobe|40|1130|50|20|300||0|30
      Tokyo|Busan|20|610|||100|80|0|30
      Busan|Manila|40|900|25||280|0|4|20`,
    Aliases: `Table|Text|Means
      Markets|BAF (per TEU)|Add to Revenue
      Markets|LSS|Add to Revenue
      Markets|Repo|Add to Cost`,
  }));

test("other sheets that are about something else", () =>
  expectRead({
    History: "Liftings in TEU\nMonth|Lifted\nJanuary|400\nFebruary|420",
    Distances: "From|To|Miles\nTokyo|Kobe|350\nKobe|Busan|370",
    Notes: "Prepared by the trade desk\nRates are per box\nSlots are in TEU",
  }));

test.each([
  ["Time limit|2|minutes", "Time limit|120"],
  ["Purchase price|600|USD per FEU", "Purchase price|300"],
  ["Swap allowance|20|%", "Swap allowance|0.2"],
  ["Demand change (%)|-5", "Demand change|-0.05"],
])("the setting %s", (Settings, plain) => expectRead({ Settings }, { Settings: plain }));
