import { groupBy } from "../../common/lists";
import { listedBriefly } from "../../common/phrases";
import { quoted, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { portPairIn } from "../values/port-pair";
import { COLUMNS } from "../vocabulary/columns";
import { containerCode } from "../vocabulary/container-codes";
import { headerReader } from "../vocabulary/header-words";
import { BOXES } from "../vocabulary/quantities";
import { isAllIn } from "../vocabulary/signals";
import { nearest } from "../vocabulary/spelling";
import { SPAN } from "../vocabulary/statements";
import { looksLikeUnit } from "../vocabulary/units";
import { DIRECTION, isGroupLabel } from "../vocabulary/words";
import { type Claim, claimKey, claimName } from "./claims";
import { type Header, missingColumns } from "./header";
import type { Heading } from "./headings";
import type { View } from "./view";

/** Where a header's meaning can be given, to end a remedy. */
export const IN_ALIASES = "on the pane's Inputs page, or in Aliases";

export function headingSpot(view: View, { row, position }: Heading): Spot {
  return view.spot(row, view.mergeAt(row, position)?.column ?? position);
}

/** Reports columns that are missing or doubled, and words in a header that are not understood. */
export function checkHeader(view: View, header: Header, log: ProblemLog): void {
  if (!refuseSharedColumns(view, header, log)) refuseMissingColumns(view, header, log);
  refuseDoubledColumns(view, header, log);
  warnOfOneWay(view, header, log);
  const hasSizes = header.claims.some(({ size }) => size !== undefined);
  for (const claim of header.claims) {
    if (hasSizes && claim.column.bySize && !claim.column.addsUp && claim.size === undefined) {
      const message = `${quoted(claim.text)} names no size, though other columns do. Give it a column per size, such as "${claim.column.name} 20".`;
      log.error(headingSpot(view, claim), message, "columns with no size");
    }
    if (!refusePart(view, header, claim, log)) reportAside(view, claim, log);
  }
}

function warnOfOneWay(view: View, { claims }: Header, log: ProblemLog): void {
  const [only, other] = claims.filter(({ column }) => column === COLUMNS.rotation);
  if (!only || other || !DIRECTION.test(only.stretch ?? "")) return;
  const message = `${quoted(only.text)} is read as the whole loop, with no calls on the way back. Add a column for those, or head this one Rotation.`;
  log.warning(headingSpot(view, only), message);
}

/** Under Cost, "Other" is one part of it, where the parts beside it are not read. Says whether it is. */
function refusePart(
  view: View,
  { headings, claims }: Header,
  claim: Claim,
  log: ProblemLog,
): boolean {
  const { aside, group, column, text, alias } = claim;
  if (aside === undefined || group === undefined || alias || !column.quantity?.isMoney)
    return false;
  if (isAllIn(text) || textOf(aside) === textOf(group)) return false;
  const others = headings.filter(
    (own) =>
      own.group === group &&
      !own.alias &&
      !claims.some(({ position }) => position === own.position),
  );
  if (others.length === 0) return false;
  const message = `${quoted(text)} may be only a part of ${column.name}, beside ${listedBriefly(others.map((own) => quoted(own.text)))}. Say which is ${column.name}, and which to add to it or Ignore, ${IN_ALIASES}.`;
  log.error(headingSpot(view, claim), message);
  return true;
}

function reportAside(view: View, claim: Claim, log: ProblemLog): void {
  const { aside, column, text } = claim;
  if (aside === undefined || isGroupLabel(aside)) return;
  const spot = headingSpot(view, claim);
  const words = quoted(aside.replace(/^[([](.*)[)\]]$/, "$1"));
  const isSpan = column.quantity === BOXES && (SPAN.test(aside) || /\bq[1-4]\b/i.test(aside));
  if (column.quantity && (looksLikeUnit(aside) || isSpan)) {
    const message = `${words} in ${quoted(text)} seems to give a unit, which SlotPlan cannot make out. Give ${column.name} in ${column.quantity.unit}, or choose its unit ${IN_ALIASES}.`;
    log.error(spot, message, "columns in an unknown unit");
    return;
  }
  const unit = column.quantity ? ` (${column.quantity.unit})` : "";
  const meant = column === COLUMNS.controlledSlots ? ", which are yours before any exchange" : unit;
  const message = `${quoted(text)} is read as ${claimName(claim)}${meant}, though SlotPlan does not know what ${words} adds. Check it, and confirm or change its meaning ${IN_ALIASES}.`;
  // In another script, it is most likely the same name again.
  const severity = column.quantity && /[a-z\d]/i.test(aside) ? "warning" : "note";
  log[severity](spot, message, "headers with unknown words");
}

/** "Min - Max" and "Current in/out" head two figures to a cell. Says whether there is such a column. */
function refuseSharedColumns(
  view: View,
  { headings, claims, schema }: Header,
  log: ProblemLog,
): boolean {
  const read = headerReader(schema);
  let isRefused = false;
  for (const heading of headings.filter(({ alias }) => !alias)) {
    const [first = "", second = ""] = portPairIn(heading.text) ?? [];
    const [one, other] = [read(first), read(first.replace(/\S+$/, second)) ?? read(second)].map(
      (meaning) => meaning?.column,
    );
    const isElsewhere = claims.some(
      ({ column, position }) =>
        position !== heading.position && (column === one || column === other),
    );
    const isPair = portPairIn(textOf(view.cell(heading.row + 1, heading.position))) !== undefined;
    if (!one?.quantity || !other?.quantity || one === other || isElsewhere || !isPair) continue;
    const message = `${quoted(heading.text)} has both ${one.name} and ${other.name} in each cell. Give each a column of its own, as Data > Text to Columns does.`;
    log.error(headingSpot(view, heading), message);
    isRefused = true;
  }
  return isRefused;
}

function refuseMissingColumns(view: View, header: Header, log: ProblemLog): void {
  const { headings, claims, schema } = header;
  const others = headings.filter(
    ({ position }) => !claims.some((claim) => claim.position === position),
  );
  const texts = others.map(({ text }) => text);
  for (const missing of missingColumns(header)) {
    const name = claimName(missing);
    const likely = others[texts.indexOf(nearest(name, texts) ?? "")];
    const instead = schema.substitute?.for.includes(missing.column)
      ? `, or give ${listedBriefly(schema.substitute.columns.map((column) => column.name))}`
      : "";
    const unknown = likely ? quoted(likely.text) : listedBriefly(texts.map(quoted), "or");
    const lone = loneSize(header, missing);
    const remedy = lone
      ? `If ${quoted(lone.text)} is for the same boxes, write its size as ${missing.given?.text ?? ""}. Otherwise add it.`
      : others.length === 0
        ? `Add it to this header row${instead}.`
        : `If ${unknown} is that column, rename it, or say so ${IN_ALIASES}. Otherwise add it${instead}.`;
    const heading = lone ?? likely ?? others[0] ?? headings[0];
    const spot = heading ? headingSpot(view, heading) : view.spot(header.top, 0);
    const shape = missing.column.runsOn
      ? " It lists the calls in order: in one cell, in a row each, or in a column each."
      : "";
    log.error(spot, `${view.grid.name} has no ${name} column. ${remedy}${shape}`);
  }
}

/** A column that a size lacks may stand under another name for much the same box. */
function loneSize(
  { layouts }: Header,
  { column, given }: Pick<Claim, "column" | "given">,
): Claim | undefined {
  const box = containerCode(given?.text ?? "");
  const most = new Set(layouts.flatMap(({ claims }) => [...claims.keys()])).size;
  return layouts
    .filter(({ claims }) => claims.size < most)
    .map(({ claims }) => claims.get(column))
    .find((claim) => {
      const other = containerCode(claim?.size ?? "");
      return box && other?.teu === box.teu && other.reefer === box.reefer;
    });
}

function refuseDoubledColumns(view: View, { top, claims, twin }: Header, log: ProblemLog): void {
  const { name } = view.grid;
  for (const [first, ...others] of groupBy(claims, claimKey).values()) {
    if (!first || first.column.addsUp) continue;
    const original = `${quoted(first.text)} in ${headingSpot(view, first).place}`;
    for (const other of others.filter((claim) => !isFurtherStretch(view, claim))) {
      const remedy = other.column.quantity?.isMoney
        ? `Keep one, and set the other to Ignore${first.column.bySize ? ", Add to Revenue or Add to Cost" : ""} ${IN_ALIASES}.`
        : `Rename one of them, or say what it means ${IN_ALIASES}.`;
      const message = `${quoted(other.text)} and ${original} both mean ${claimName(first)}. ${remedy}`;
      log.error(headingSpot(view, other), message, "columns that repeat another");
    }
  }
  if (twin !== undefined) {
    const message = `A second table with the columns of ${name} starts here. If both count, move its rows under the first. Otherwise select the one to use, and name that range ${name}.`;
    log.error(view.spot(top, twin), message);
  }
}

function isFurtherStretch(view: View, { column, stretch, alias, row, position }: Claim): boolean {
  const isPart =
    stretch !== undefined || alias !== undefined || view.mergeAt(row, position) !== undefined;
  return column.runsOn === true && (isPart || column === COLUMNS.currency);
}
