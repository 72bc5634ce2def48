/** @jest-environment ./test/stand-in/environment.ts */
import { todaysTrades } from "../../src/contract/trades";
import { currentTables } from "../../src/excel/inputs";
import { addInputSheet, insertSheets } from "../../src/excel/insert";
import { saveKeep, saveProposal } from "../../src/excel/rounds";
import { readCase } from "../../src/input/read-case";
import { STARTERS } from "../../src/samples";
import { bookOf, named, type Scalar } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { block, report, sheetNames } from "./reports";

const excel = useExcel(() => CustomFunctions.associate("SOLVE", () => [["Status"]]));
const LINES = [
  ["Service", "Rotation", "Cycle days", "Controlled slots", "Current in", "Current out"],
  ["=L1", "A > B", 7, 100, 0, 10],
  ["L2", "B > C", 7, 50, 10, 0],
];
const MARKETS = [
  ["Origin", "Destination", "Type", "Revenue", "Cost", "Max"],
  ["A", "B", 20, 300, 100, 40],
  ["B", "C", 20, 300, 100, 40],
];

const open = (more: Record<string, Scalar[][]> = {}) =>
  excel.open(bookOf({ Lines: LINES, Markets: MARKETS, ...more }));

async function contract() {
  const reading = readCase(await currentTables());
  expect(reading.problems.filter(({ severity }) => severity === "error")).toEqual([]);
  return reading.case!.contract;
}

/** Saves today's contract with one offer changed, and gives what was saved. */
async function saveRound(name: string, offer: number, change: object) {
  const before = await contract();
  const trades = todaysTrades(before).map((trade, n) =>
    n === offer ? { ...trade, ...change } : trade,
  );
  await saveProposal(before, { name, trades });
  return { name, trades };
}

beforeEach(() => open());

describe("a round", () => {
  test("makes the Proposals table, which grows with the next", async () => {
    const rounds = [
      await saveRound("1/2", 0, { out: 20 }),
      await saveRound("As today", 0, {}),
      await saveRound("Nothing on L2", 1, { in: 0 }),
    ];
    expect((await contract()).proposals).toEqual(rounds);
    expect(named(excel.book.names, "Proposals")?.formula).toBe("=ProposalsTable[#All]");
  });

  test("goes under the planner's own headers, and adds the column that it needs", async () => {
    open({
      Talks: [
        ["Line", "Slots out", "Slots in", "Round"],
        ["L2", 0, 5, "First"],
      ],
    });
    excel.book.names.push({ name: "Proposals", formula: "=Talks!$A$1:$D$2" });
    await saveRound("Second", 1, { purchased: 4 });
    expect(excel.values("Talks")).toEqual([
      ["Line", "Slots out", "Slots in", "Round", "Purchased"],
      ["L2", 0, 5, "First", ""],
      ["L2", "", 10, "Second", 4],
    ]);
  });

  test("names the partner where there are several", async () => {
    excel.open(bookOf());
    await insertSheets(STARTERS.alliance.sheets());
    const round = await saveRound("Round 1", (await contract()).offers.length - 1, {
      purchased: 5,
    });
    expect((await contract()).proposals).toEqual([round]);
  });

  test("never changes a saved one", async () => {
    const first = await saveRound("Round 1", 0, { out: 20 });
    await expect(saveRound("round 1", 0, { out: 30 })).rejects.toThrow("already has");
    expect((await contract()).proposals).toEqual([first]);
  });

  test("never overwrites what stands under the table", async () => {
    const rows = [
      ["Proposal", "Line", "In", "Out"],
      ["First", "L2", 5, 0],
      ["Call B", "", "", ""],
    ];
    open({ Talks: rows });
    excel.book.tables.push({ name: "Proposals", sheet: "Talks", block: block(0, 0, 2, 4) });
    await expect(saveRound("Second", 1, { in: 6 })).rejects.toThrow("Talks!A3 is in use");
    expect(excel.values("Talks")).toEqual(rows);
  });

  test("is taken back where it would not be read as it was meant", async () => {
    await saveRound("First", 0, { out: 20 });
    const before = JSON.parse(JSON.stringify([excel.values("Proposals"), excel.book.tables]));
    await expect(saveRound("Second", 0, { out: -1 })).rejects.toThrow("cannot add to Proposals");
    expect([excel.values("Proposals"), excel.book.tables]).toEqual(before);
  });
});

describe("Keep", () => {
  const kept = async () => (await contract()).offers.map(({ keep }) => keep === true);

  test("gets a column in Lines, and is cleared again", async () => {
    await saveKeep(await contract(), 1, true);
    expect(await kept()).toEqual([false, true]);
    await saveKeep(await contract(), 1, false);
    expect(await kept()).toEqual([false, false]);
  });

  test("goes to the partner's row of Offers", async () => {
    open({
      Lines: LINES.map((row) => row.slice(0, 4)),
      Offers: [
        ["Partner", "Line", "Max in", "Max out"],
        ["B", "L2", 5, 5],
        ["C", "L2", 5, 5],
      ],
    });
    await saveKeep(await contract(), 1, true);
    expect(excel.values("Offers").map((row) => row[4])).toEqual(["Keep", "", "yes"]);
  });
});

test("an input sheet is added, but never in the place of another", async () => {
  const sheet = report("Mean", [["Max"], [1]], {
    names: [{ name: "Bounds_Mean", block: block(2, 0, 2) }],
  });
  await addInputSheet(sheet);
  await expect(addInputSheet({ ...sheet, name: "Other" })).rejects.toThrow("called Bounds_Mean");
  expect(sheetNames(excel)).toEqual(["Lines", "Markets", "Mean"]);
});
