import { at } from "../../common/lists";
import { figure } from "../../common/numbers";
import type { Contract, Proposal, SlotTrade } from "../../contract/contract";
import { todaysTrades, TRADED } from "../../contract/trades";
import { labelKey } from "../../input/vocabulary/spelling";
import { parseNumeral } from "../../input/values/numerals";
import { heldSlots } from "../../planning/loads";

/** One box of the form: a kind of slots on one offer. */
export interface Box {
  readonly offer: number;
  readonly kind: keyof SlotTrade;
}

export interface Entry extends Box {
  readonly text: string;
}

/** What has been typed over a saved round, or over today's contract, and is not saved yet. */
export interface Draft {
  /** The name of the saved round. */
  readonly from?: string;
  /** By partner and line, so that it holds when rows of the workbook move. */
  readonly typed: Readonly<Partial<Record<string, string>>>;
}

export interface DraftReading {
  /** Present exactly when there is no fault. */
  readonly trades?: readonly SlotTrade[];
  readonly faults: readonly (Box & { readonly message: string })[];
}

export function draftOver(drafts: readonly Draft[], from: string | undefined): Draft {
  return drafts.find((draft) => draft.from === from) ?? { from, typed: {} };
}

export function roundNamed({ proposals }: Contract, name?: string): Proposal | undefined {
  if (name === undefined) return undefined;
  return proposals?.find((proposal) => labelKey(proposal.name) === labelKey(name));
}

export function withEntries(contract: Contract, draft: Draft, entries: readonly Entry[]): Draft {
  const typed = Object.fromEntries(entries.map((entry) => [keyOf(contract, entry), entry.text]));
  return { ...draft, typed: { ...draft.typed, ...typed } };
}

/** What a box shows. No slots are a blank, so that the figures stand out. */
export function textIn(contract: Contract, draft: Draft, box: Box): string {
  const saved = roundNamed(contract, draft.from)?.trades ?? todaysTrades(contract);
  return draft.typed[keyOf(contract, box)] ?? String(at(saved, box.offer)[box.kind] || "");
}

/** The same figures as read from the other side of the table: what one takes, the other gives. */
export function withSidesSwapped(contract: Contract, draft: Draft): Draft {
  const opposite = { in: "out", out: "in", purchased: "sold", sold: "purchased" } as const;
  const entries = boxesOf(contract)
    .filter(({ offer }) => TRADED.some((kind) => keyOf(contract, { offer, kind }) in draft.typed))
    .map((box) => ({
      ...box,
      text: textIn(contract, draft, { ...box, kind: opposite[box.kind] }),
    }));
  return withEntries(contract, draft, entries);
}

export function readDraft(contract: Contract, draft: Draft): DraftReading {
  const slots = (box: Box): number | undefined => slotsIn(textIn(contract, draft, box));
  const lineOf = (offer: number): number => at(contract.offers, offer).line;
  const fault = (box: Box, text: string): DraftReading["faults"][number] => ({
    ...box,
    message: `${at(contract.lines, lineOf(box.offer)).name}: ${text}`,
  });

  const unreadable = boxesOf(contract)
    .filter((box) => slots(box) === undefined)
    .map((box) => fault(box, whyUnreadable(textIn(contract, draft, box))));
  if (unreadable.length > 0) return { faults: unreadable };

  const trades = contract.offers.map((_, offer) => {
    const of = (kind: Box["kind"]): number => slots({ offer, kind }) ?? 0;
    return { in: of("in"), out: of("out"), purchased: of("purchased"), sold: of("sold") };
  });
  const held = heldSlots(contract, trades);
  const faults = trades.flatMap(({ out, sold }, offer) => {
    const short = -at(held, lineOf(offer));
    if (short <= 0 || out + sold === 0) return [];
    const box: Box = { offer, kind: out > 0 ? "out" : "sold" };
    return [fault(box, `that gives away ${figure(short)} TEU more than we hold.`)];
  });
  return faults.length > 0 ? { faults } : { trades, faults };
}

/** Slots are whole, so "1,200" and "1.200" can only be twelve hundred. A blank or a dash is 0. */
export function slotsIn(text: string): number | undefined {
  if (/^\s*[-–—]?\s*$/.test(text)) return 0;
  if (isChange(text)) return undefined;
  const { point, comma, label = "" } = parseNumeral(text.trim()) ?? {};
  const slots = Math.max(point ?? -1, comma ?? -1);
  const isSlots = /^(teus?)?$/i.test(label);
  return isSlots && Number.isSafeInteger(slots) && slots >= 0 ? slots : undefined;
}

/** "Round 3" after Round 1 and Round 2. */
export function nextRoundName(contract: Contract): string {
  const numbers = (contract.proposals ?? []).map(({ name }) => /^round\s*(\d+)/i.exec(name)?.[1]);
  return `Round ${Math.max(0, ...numbers.map((number) => Number(number ?? 0))) + 1}`;
}

/** The name itself, or "2 changes (2)" where it is in use. */
export function freeRoundName({ proposals = [] }: Contract, wanted: string): string {
  const taken = new Set(proposals.map(({ name }) => labelKey(name)));
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? wanted : `${wanted} (${copy})`;
    if (!taken.has(labelKey(name))) return name;
  }
}

/** "+10" means ten more than before, but does not say than which round. */
function isChange(text: string): boolean {
  return /^\s*[+−-]\s*\d/.test(text.normalize("NFKC"));
}

function whyUnreadable(text: string): string {
  return isChange(text)
    ? `"${text}" looks like a change. Type the slots that it comes to.`
    : `"${text}" is not a whole number of TEU.`;
}

function boxesOf({ offers }: Contract): Box[] {
  return offers.flatMap((_, offer) => TRADED.map((kind) => ({ offer, kind })));
}

function keyOf({ offers, lines }: Contract, { offer, kind }: Box): string {
  const { partner, line } = at(offers, offer);
  return JSON.stringify([partner, at(lines, line).name, kind]);
}
