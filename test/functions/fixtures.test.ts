/** @jest-environment ./test/stand-in/environment.ts */
import { readdirSync } from "node:fs";
import { registerFormulas } from "../../src/functions";
import { MENTIONS } from "../fixtures/mentions";
import { pool } from "../jobs/in-process-pool";
import { useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";
import { enter } from "./formulas";

jest.mock("../../src/jobs/browser-pool", () => jest.requireActual("../jobs/in-process-pool"));

const excel = useExcel(registerFormulas);
afterAll(() => pool.close());

test.each(readdirSync("test/fixtures/typed"))(
  "%s gives the profit of the clean case",
  async (file) => {
    excel.open(await bookFromFile(`test/fixtures/typed/${file}`));
    const formula = 'PROFIT(,,, "Model=purchase; Time limit=120")';
    expect(await enter(excel, formula)).toEqual([[[3_681_678]]]);
  },
);

test.each(readdirSync("test/fixtures/bad"))("%s is refused with its places", async (file) => {
  excel.open(await bookFromFile(`test/fixtures/bad/${file}`));
  const [solve, check] = await enter(excel, "SOLVE()", "CHECK()");
  expect(solve).toMatch(/^#VALUE!: /);
  for (const mention of MENTIONS[file]) expect(String(check)).toContain(mention);
});
