import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { writeXlsx } from "../../src/xlsx/write";
import { fixture, recorder, scratchFolder, sheetsOf, slotplan, slotplanJson } from "./slotplan";

const TINY = fixture("tiny.xlsx");
const INTRA_ASIA = fixture("intra-asia.xlsx");
const scratch = scratchFolder();

describe("solve", () => {
  test("prints the answer, then the proposal", async () => {
    const { status, stdout } = await slotplan(["solve", TINY, "--set", "Model=exchange"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Status: optimal\nThe profit is 9,912\.50 a week/);
    expect(stdout).toMatch(/Give \d+ TEU on .* Take \d+ TEU on/);
    expect(stdout).toMatch(/TEU-days: (\d+) in, \1 out/);
  });

  test("prints JSON whose labels are strings, and takes --set again and again", async () => {
    const set = ["--set", "Model=none", "--set", "Engine=glpk", "--set", "model=purchase"];
    const { json } = await slotplanJson(["solve", TINY, ...set]);
    expect(json).toMatchObject({ status: "optimal", profit: 10062.5, gap: 0, engine: "glpk" });
    const [text, number] = [expect.any(String), expect.any(Number)];
    expect(json.exchange[0]).toEqual({
      partner: text,
      line: text,
      in: number,
      out: number,
      purchased: number,
      sold: 0,
    });
    expect(json.allocation[0]).toEqual({
      line: text,
      customer: null,
      origin: text,
      destination: text,
      type: text,
      boxes: number,
    });
  });

  test("writes the result sheets, the Brief and the partner's page", async () => {
    await slotplan(["solve", TINY, "--set", "Model=exchange", "--out", scratch("r.xlsx")]);
    const sheets = await sheetsOf(readFileSync(scratch("r.xlsx")));
    expect(Object.keys(sheets).map((name) => name.replace("SlotPlan ", ""))).toEqual([
      "Summary",
      "Exchange",
      "Allocation",
      "Markets",
      "Legs",
      "Brief",
      "for partner",
    ]);
    expect(sheets["SlotPlan Summary"][6].slice(0, 2)).toEqual(["Profit", 9912.5]);
  });

  test("exits 3 with nulls and the explanation where there is no plan", async () => {
    const args = ["solve", INTRA_ASIA, "--set", "Model=none"];
    const { status, json, stderr } = await slotplanJson(args);
    expect(status).toBe(3);
    expect(json).toMatchObject({ status: "infeasible", profit: null, gap: null, exchange: [] });
    expect(stderr).toContain(json.explanation.summary);
    const { origin, destination } = json.explanation.shortfalls[0];
    expect((await slotplan(args)).stdout).toMatch(new RegExp(`^${origin} +${destination}`, "m"));
  });

  test("exits 4 when interrupted with no plan, and leaves earlier results alone", async () => {
    writeFileSync(scratch("r.xlsx"), "earlier");
    const { status, json } = await slotplanJson(
      ["solve", TINY, "--set", "Rate change=1%", "--out", scratch("r.xlsx")],
      { catchInterrupt: () => AbortSignal.abort() },
    );
    expect([status, json.status, json.profit]).toEqual([4, "stopped", null]);
    expect(readFileSync(scratch("r.xlsx"), "utf8")).toBe("earlier");
  });
});

describe("study", () => {
  test("critical-price", async () => {
    const { status, json } = await slotplanJson(["study", "critical-price", TINY]);
    expect([status, json.status, json.criticalPrice]).toEqual([0, "optimal", 337.5]);
  });

  test("teu-days gives each point its volume and allowance, and a hole no profit", async () => {
    const { json } = await slotplanJson(["study", "teu-days", TINY]);
    expect(new Set(json.points.map((point) => point.allowanceChange))).toEqual(
      new Set([-0.1, 0, 0.1]),
    );
    expect(json.points.every((point) => typeof point.teuDays === "number")).toBe(true);
    expect(json.points.at(-1)).toMatchObject({ status: "infeasible", profit: null });
  });

  test("says what win-win lacks", async () => {
    const { status, stderr } = await slotplan(["study", "win-win", TINY]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("PartnerMarkets")]);
  });

  test("shows a progress bar on a terminal only, and keeps finished points after Ctrl+C", async () => {
    const interrupt = new AbortController();
    const stderr = recorder({ isTTY: true, columns: 80 });
    const record = stderr.write;
    stderr.write = (text) => (text.includes("] 2 of") && interrupt.abort(), record(text));
    const args = ["study", "slot-values", TINY, "--set", "Rate change=2%"];
    const { status, json } = await slotplanJson([...args, "--out", scratch("r.xlsx")], {
      stderr,
      catchInterrupt: () => interrupt.signal,
    });
    expect(stderr.text).toMatch(/\[#+-+\] 2 of \d/);
    expect([status, json.base.status, json.points.at(-1).status]).toEqual([
      0,
      "optimal",
      "stopped",
    ]);
    expect(json.finding).toContain("partial");
    expect(readdirSync(scratch())).toEqual(["r.xlsx"]);
    expect((await slotplan(args)).stderr).not.toContain("[");
  });
});

describe("scenarios", () => {
  async function bookWith(scenarios) {
    const inputs = { ...(await sheetsOf(readFileSync(TINY))), ...scenarios };
    const sheets = Object.entries(inputs).map(([name, rows]) => ({
      name,
      rows: Array.from(rows, (row = []) => Array.from(row, (cell) => cell ?? "")),
      columnWidths: [],
      styles: [],
    }));
    writeFileSync(scratch("book.xlsx"), writeXlsx(sheets));
    return scratch("book.xlsx");
  }
  const Scenarios = [
    ["Scenario", "Model", "TEU-days"],
    ["Alone", "none", ""],
    ["Typo", "purchace", ""],
    ["Odd", "exchange", 1],
    ["Buy", "purchase", ""],
  ];

  test("lists the rows in order, with the base case apart, and goes on past a fault", async () => {
    const book = await bookWith({ Scenarios });
    const { status, json, stderr } = await slotplanJson([
      "scenarios",
      book,
      "--set",
      "Model=exchange",
    ]);
    expect(status).toBe(0);
    expect(json.scenarios.map((row) => [row.name, row.status, row.profit])).toEqual([
      ["Alone", "optimal", 7742],
      ["Typo", "error", null],
      ["Odd", "infeasible", null],
      ["Buy", "optimal", 10062.5],
    ]);
    expect(json.base.profit).toBe(9912.5);
    expect(stderr).toContain("Scenarios!B3");
  });

  test("one of them opens as the full result", async () => {
    const book = await bookWith({ Scenarios });
    expect((await slotplanJson(["solve", book, "--scenario", "buy"])).json.profit).toBe(10062.5);
    const { status, stderr } = await slotplan(["solve", book, "--scenario", "Peak"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('"Alone", "Typo"')]);
  });

  test("says how to add them where there are none", async () => {
    const { status, stderr } = await slotplan(["scenarios", await bookWith({})]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Add a table")]);
  });

  test("more than 200 are bad input", async () => {
    const Scenarios = [
      ["Scenario", "Gap"],
      ...Array.from({ length: 201 }, (_, n) => [`S${n}`, "1%"]),
    ];
    const { status, stderr } = await slotplan(["scenarios", await bookWith({ Scenarios })]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("more than 200 rows")]);
  });
});
