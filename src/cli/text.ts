import { explanationTables } from "../report/plan/explanation";
import { lineReasons } from "../report/gain/reasons";
import { gainNote, gainSteps } from "../report/gain/steps";
import { transhipmentWords } from "../report/plan/routes";
import { display } from "../report/formats";
import { agreementParagraphs, agreements, type Term } from "../report/plan/exchange";
import type { StudyReport, TitledTable } from "../report/comparison/report";
import { verdict } from "../report/plan/summary";
import { type Field, tableOf } from "../report/table";
import type { Answer } from "../answers/answer";
import type { Output } from "./host";
import { print, prose, tableText } from "./terminal";

/** The answer first, then the proposal in words and beside today's contract, then the reasons. */
export function printAnswer(output: Output, answer: Answer): void {
  const { outcome } = answer;
  const headline = prose(output, `Status: ${outcome.status}`, verdict(answer));
  if (!outcome.plan) {
    print(output, headline, ...explanationTables(answer).map(titled));
    return;
  }
  const all = agreements(answer.case.contract, outcome.plan.trades);
  const partner: Field<Term> = ["Partner", "text", ({ offer }) => offer.partner];
  const terms = tableOf(
    all.flatMap((proposal) => proposal.terms),
    [...(all.length > 1 ? [partner] : []), ...TERM_FIELDS],
  );
  const balances = all.map(({ partner: name, teuDaysIn, teuDaysOut }) => {
    const [taken, given] = [teuDaysIn, teuDaysOut].map((amount) => display(amount, "number"));
    return `TEU-days${all.length > 1 ? ` with ${name}` : ""}: ${taken} in, ${given} out.`;
  });
  print(
    output,
    headline,
    prose(output, ...agreementParagraphs(all)),
    tableText(terms),
    prose(output, ...balances, transhipmentWords(answer)),
    ...gainTexts(output, answer),
    ...explanationTables(answer).map(titled),
  );
}

function gainTexts(output: Output, answer: Answer): string[] {
  const steps = answer.account
    ? gainSteps(answer.account).filter(({ amount }) => amount !== 0)
    : [];
  if (steps.length === 0) return [];
  const table = tableOf(steps, [
    ["Where the gain comes from", "text", ({ label }) => label],
    ["A week", "difference", ({ amount }) => amount],
  ]);
  const reasons = lineReasons(answer).map(({ sentence }) => sentence);
  return [tableText(table), prose(output, ...reasons, gainNote(answer))];
}

/** Zeros are left blank, so that the slots which move stand out. */
const TERM_FIELDS: readonly Field<Term>[] = [
  ["Line", "text", (term) => term.lineName],
  ["In", "number", (term) => term.in || ""],
  ["Out", "number", (term) => term.out || ""],
  ["Purchased", "number", (term) => term.purchased || ""],
  ["Sold", "number", (term) => term.sold || ""],
  ["Current in", "number", ({ offer }) => offer.currentIn || ""],
  ["Current out", "number", ({ offer }) => offer.currentOut || ""],
];

export function printReport(output: Output, report: StudyReport): void {
  const { title, finding, table, detail, notes } = report;
  print(
    output,
    prose(output, title, finding),
    tableText(table),
    detail ? titled(detail) : "",
    prose(output, ...notes),
  );
}

function titled({ title, table }: TitledTable): string {
  return `${title}\n${tableText(table)}`;
}
