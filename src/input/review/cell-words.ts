import { sum } from "../../common/lists";
import type { Contract, Line } from "../../contract/contract";
import type { FlatTable } from "../flatten/flatten";
import { claimFor } from "../flatten/header";
import { IN_ALIASES } from "../flatten/header-checks";
import { quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isPast, lastDayIn, today } from "../values/dates";
import { isFigure } from "../values/numerals";
import { readRotation } from "../values/rotation";
import { isCaveat } from "../vocabulary/caveats";
import { COLUMNS } from "../vocabulary/columns";
import { LINES } from "../vocabulary/schemas";
import {
  BOTH_WAYS,
  IN_USE,
  NOT_EVERY_WEEK,
  RESTRICTS,
  SWITCHED_OFF,
  VALID_FROM,
  VALID_UNTIL,
} from "../vocabulary/signals";
import { labelKey } from "../vocabulary/spelling";
import { flagOf } from "../vocabulary/words";
import type { UnreadColumn } from "./column-texts";

/** What is done about a text, to follow "but". Undefined where it cannot bear on the plan. */
type Doubt = (text: string, row: number) => string | undefined;

/** Warns where a column that is not read says of a row what would change the plan. */
export function reviewCellWords(
  table: FlatTable,
  column: UnreadColumn,
  contract: Contract,
  log: ProblemLog,
): void {
  const { view, header } = table;
  const isOfLines = header.schema.name === LINES.name;
  const isOfMarkets = header.schema.labels.includes(COLUMNS.origin);
  const doubts: Doubt[] = [
    switchedOff(column),
    ...(isOfMarkets ? [bothWays, oneLine(table, contract.lines)] : []),
    condition,
    ...(header.schema.optional.includes(COLUMNS.maxIn) ? [oneWay] : []),
    ...(claimFor(header, COLUMNS.max) ? [seldom] : []),
    ...(isOfLines ? [lessOften, otherCalls(table, contract)] : []),
  ];
  const hasSignals = [IN_USE, VALID_UNTIL, VALID_FROM].some((words) => words.test(column.header));
  let isWarned = false;
  for (const [text, rows] of column.texts) {
    const isWords = hasSignals || !isFigure(text);
    for (const row of isWords ? rows : []) {
      const doubt = doubts.reduce<string | undefined>(
        (found, own) => found ?? own(text, row),
        undefined,
      );
      if (doubt === undefined) continue;
      const message = (): string =>
        `${column.header || "This cell"} is ${quoted(text)}, but ${doubt}`;
      log.warning(view.spot(row, column.position), message, "rows whose words are not acted on");
      isWarned = true;
    }
  }
  if (!isWarned && partsRows(column, table)) {
    const message = `${quoted(column.header)} tells some rows from others, but all are planned alike. Delete any that should not count, or set the column to Ignore ${IN_ALIASES}.`;
    log.warning(column.spot, message, "columns that may switch rows off");
  }
}

function switchedOff({ header, texts }: UnreadColumn): Doubt {
  const [isSwitch, isEnd] = [IN_USE.test(header), VALID_UNTIL.test(header)];
  // Where every row starts later, the plan is for that time.
  const hasBegun = VALID_FROM.test(header) && [...texts.keys()].some(isPast);
  return (text) =>
    SWITCHED_OFF.test(text) ||
    (isSwitch && flagOf(text) === false) ||
    (isEnd && isPast(text)) ||
    (hasBegun && (lastDayIn(text) ?? "") > today())
      ? "this row is planned like any other. To leave it out, delete it."
      : undefined;
}

/** A status, or a yes and no, in whatever language it is headed. */
function partsRows({ header, texts }: UnreadColumn, { body }: FlatTable): boolean {
  const filled = sum([...texts.values()], (rows) => rows.length);
  if (header === "" || texts.size === 0) return false;
  if ([...texts.keys()].some((text) => isFigure(text) || flagOf(text) === undefined))
    return IN_USE.test(header) && texts.size > 1;
  const flags = [...texts.keys()].map(flagOf);
  return flags.includes(true) && (flags.includes(false) || filled < body.data.length);
}

const condition: Doubt = (text) =>
  isCaveat(text) || RESTRICTS.test(text)
    ? "that is not acted on. If it should be, change the row to match."
    : undefined;

const oneWay: Doubt = (text) =>
  /^((swap|slots?|we)[ -])?(out|gives?|sells?)$/i.test(text)
    ? "only a header says which way slots go. Put this row's figures under Current out, Max out or Sale price, and set this column to Ignore."
    : undefined;

const lessOften: Doubt = (text) =>
  NOT_EVERY_WEEK.test(text)
    ? "every call is planned every week. Delete a call that is not made, and give slots as an average a week."
    : undefined;

const seldom: Doubt = (text) =>
  /one.off|fortnight|bi-?weekly|every (other|second|two)|alternate weeks/i.test(text)
    ? "this cargo is planned every week. Give its boxes as an average a week."
    : undefined;

const bothWays: Doubt = (text) =>
  BOTH_WAYS.test(text)
    ? "this row is planned one way only. Give the way back a row of its own."
    : undefined;

function otherCalls({ view, header }: FlatTable, { lines, markets }: Contract): Doubt {
  const names = claimFor(header, COLUMNS.line)?.position ?? 0;
  let ports: Set<string> | undefined;
  const isPort = (text: string): boolean => {
    ports ??= new Set(
      [...new Set(markets.flatMap((market) => [market.origin, market.destination]))].map(labelKey),
    );
    return ports.has(labelKey(text));
  };
  return (text, row) => {
    const line = lines.find(({ name }) => name === textOf(view.cell(row, names)));
    const called = new Set(line?.rotation.map(labelKey));
    const other = readRotation(text, isPort).calls.find(
      (call) => isPort(call) && !called.has(labelKey(call)),
    );
    return (
      line &&
      other &&
      `${line.name} is planned without a call at ${other}. If it has one, put it in the rotation.`
    );
  };
}

/** A row may name the line that its cargo takes, which matters only where another could. */
function oneLine({ view, header }: FlatTable, lines: readonly Line[]): Doubt {
  const positions = [COLUMNS.origin, COLUMNS.destination].map(
    (port) => claimFor(header, port)?.position ?? 0,
  );
  const calls = new Map(
    lines.map(({ name, rotation }) => [
      labelKey(name),
      { name, ports: new Set(rotation.map(labelKey)) },
    ]),
  );
  return (text, row) => {
    const named = calls.get(labelKey(text));
    if (!named) return undefined;
    const pair = positions.map((position) => labelKey(textOf(view.cell(row, position))));
    for (const line of calls.values()) {
      if (line !== named && pair.every((port) => line.ports.has(port)))
        return `its cargo may also go on ${line.name}: a market is never tied to a line. If that will do, set the column to Ignore ${IN_ALIASES}.`;
    }
    return undefined;
  };
}
