import { hasCurrentContract } from "../../contract/terms";
import type { Problem } from "../../input/reading";
import type { Answer } from "../../answers/answer";
import { COLOURS } from "../colours";
import { explanationTables } from "../plan/explanation";
import { dataColumn, HEADER_ROW, Page, solvedLine } from "../layout/page";
import { allocationTable, exchangeTable, legsTable, marketsTable } from "../plan/tables";
import { currentAgreements, agreementParagraphs, agreements } from "../plan/exchange";
import type { Sheet } from "../sheet";
import { hubsTable, routesTable, transhipmentWords } from "../plan/routes";
import { weeklyComparison } from "../range";
import { gainSheet } from "./gain";
import { SHEET_NAMES } from "./names";
import { gainRange, settingsTable, summaryTable, verdict, warningTexts } from "../plan/summary";
import { type Table, tableOf } from "../table";
import { caveat, sentences } from "../words";

type NewPage = (title: string, lead: string) => Page;

/**
 * Summary, Exchange, Allocation, Markets and Legs, then Gain where there is a current contract and
 * Routes where there are hubs. Without a plan they keep their headers and have no rows, so that
 * nothing of an earlier plan is left to look current.
 */
export function resultSheets(
  answer: Answer,
  problems: readonly Problem[],
  solvedAt: Date,
  scenario?: string,
): Sheet[] {
  const { outcome } = answer;
  const { contract, settings } = answer.case;
  const hasHubs = Boolean(contract.hubs?.length);
  const newPage: NewPage = (title, lead) =>
    new Page(
      scenario ? `${title}: ${scenario}` : title,
      solvedLine(solvedAt, settings.boxes),
      lead,
    );
  const doubt = caveat(outcome);
  const detailPage: NewPage = (title, lead) =>
    newPage(
      title,
      outcome.plan
        ? sentences(lead, doubt && `${doubt}.`)
        : `${doubt}. See ${SHEET_NAMES.summary}.`,
    );
  return [
    summarySheet(newPage("Summary", verdict(answer)), answer, problems, solvedAt),
    exchangeSheet(
      detailPage("Slot exchange", "Slots a week. In is taken from the partner, and Out is given."),
      answer,
    ),
    listSheet(
      SHEET_NAMES.allocation,
      detailPage(
        "Allocation",
        sentences(
          "Boxes a week, by line, market and type.",
          hasHubs && `Those that change ship are on ${SHEET_NAMES.routes}.`,
        ),
      ),
      allocationTable(answer),
    ),
    listSheet(
      SHEET_NAMES.markets,
      detailPage("Markets", "Boxes carried a week on all lines, against each market's limits."),
      marketsTable(answer),
    ),
    listSheet(
      SHEET_NAMES.legs,
      detailPage("Legs", "The load of each weekly sailing, against the slots held."),
      legsTable(answer),
    ),
    ...(hasCurrentContract(contract)
      ? [gainSheet(detailPage("Gain", gainLead(answer)), answer)]
      : []),
    ...(hasHubs ? [routesSheet(detailPage("Routes", transhipmentWords(answer)), answer)] : []),
  ];
}

function summarySheet(
  page: Page,
  answer: Answer,
  problems: readonly Problem[],
  solvedAt: Date,
): Sheet {
  const figures = page.table(summaryTable(answer, problems, solvedAt));
  page.style({ ...dataColumn(figures, 0), rowCount: 3, columnCount: 2 }, { bold: true });
  page.style(dataColumn(figures, 2), { colour: COLOURS.quiet });
  page.table(settingsTable(answer.case.settings), page.beside(figures));
  describeProposal(page, answer);
  page.section("Transhipment", [transhipmentWords(answer)].filter(Boolean));
  page.section("Warnings and notes", warningTexts(answer, problems));
  for (const { title, table } of explanationTables(answer)) page.table(table, page.heading(title));
  return page.finish(SHEET_NAMES.summary);
}

function exchangeSheet(page: Page, answer: Answer): Sheet {
  const block = page.table(exchangeTable(answer));
  page.style({ ...dataColumn(block, 2), columnCount: 3 }, { bold: true });
  describeProposal(page, answer);
  const agreed = agreements(answer.case.contract, answer.outcome.plan?.trades ?? []);
  if (agreed.length > 0) {
    const balance = tableOf(agreed, [
      ["Partner", "text", ({ partner }) => partner],
      ["TEU-days in", "number", ({ teuDaysIn }) => teuDaysIn],
      ["TEU-days out", "number", ({ teuDaysOut }) => teuDaysOut],
    ]);
    page.table(balance, page.heading("Balance"));
  }
  return page.finish(SHEET_NAMES.exchange, {
    frozenRows: HEADER_ROW + 1,
    filter: block,
    fit: "page",
  });
}

function gainLead(answer: Answer): string {
  const { proposal } = answer.case.settings;
  const gain = gainRange(answer);
  if (!gain) return "The current contract has no plan to compare with.";
  return `${proposal === undefined ? "The plan" : `"${proposal}"`} earns ${weeklyComparison(gain)} today's contract.`;
}

function routesSheet(page: Page, answer: Answer): Sheet {
  const block = page.table(routesTable(answer));
  page.table(hubsTable(answer), page.beside(block));
  return page.finish(SHEET_NAMES.routes, { frozenRows: HEADER_ROW + 1, filter: block });
}

function describeProposal(page: Page, { case: { contract }, outcome: { plan } }: Answer): void {
  if (!plan) return;
  page.section("Proposal", agreementParagraphs(agreements(contract, plan.trades)));
  if (!hasCurrentContract(contract)) return;
  page.section("Current contract", agreementParagraphs(currentAgreements(contract)));
}

/** One long table, with its shares shaded. */
function listSheet(name: string, page: Page, table: Table): Sheet {
  const block = page.table(table);
  const shading = table.columns.flatMap(({ format }, column) =>
    format === "share" && table.rows.length > 0
      ? [{ block: dataColumn(block, column), colour: COLOURS.load }]
      : [],
  );
  return page.finish(name, { frozenRows: HEADER_ROW + 1, filter: block, shading });
}
