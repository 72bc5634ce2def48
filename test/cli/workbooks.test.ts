import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { MENTIONS } from "../fixtures/mentions";
import { fixture, scratchFolder, slotplan, slotplanJson } from "./slotplan";

const scratch = scratchFolder();

test.each(readdirSync(fixture("typed")))(
  "typed/%s gives the clean workbook's profit",
  async (file) => {
    const { json } = await slotplanJson([
      "solve",
      fixture(`typed/${file}`),
      "--set",
      "Model=purchase; Time limit=120",
    ]);
    expect([json.status, json.profit]).toEqual(["optimal", 3681678]);
  },
);

test.each(readdirSync(fixture("bad")))(
  "bad/%s is refused, and nothing is written",
  async (file) => {
    for (const command of [["solve", "--json"], ["study", "price"], ["scenarios"], ["export"]]) {
      const result = await slotplan([...command, fixture(`bad/${file}`), "--out", scratch("out")]);
      expect(result).toMatchObject({ status: 2, stdout: "" });
      for (const text of MENTIONS[file]) expect(result.stderr).toContain(text);
    }
    expect(readdirSync(scratch())).toEqual([]);
  },
);

test("a file that is missing, a folder, or no workbook is named with the cause", async () => {
  writeFileSync(scratch("text.xlsx"), "Line,Rotation");
  writeFileSync(scratch("cut.xlsx"), readFileSync(fixture("tiny.xlsx")).subarray(0, 2000));
  const causes = {
    "none.xlsx": /no such file/,
    "": /folder/,
    "text.xlsx": /not an? /,
    "cut.xlsx": /cut|trunc|incomplete/,
  };
  for (const [name, cause] of Object.entries(causes)) {
    const { status, stderr } = await slotplan(["solve", scratch(name)]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(scratch(name))]);
    expect(stderr.replace(scratch(name), "")).toMatch(cause);
  }
});

test.each([
  [[], "Usage"],
  [["solv"], "Did you mean solve"],
  [["solve"], "BOOK.xlsx"],
  [["study", "nothing", "book.xlsx"], "critical-price"],
  [["export", "book.xlsx"], "--out"],
  [["serve", "--port", "http"], "whole number"],
  [["solve", fixture("tiny.xlsx"), "--set", "Colour=red"], "Colour"],
  [["solve", fixture("tiny.xlsx"), "--set", "Model"], "Model"],
])("bad usage exits 2: %j", async (args, mention) => {
  expect(await slotplan(args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(mention),
  });
});

test("export writes the model under the settings given", async () => {
  await slotplan([
    "export",
    fixture("tiny.xlsx"),
    "--set",
    "Model=purchase",
    "--out",
    scratch("m.lp"),
  ]);
  expect(readFileSync(scratch("m.lp"), "utf8")).toMatch(/purchase[^]*Maximize[^]*End\n$/);
});

describe("sample", () => {
  test.each(["intra-asia", "alliance", "hubs"])("%s is read with no complaint", async (name) => {
    await slotplan(["sample", name, "--out", scratch("s.xlsx")]);
    const result = await slotplan(["export", scratch("s.xlsx"), "--out", scratch("m.lp")]);
    expect(result).toMatchObject({ status: 0, stderr: "" });
  });

  test("the template asks for its data", async () => {
    await slotplan(["sample", "template", "--out", scratch("s.xlsx")]);
    const { status, stderr } = await slotplan(["solve", scratch("s.xlsx")]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("Lines")]);
  });

  test("can be repeated, but never replaces a workbook that differs", async () => {
    const args = ["sample", "--out", scratch("s.xlsx")];
    expect([(await slotplan(args)).status, (await slotplan(args)).status]).toEqual([0, 0]);
    writeFileSync(scratch("s.xlsx"), "my rates");
    expect((await slotplan(args)).status).toBe(2);
    expect(readFileSync(scratch("s.xlsx"), "utf8")).toBe("my rates");
  });
});
