import type { Answer } from "../../answers/answer";
import { at } from "../../common/lists";
import { counted } from "../../common/numbers";
import { offerLabel } from "../../contract/labels";
import { changedOffers, movedOn, todaysTrade } from "../../contract/trades";
import type { Problem } from "../../input/reading";
import {
  aYear,
  basis,
  cautions,
  plainRoom,
  recommendation,
  sources,
  WEEKS_A_YEAR,
} from "../brief/words";
import { COLOURS } from "../colours";
import { clockTime } from "../formats";
import { lineReasons } from "../gain/reasons";
import { Page } from "../layout/page";
import { tradeWords } from "../plan/exchange";
import { gainRange } from "../plan/summary";
import { inRoundFigures, isExact, type Range, rangeText } from "../range";
import type { Sheet, Value } from "../sheet";
import { type Table, tableOf } from "../table";
import { SHEET_NAMES } from "./names";

/** So many fit on the page. */
const MOST = { changes: 12, reasons: 3, room: 3, cautions: 5 };

/** What a study of the same case adds to the Brief, in plain sentences. */
export interface ForBrief {
  /** What could go wrong with the deal. */
  readonly risk?: readonly string[];
  /** What can be given up at little cost. */
  readonly concede?: readonly string[];
}

/** One printed page for the planner's own management. */
export function briefSheet(
  answer: Answer,
  problems: readonly Problem[],
  solvedAt: Date,
  studies: readonly ForBrief[] = [],
): Sheet {
  const page = new Page(
    "Slot exchange brief",
    `Confidential: it shows our profit. Prepared ${clockTime(solvedAt)}`,
    recommendation(answer),
  );
  page.style({ row: 1, column: 0, rowCount: 1, columnCount: 1 }, { colour: COLOURS.fault });
  page.style({ row: 2, column: 0, rowCount: 1, columnCount: 1 }, { bold: true });
  const figures = page.table(figuresTable(answer));
  if (answer.outcome.plan) {
    page.style({ ...figures, row: figures.row + 1, rowCount: 1 }, { bold: true });
    page.section("Where it comes from", sources(answer));
    listChanges(page, answer);
    const reasons = lineReasons(answer).map(({ sentence }) => sentence);
    page.section("The main reasons", reasons.slice(0, MOST.reasons));
    const room = [...plainRoom(answer), ...studies.flatMap(({ concede = [] }) => concede)];
    page.section("Room to concede", room.slice(0, MOST.room));
    page.section(
      "Risk",
      studies.flatMap(({ risk = [] }) => risk),
    );
  }
  page.section("What could change the answer", briefly(cautions(answer, problems)));
  page.section("Basis", [basis(answer)]);
  return page.finish(SHEET_NAMES.brief, { fit: "page", portrait: true, hideGridlines: true });
}

function figuresTable(answer: Answer): Table {
  const { outcome, current } = answer;
  const gain = outcome === current ? undefined : gainRange(answer);
  const shown = (range: Range): Value =>
    isExact(range) ? range.least : rangeText(inRoundFigures(range));
  const profit = (label: string, amount?: number): [string, Value, Value][] =>
    amount === undefined ? [] : [[label, amount, amount * WEEKS_A_YEAR]];
  return {
    columns: [
      { header: "Figure", format: "text" },
      { header: "A week", format: "rounded" },
      { header: "A year", format: "rounded" },
    ],
    rows: [
      ...(gain ? [["Gain over today", shown(gain), shown(aYear(gain))]] : []),
      ...profit(gain ? "New profit" : "Profit", outcome.plan?.profit),
      ...profit("Today's profit", gain && current?.plan?.profit),
    ],
  };
}

function listChanges(page: Page, { case: { contract }, outcome }: Answer): void {
  const trades = outcome.plan?.trades ?? [];
  if (trades.length === 0) return;
  const changes = changedOffers(contract, trades)
    .map((index) => ({ offer: at(contract.offers, index), trade: at(trades, index) }))
    .map((change) => ({ ...change, today: todaysTrade(change.offer) }))
    .sort((a, b) => movedOn(b.today, b.trade) - movedOn(a.today, a.trade));
  if (changes.length === 0) return;
  const table = tableOf(changes.slice(0, MOST.changes), [
    ["Line", "text", ({ offer }) => offerLabel(contract, offer)],
    ["Today", "number", ({ today }) => tradeWords(today) || "None"],
    ["New", "number", ({ trade }) => tradeWords(trade) || "None"],
  ]);
  const block = page.table(table, page.heading("What changes, in TEU a week"));
  page.style({ ...block, column: 1, columnCount: 2 }, { indent: 2 });
  const others = changes.length - MOST.changes;
  if (others > 0)
    page.paragraphs([`${SHEET_NAMES.exchange} has ${counted(others, "smaller change")} too.`]);
}

function briefly(warnings: readonly string[]): string[] {
  const others = warnings.length - MOST.cautions;
  return [
    ...warnings.slice(0, MOST.cautions),
    ...(others > 0 ? [`${SHEET_NAMES.summary} has ${counted(others, "more warning")}.`] : []),
  ];
}
