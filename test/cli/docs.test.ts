import { readFileSync } from "node:fs";
import { join } from "node:path";
import { answerJson, printJson, scenariosJson } from "../../src/cli/json";
import { resultSheets } from "../../src/report/sheets/results";
import { scenariosSheet } from "../../src/report/comparison/scenarios";
import { answer } from "../../src/answers/answer";
import { STUDY_NAMES } from "../../src/studies/catalogue";
import { runStudy, studySheet } from "../../src/studies/run";
import { caseOf } from "../cases";
import { ALLIANCE, OVERBOOKED, SOLVED_AT, TWO_LINES, WEEKS, withPartner } from "../report/examples";
import { solve } from "../solve";
import { recorder, slotplan } from "./slotplan";

const page = (name: string) => readFileSync(join(__dirname, "../../docs", name), "utf8");

/** The cells of the table row that starts with this text. */
function row(text: string, start: string) {
  const line = text.split("\n").find((each) => each.startsWith(`| ${start}`)) ?? "";
  return line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll("_", ""));
}

const CASE = caseOf({ ...withPartner(TWO_LINES), weeks: WEEKS });
const studies = () => Promise.all(STUDY_NAMES.map((name) => runStudy(name, CASE, { solve })));

describe("results.md", () => {
  const text = page("results.md");

  const withEveryColumn = {
    ...ALLIANCE,
    markets: ALLIANCE.markets.map((market) => ({ ...market, customer: "Acme" })),
    hubs: [{ port: "P1", cost: 10, days: 0 }],
  };

  test("has the Summary's cells and the plan's columns", async () => {
    const [summary, ...tables] = resultSheets(
      await answer(caseOf(withEveryColumn), solve),
      [],
      SOLVED_AT,
    );
    const end = summary.rows.findIndex(([label], index) => index > 4 && !label);
    summary.rows
      .slice(5, end)
      .forEach(([label], index) => expect(row(text, `B${index + 6} `)[1]).toBe(label));
    for (const { name, rows } of tables)
      expect(row(text, `\`${name}\``)[2]).toBe(rows[4].join(", ").split(", , ")[0]);
  });

  test("has the columns of every study and of the scenarios", async () => {
    const sheets = (await studies()).map((result) => studySheet(result, SOLVED_AT));
    for (const { name, rows } of [
      ...sheets,
      scenariosSheet([], { name: "", problems: [] }, SOLVED_AT),
    ]) {
      expect(row(text, `\`${name}\``)[1]).toBe(rows[4].join(", "));
    }
  });
});

describe("command-line.md", () => {
  const text = page("command-line.md");

  test("has every command with its options", async () => {
    const commands = (await slotplan(["--help"])).stdout.match(/(?<=^ {2})\w+(?= \[options)/gm);
    expect(commands).toHaveLength(8);
    for (const command of commands) {
      const options = (await slotplan([command, "--help"])).stdout.match(/(?<=^ {2})--\w+/gm);
      expect(row(text, `\`${command}`)[2]).toBe(
        options.map((option) => `\`${option}\``).join(", "),
      );
    }
  });

  test("has every JSON field", async () => {
    const [solved, unsolved] = await Promise.all(
      [CASE, caseOf(OVERBOOKED)].map((c) => answer(c, solve)),
    );
    const scenario = { name: "", problems: [], answer: solved };
    const output = recorder();
    printJson(output, [
      answerJson(solved, []),
      answerJson(unsolved, []),
      scenariosJson([scenario], scenario),
      (await studies()).map(({ json }) => json),
    ]);
    const documented = new Set(
      text
        .slice(text.indexOf("## JSON"))
        .match(/`[^`]+`/g)
        .join()
        .match(/\w+/g),
    );
    expect(output.text.match(/(?<=")\w+(?=":)/g).filter((key) => !documented.has(key))).toEqual([]);
  });
});
