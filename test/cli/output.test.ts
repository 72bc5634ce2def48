import fs from "node:fs";
import { sep } from "node:path";
import { print, prose, tableText } from "../../src/cli/terminal";
import { tableOf } from "../../src/report/table";
import { fixture, recorder, scratchFolder, slotplan } from "./slotplan";

const scratch = scratchFolder();
const TINY = fixture("tiny.xlsx");

/** Windows keeps symbolic links for administrators, and has no modes. */
const posixTest = process.platform === "win32" ? test.skip : test;

describe("--out", () => {
  beforeEach(() => fs.copyFileSync(TINY, scratch("book.xlsx")));
  afterEach(() => jest.restoreAllMocks());

  async function expectRefusal(out: string) {
    for (const command of [["solve"], ["study", "price"], ["scenarios"], ["export"]]) {
      const { status, stderr } = await slotplan([...command, scratch("book.xlsx"), "--out", out]);
      expect([status, stderr]).toEqual([2, expect.stringContaining("is the input workbook")]);
    }
    expect(fs.readFileSync(scratch("book.xlsx"))).toEqual(fs.readFileSync(TINY));
  }

  test("is never the input, by another spelling or a hard link", async () => {
    fs.linkSync(scratch("book.xlsx"), scratch("hard.xlsx"));
    await expectRefusal(`${scratch()}${sep}.${sep}book.xlsx`);
    await expectRefusal(scratch("hard.xlsx"));
  });

  posixTest("is never the input, through a link to it or to its folder", async () => {
    fs.symlinkSync(scratch("book.xlsx"), scratch("soft.xlsx"));
    fs.symlinkSync(scratch(), scratch("here"));
    await expectRefusal(scratch("soft.xlsx"));
    await expectRefusal(scratch("here", "book.xlsx"));
  });

  test.each([
    ["missing/r.xlsx", "no such file or folder"],
    [".", "not a file"],
    ["r.csv", "End its name with .xlsx"],
  ])("%s is refused before any solve", async (out, cause) => {
    const result = await slotplan(["solve", TINY, "--out", scratch(out)]);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });

  test("keeps the old file, and still prints the answer, where the write fails", async () => {
    fs.writeFileSync(scratch("r.xlsx"), "earlier");
    jest.spyOn(fs.promises, "rename").mockRejectedValue({ code: "EBUSY" });
    const { status, stdout, stderr } = await slotplan(["solve", TINY, "--out", scratch("r.xlsx")]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("open in Excel")]);
    expect(stdout).toContain("The profit is");
    expect(fs.readFileSync(scratch("r.xlsx"), "utf8")).toBe("earlier");
    expect(fs.readdirSync(scratch()).sort()).toEqual(["book.xlsx", "r.xlsx"]);
  });

  posixTest("stays private if it was", async () => {
    fs.writeFileSync(scratch("r.xlsx"), "earlier", { mode: 0o600 });
    await slotplan(["solve", TINY, "--out", scratch("r.xlsx")]);
    expect(fs.readFileSync(scratch("r.xlsx"), "latin1")).toMatch(/^PK/);
    expect(fs.statSync(scratch("r.xlsx")).mode & 0o777).toBe(0o600);
  });
});

describe("the terminal", () => {
  test("lines up a table, without its empty columns", () => {
    const table = tableOf(
      [
        ["高雄", 5],
        ["A1", 1200],
      ],
      [
        ["Line", "text", ([line]) => line],
        ["Sold", "number", () => undefined],
        ["In", "number", ([, slots]) => slots],
      ],
    );
    expect(tableText(table).split("\n")).toEqual([
      "Line     In",
      "----  -----",
      "高雄      5",
      "A1    1,200",
    ]);
  });

  test("wraps between words, but not for a pipe", () => {
    const paragraphs = ["Give 436 TEU on A1 and 20 on A2.", "Done."];
    const terminal = recorder({ isTTY: true, columns: 21 });
    expect(prose(terminal, ...paragraphs)).toBe("Give 436 TEU on A1\nand 20 on A2.\nDone.");
    expect(prose(recorder(), ...paragraphs)).toBe(paragraphs.join("\n"));
  });

  test("gets no control characters from a label", () => {
    const output = recorder();
    print(output, "A\x1b[2J\r1");
    expect(output.text).toBe("A [2J 1\n");
  });
});
