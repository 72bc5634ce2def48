import { groupBy } from "../../common/lists";
import type { Column } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import type { Meaning } from "../vocabulary/header-words";
import { conversionOf, SAME } from "../vocabulary/quantities";
import type { Schema } from "../vocabulary/schemas";
import { labelKey, typeKey } from "../vocabulary/spelling";
import { isAllIn, mayBeTotal, OF_THE_PAST } from "../vocabulary/signals";
import type { Heading } from "./headings";
import { readTogether, withKindApart } from "./in-company";

/** A heading that is read. */
export interface Claim extends Heading, Meaning {
  /** The label that the heading gives to the figures under it: a size, or a week. */
  readonly given?: { readonly column: Column; readonly text: string };
  /** Which port of a pair it reads, where both stand in one column. */
  readonly half?: number;
}

/** Where each column is. Sizes or weeks that stand side by side have a layout each. */
export interface Layout {
  /** The first of its claims that gives a label. */
  readonly giver?: Claim;
  readonly claims: ReadonlyMap<Column, Claim>;
}

/** Settles which of a table's headings are read. Rivals that are as good as each other all stay. */
export function claimsAmong(headings: readonly Heading[], schema: Schema): Claim[] {
  const named = headings.flatMap((heading) =>
    heading.meaning ? [claimOf(heading, heading.meaning)] : [],
  );
  const all = readTogether(named);
  const has = (column: Column): boolean =>
    all.some((claim) => claim.column === column && claim.aside === undefined);
  const isNeeded = ({ column, given, text }: Claim): boolean =>
    !(given && has(COLUMNS.type)) &&
    !(
      mayBeTotal(text.replace(/^sum of/i, "")) &&
      !given &&
      all.some((own) => own.column === column && own.given) &&
      !has(COLUMNS.type)
    ) &&
    !(column === COLUMNS.contribution && has(COLUMNS.revenue) && has(COLUMNS.cost));
  const rivalries = groupBy(withKindApart(all.filter(isNeeded), schema), claimKey);
  const claims = [...rivalries.values()].flatMap(bestOf);
  return [...claims, ...labelsAcross(headings, claims, schema)].sort(
    (a, b) => a.position - b.position,
  );
}

/** Spelt out, since spreading two objects took a quarter of the time to read a small workbook. */
function claimOf({ position, row, text, group, alias }: Heading, meaning: Meaning): Claim {
  const { column, size, unit, stretch, isLoose, aside } = meaning;
  const given = size === undefined ? undefined : { column: COLUMNS.type, text: size };
  return {
    position,
    row,
    text,
    group,
    alias,
    meaning,
    column,
    size,
    unit,
    stretch,
    isLoose,
    aside,
    given,
  };
}

/** The same for two headings that claim one meaning. */
export function claimKey({ column, given }: Pick<Claim, "column" | "given">): string {
  return `${column.name} ${given?.column === COLUMNS.type ? typeKey(given.text) : labelKey(given?.text ?? "")}`;
}

/** "Revenue", or "Revenue 40". */
export function claimName({ column, given }: Pick<Claim, "column" | "given">): string {
  return given?.column === COLUMNS.type ? `${column.name} ${given.text}` : column.name;
}

function bestOf(rivals: readonly Claim[]): Claim[] {
  if (rivals.length === 1 || rivals[0]?.column.addsUp) return [...rivals];
  // The parts of a group, such as Revenue over OFT and BAF, are all as good, short of their total.
  const isOneGroup = rivals.every(
    ({ group, alias }) => !alias && group !== undefined && group === rivals[0]?.group,
  );
  if (isOneGroup && rivals.some(({ aside }) => aside !== undefined) && !rivals[0]?.column.runsOn) {
    const totals = rivals.filter(({ text }) => isAllIn(text));
    return totals.length === 1 ? totals : [...rivals];
  }
  const least = Math.min(...rivals.map(doubtOf));
  return rivals.filter(
    (claim) =>
      doubtOf(claim) === least || (claim.stretch !== undefined && claim.aside === undefined),
  );
}

/** The lower, the surer that a heading is the column. Each reason outweighs all those after it. */
function doubtOf({ alias, aside, isLoose, text, unit, column: { quantity } }: Claim): number {
  const conversion = quantity ? conversionOf(unit, quantity) : SAME;
  const reasons = [
    !alias,
    OF_THE_PAST.test(text),
    !conversion,
    /\bnominal\b/i.test(text),
    isLoose,
    aside !== undefined,
    conversion !== SAME,
  ];
  return reasons.reduce((doubt, holds) => 2 * doubt + Number(holds), 0);
}

/** Weeks may run across the header: each heading with a number in it is then a week. */
function labelsAcross(
  headings: readonly Heading[],
  claims: readonly Claim[],
  { across }: Schema,
): Claim[] {
  if (!across || claims.some(({ column }) => column === across.label)) return [];
  if (claims.some(({ column, aside }) => column === across.figures && aside === undefined))
    return [];
  return headings
    .filter(
      ({ meaning, alias, text }) => !meaning && !alias && /\d/.test(text) && !mayBeTotal(text),
    )
    .map((heading) => ({
      ...heading,
      column: across.figures,
      unit: {},
      isLoose: false,
      given: { column: across.label, text: heading.text },
    }));
}

export function layoutsOf(claims: readonly Claim[]): Layout[] {
  // The first claim to a column is the last to be set.
  const byColumn = (some: readonly Claim[]): Map<Column, Claim> =>
    new Map([...some].reverse().map((claim) => [claim.column, claim]));
  const shared = claims.filter(({ given }) => !given);
  const groups = groupBy(
    claims.filter(({ given }) => given),
    ({ given }) => claimKey({ column: COLUMNS.type, given }),
  );
  if (groups.size === 0) return [{ claims: byColumn(shared) }];
  return [...groups.values()].map((own) => ({
    giver: own[0],
    claims: byColumn([...own, ...shared]),
  }));
}
