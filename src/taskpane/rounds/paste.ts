import { at } from "../../common/lists";
import { counted } from "../../common/numbers";
import type { Contract } from "../../contract/contract";
import { partners } from "../../contract/terms";
import { TRADED } from "../../contract/trades";
import { labelKey, nameKey } from "../../input/vocabulary/spelling";
import { mayBeTotal } from "../../input/vocabulary/signals";
import { slotsIn, type Box, type Entry } from "./draft";

type Row = readonly string[];

/** A paste is taken whole or not at all. */
export type Paste = { readonly entries: readonly Entry[] } | { readonly fault: string };

const HEADERS: Readonly<Record<Box["kind"], RegExp>> = {
  in: /^(WE|SLOTS?)?(IN|TAKE)(TEU)?$/,
  out: /^(WE|SLOTS?)?(OUT|GIVE)(TEU)?$/,
  purchased: /^(WE|SLOTS?)?(PURCHASED|BOUGHT|BUY)(TEU)?$/,
  sold: /^(WE|SLOTS?)?(SOLD|SELL)(TEU)?$/,
};

const FILLER = /^(teus?|and)?$/i;

/**
 * Cells copied from a sheet or a mail. Rows that name their lines go to those lines, and bare
 * numbers fill the form from the box that they were pasted into. A single value gives nothing.
 */
export function readPaste(contract: Contract, text: string, into: Box): Paste | undefined {
  const rows = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((row) => (text.includes("\t") ? row.split("\t") : cellsOfText(contract, row.trim())));
  if (rows.flat().length < 2 || (!/[\t\n]/.test(text) && slotsIn(text) !== undefined)) {
    return undefined;
  }
  const isBare =
    rows.flat().every((cell) => slotsIn(cell) !== undefined) &&
    !rows.every((row) => row.length > 2 && lineNamed(contract, at(row, 0)) >= 0);
  return isBare ? byPosition(contract, rows, into) : byName(contract, rows, into);
}

/** Spaces part the cells of a mail, but for those within the line's name. */
function cellsOfText(contract: Contract, row: string): Row {
  const words = row.split(/\s*[;:]\s*|,?\s+/);
  for (let length = words.length; length > 1; length--) {
    const name = words.slice(0, length).join(" ");
    const leavesSlots = words.length - length >= 2;
    if (leavesSlots && lineNamed(contract, name) >= 0) return [name, ...words.slice(length)];
  }
  return words;
}

function byPosition({ offers }: Contract, rows: readonly Row[], into: Box): Paste {
  const { partner } = at(offers, into.offer);
  const below = [...offers.keys()].filter(
    (offer) => offer >= into.offer && at(offers, offer).partner === partner,
  );
  const first = TRADED.indexOf(into.kind);
  const kinds = TRADED.slice(first, first < 2 ? 2 : 4);
  if (rows.length > below.length || rows.some((row) => row.length > kinds.length)) {
    const room = `${counted(below.length, "row")} of ${counted(kinds.length, "number")}`;
    return { fault: `From this box there is room for ${room}. Copy the lines' names too.` };
  }
  return {
    entries: rows.flatMap((row, down) =>
      row.map((text, across) => ({ offer: at(below, down), kind: at(kinds, across), text })),
    ),
  };
}

function byName(contract: Contract, rows: readonly Row[], into: Box): Paste {
  const filled = rows.filter((row) => row.some((cell) => cell.trim() !== ""));
  const [top = []] = filled;
  const hasHeader = top.every((cell) => lineNamed(contract, cell) < 0 && !slotsIn(cell));
  const headed = TRADED.map((kind) => top.findIndex((cell) => HEADERS[kind].test(nameKey(cell))));
  if (hasHeader && headed.slice(0, 2).includes(-1)) {
    return { fault: "Paste rows of Line, In and Out, in that order or under those headers." };
  }

  const entries: Entry[] = [];
  for (const row of filled.slice(hasHeader ? 1 : 0)) {
    const named = row.findIndex((cell) => lineNamed(contract, cell) >= 0);
    if (named < 0 && row.some((cell) => mayBeTotal(cell.trim()))) continue;
    const offer = named < 0 ? -1 : offerOf(contract, row, named, into);
    const shown = `"${row.join(" ").trim()}"`;
    if (offer < 0) return { fault: `${shown} names no line that is shared with this partner.` };
    if (entries.some((entry) => entry.offer === offer)) {
      return { fault: `${shown} names its line a second time. Paste one round at a time.` };
    }
    const rest = row.slice(named + 1);
    const texts = hasHeader
      ? headed.map((column) => row[column])
      : (inWords(rest) ?? inOrder(rest));
    if (!texts) {
      return {
        fault: `${shown} should be a line, then the slots in, then the slots out. Or copy the headers too.`,
      };
    }
    entries.push(...TRADED.map((kind, index) => ({ offer, kind, text: texts[index] ?? "" })));
  }
  return { entries };
}

/** The slots of each kind in "give 440", or in "0 in, 440 TEU out". */
function inWords(cells: Row): (string | undefined)[] | undefined {
  const words = cells.flatMap((cell) => cell.split(/,?\s+/)).filter((word) => !FILLER.test(word));
  const said = new Map<Box["kind"], string>();
  for (let first = 0; first < words.length; first += 2) {
    const pair = words.slice(first, first + 2);
    const kind = TRADED.find((each) => pair.some((word) => HEADERS[each].test(nameKey(word))));
    const slots = pair.find((word) => /\p{Nd}/u.test(word));
    if (!kind || slots === undefined || said.has(kind)) return undefined;
    said.set(kind, slots);
  }
  return said.size > 0 ? TRADED.map((kind) => said.get(kind)) : undefined;
}

/** A third figure might be slots bought, or the cycle days that came first. A word might turn a side. */
function inOrder(cells: Row): Row | undefined {
  const isWord = (cell: string): boolean => /^\s*\p{L}/u.test(cell);
  const isPair = cells.length >= 2 && cells.slice(2).every((cell) => cell.trim() === "");
  return isPair && !cells.some(isWord) ? cells : undefined;
}

/** A row that names no partner is for the one that it was pasted under. */
function offerOf(contract: Contract, row: Row, named: number, into: Box): number {
  const others = row.filter((_, column) => column !== named).map(labelKey);
  const partner =
    partners(contract).find((name) => others.includes(labelKey(name))) ??
    at(contract.offers, into.offer).partner;
  const line = lineNamed(contract, at(row, named));
  return contract.offers.findIndex((offer) => offer.partner === partner && offer.line === line);
}

function lineNamed({ lines }: Contract, cell: string): number {
  return lines.findIndex(({ name }) => labelKey(name) === labelKey(cell));
}
