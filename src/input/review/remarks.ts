import type { Line } from "../../contract/contract";
import type { FlatTable } from "../flatten/flatten";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isPast } from "../values/dates";
import { isCaveat } from "../vocabulary/caveats";
import {
  BEARS_ON_PLAN,
  NOT_EVERY_WEEK,
  NOT_OURS_FOR_SURE,
  OF_THE_PAST,
  RESTRICTS,
  STALE,
  SWITCHED_OFF,
} from "../vocabulary/signals";
import { statementsIn } from "../vocabulary/statements";
import { LINES } from "../vocabulary/schemas";
import { wordsOf } from "../vocabulary/words";

/** Names a figure by which a table's own may have to be multiplied or divided. */
const FACTOR = /\b(weeks|sailings|share|factor|multiplier|utili[sz]ation)\b/i;

/** Names the rows of words among and under a table's data, and any title that gives a figure. */
export function reportRemarks(
  { remarks, header }: FlatTable,
  lines: readonly Line[],
  log: ProblemLog,
): void {
  const isBlock =
    remarks.filter(({ hasNumber, stands }) => hasNumber && stands !== "above").length > 1;
  for (const { text, stands, hasNumber, place, area } of remarks) {
    const spot = { place, area };
    if (stands !== "among" && ((stands === "above" && STALE.test(text)) || hasExpired(text))) {
      const message = `${quoted(text)} suggests that this table is out of date, but it is planned as it stands. Bring it up to date, or delete these words.`;
      log.warning(spot, message, "tables that may be out of date");
      continue;
    }
    const statements = statementsIn(text);
    if (statements.some(({ context }) => context === "") && !isCaveat(text)) continue;
    const isOff = SWITCHED_OFF.test(text);
    if (stands === "among" && (isOff || OF_THE_PAST.test(text) || NOT_OURS_FOR_SURE.test(text))) {
      const message = `${quoted(text)} is taken for a heading, and the rows under it are planned like any others. If they should not be, move them to another sheet.`;
      log.warning(spot, message, "headings of rows that may not count");
    } else if (
      isCaveat(text) ||
      ((isOff || RESTRICTS.test(text)) && namesLineOrPort(text, lines)) ||
      (hasNumber &&
        (BEARS_ON_PLAN.test(text) ||
          (stands === "above" && FACTOR.test(text)) ||
          (isBlock && stands !== "above"))) ||
      (stands === "below" && isOff && !/\bexclude\b/i.test(text)) ||
      (header.schema.name === LINES.name && NOT_EVERY_WEEK.test(text) && stands !== "above")
    ) {
      const message = `${quoted(text)} is taken for a remark, and is not acted on. If it should be, change the table to match.`;
      log.warning(spot, message, "remarks that may bear on the plan");
    } else if (stands !== "above") {
      const message = `${quoted(text)} ${hasNumber ? "is no whole row of data" : "has no figures beside it"}, so its row is skipped as a remark. If it is data, fill in the rest of the row.`;
      log.note(spot, message, "rows with no figures");
    }
  }
}

/** As in "Valid 1 Jan - 31 Mar 2024", but not "Valid from 1 Jan 2024 until further notice". */
function hasExpired(text: string): boolean {
  const [, end] =
    /\b(?:valid(?:ity)?\b.*(?:\b(?:to|until|till|thr(?:u|ough))\b| \p{Pd} |[–—~])|expir\w+)([^;(]*)/iu.exec(
      text,
    ) ?? [];
  return end !== undefined && isPast(end);
}

function namesLineOrPort(text: string, lines: readonly Line[]): boolean {
  const words = ` ${wordsOf(text).join(" ")} `;
  return lines.some(({ name, rotation }) =>
    [name, ...rotation].some((own) => words.includes(` ${wordsOf(own).join(" ")} `)),
  );
}
