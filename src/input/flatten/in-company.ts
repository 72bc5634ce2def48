// Headers whose meaning depends on those beside them.
import { groupBy } from "../../common/lists";
import type { Column } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import { containerCode } from "../vocabulary/container-codes";
import { columnsIn, type Schema } from "../vocabulary/schemas";
import type { Claim } from "./claims";

const SIZE_OF_UNIT = new Map<string | undefined, string>(Object.entries({ TEU: "20", FEU: "40" }));

export function readTogether(claims: readonly Claim[]): readonly Claim[] {
  return withSlotsInTeu(withPairParted(withSizesSpeltAlike(withUnitsAsSizes(claims))));
}

/** With no other word of a type, a column under both TEU and FEU is for 20 and 40 ft boxes. */
function withUnitsAsSizes(claims: readonly Claim[]): readonly Claim[] {
  const sizeOf = ({ column, unit: { measure, basis } }: Claim): string | undefined =>
    column.bySize ? SIZE_OF_UNIT.get(basis ?? measure) : undefined;
  const isTyped = claims.some(
    ({ column, given }) => given !== undefined || column === COLUMNS.type,
  );
  if (isTyped) return claims;
  const hasBoth = [...groupBy(claims, ({ column }) => column).values()].some(
    (same) => new Set(same.flatMap((claim) => sizeOf(claim) ?? [])).size > 1,
  );
  if (!hasBoth) return claims;
  return claims.map((claim) => {
    const size = sizeOf(claim);
    return size === undefined
      ? claim
      : { ...claim, size, given: { column: COLUMNS.type, text: size } };
  });
}

/** Revenue 40' High Cube and Max 40HC are about one box. Revenue 40HC and Revenue 40HQ are not. */
function withSizesSpeltAlike(claims: readonly Claim[]): readonly Claim[] {
  if (!claims.some(({ given }) => given)) return claims;
  const byBox = groupBy(claims, ({ size = "" }) => containerCode(size)?.identity);
  return claims.map((claim) => {
    const identity = containerCode(claim.size ?? "")?.identity;
    const same = identity === undefined ? [] : (byBox.get(identity) ?? []);
    const isOneBox = new Set(same.map(({ column }) => column)).size === same.length;
    return same[0] && isOneBox ? { ...claim, given: same[0].given } : claim;
  });
}

/** A column of port pairs stands for Origin and Destination, where those have none of their own. */
function withPairParted(claims: readonly Claim[]): Claim[] {
  const ports: Column[] = [COLUMNS.origin, COLUMNS.destination];
  const hasPort = claims.some(({ column }) => ports.includes(column));
  return claims.flatMap((claim) => {
    if (claim.column !== COLUMNS.portPair) return [claim];
    return hasPort || claim.aside !== undefined
      ? []
      : ports.map((column, half) => ({ ...claim, column, half }));
  });
}

/** "Slots in TEU" are slots taken in only beside slots given out, or beside our own. */
function withSlotsInTeu(claims: readonly Claim[]): readonly Claim[] {
  const others: Column[] = [COLUMNS.currentOut, COLUMNS.controlledSlots, COLUMNS.partner];
  if (claims.some(({ column }) => others.includes(column))) return claims;
  return claims.map((claim) =>
    claim.column === COLUMNS.currentIn && /^slots in \w/i.test(claim.text)
      ? { ...claim, column: COLUMNS.controlledSlots }
      : claim,
  );
}

/** Of Size and Type, the one is a length and the other a kind. */
export function withKindApart(claims: readonly Claim[], schema: Schema): readonly Claim[] {
  const types = claims.filter(({ column }) => column === COLUMNS.type);
  const kinds = types.filter(({ text }) => !/size|length|\bsz\b|\bf(ee)?t\b/i.test(text));
  if (types.length !== 2 || kinds.length !== 1 || !columnsIn(schema).includes(COLUMNS.kind))
    return claims;
  // The kind that Type gives is never a column of the planner's own, and outranks any other.
  return claims.flatMap((claim) =>
    claim === kinds[0]
      ? [{ ...claim, column: COLUMNS.kind, isLoose: false }]
      : claim.column === COLUMNS.kind
        ? []
        : [claim],
  );
}
