import { splitLegDays } from "../../src/input/values/leg-days";
import { readRotation } from "../../src/input/values/rotation";
import {
  BOUNDS,
  expectProblems,
  expectSameAsClean,
  LINES,
  MARKETS,
  read,
  withCell,
  withColumn,
} from "./books";

const withRotation = (rotation: string) => read({ Lines: withCell(LINES, 1, 1, rotation) });
const calls = (text: string, ...ports: string[]) =>
  readRotation(text, (port) => ports.includes(port.trim())).calls;

test.each([
  "TWKHH→HKHKG→SGSIN",
  "TWKHH -> HKHKG --> SGSIN => TWKHH",
  "TWKHH,HKHKG, SGSIN,",
  "TWKHH/HKHKG // SGSIN",
  "TWKHH-HKHKG--SGSIN",
  "TWKHH – HKHKG — SGSIN",
  "TWKHH; HKHKG | SGSIN",
  "TWKHH\r\nHKHKG\r\n\r\nSGSIN\r\n",
  "TWKHH > HKHKG >\nSGSIN",
  "TWKHH, HKHKG,\nSGSIN",
  "TWKHH\u00a0 HKHKG SGSIN",
  "TWKHH、HKHKG、SGSIN",
  "TWKHH to HKHKG to SGSIN",
  "TWKHH >> HKHKG > > SGSIN > tw khh",
  "TWKHH > HKHKG - SGSIN",
])("%j is a rotation of three calls", (rotation) => expectSameAsClean(withRotation(rotation)));

describe("a port's name stays whole", () => {
  test.each([
    ["Hong Kong > Port Klang", ["Hong Kong", "Port Klang"]],
    ["Hong Kong-Port Klang", ["Hong Kong", "Port Klang"]],
    ["Fos-sur-Mer - Genoa", ["Fos-sur-Mer", "Genoa"]],
    ["LA/LB, Oakland", ["LA/LB", "Oakland"]],
    ["Portland, OR > Tokyo", ["Portland, OR", "Tokyo"]],
    ["高雄→香港→Санкт-Петербург", ["高雄", "香港", "Санкт-Петербург"]],
  ])("under a surer separator: %s", (text, expected) => expect(calls(text)).toEqual(expected));

  test.each([
    ["Ho Chi Minh City Hong Kong Tokyo", ["Ho Chi Minh City", "Hong Kong", "Tokyo"]],
    ["Fos-sur-Mer-Genoa", ["Fos-sur-Mer", "Genoa"]],
    ["=1+1 > <b> > 1/2 > -A1 > 00123", ["=1+1", "<b>", "1/2", "-A1", "00123"]],
  ])("where a market names it: %s", (text, ports) => expect(calls(text, ...ports)).toEqual(ports));
});

test("a call that may be two ports gets a warning", async () => {
  const reading = await withRotation("TWKHH > SGSIN > Xiamen, JPTYO");
  expectProblems(reading, "warning", 'Lines!B2: "Xiamen, JPTYO" is read as one port');
});

test("a port may be called twice", async () => {
  const reading = await withRotation("TWKHH > HKHKG > SGSIN > HKHKG > TWKHH");
  expect(reading.case?.contract.lines[0].rotation).toEqual(["TWKHH", "HKHKG", "SGSIN", "HKHKG"]);
});

test.each(["TWKHH", "TWKHH > TWKHH", ">"])("%j is refused, and blames no market", async (text) => {
  expectProblems(await withRotation(text), "error", /^Lines!B2: .*fewer than two ports/);
});

describe("ports", () => {
  test("keep the spelling that came first", () =>
    expectSameAsClean(read({ Markets: withCell(MARKETS, 1, 0, " tw khh\u200b") })));

  test("match through look-alike letters, with a note", async () => {
    const reading = await read({ Bounds: withCell(BOUNDS, 3, 0, "JРТYО") });
    expect(reading.case).toEqual((await read()).case);
    expectProblems(reading, "note", /^Bounds!A4: .*taken to be "JPTYO".*Cyrillic/);
  });

  test("that are in no rotation get a suggestion", async () => {
    const reading = await read({
      Markets: withCell(MARKETS, 3, 0, "IPTYO"),
      Bounds: withCell(BOUNDS, 3, 0, "IPTYO"),
    });
    expect(reading.case?.contract.markets).toHaveLength(3);
    expectProblems(
      reading,
      "warning",
      'Markets!A4: "IPTYO" is in no rotation. Did you mean "JPTYO"?',
    );
  });
});

describe("leg days", () => {
  const withDays = (days: string | number) =>
    read({ Lines: withColumn(LINES, "Leg days", days, 0) });

  test.each(["2,3,4", "2, 3, 4", "2;3;4", "2 > 3 -> 4", "2-3-4", "2 3 4", "2d / 3d / 4 days"])(
    "may be %j",
    (text) => expect(splitLegDays(text)).toEqual(["2", "3", "4"]),
  );

  test("may have decimal commas, and be left out for a line", async () => {
    const lines = (await withDays("1,5; 2; 3.5")).case?.contract.lines;
    expect(lines?.map(({ legDays }) => legDays)).toEqual([[1.5, 2, 3.5], undefined]);
  });

  test.each([
    ["2; 3", "2 numbers for 3 legs"],
    [234, "1 number for 3 legs"],
    ["2; x; 4", '"x", which is not a number'],
    ["2; -3; 4", "is -3"],
  ])("of %j are refused", async (days, cause) => {
    expectProblems(await withDays(days), "error", new RegExp(`^Lines!G2: .*${cause}`));
  });

  test("that outlast the cycle get a warning", async () => {
    expectProblems(await withDays("5; 9; 14"), "warning", "Leg days add up to 28");
  });
});
