import type { Contract } from "../../contract/contract";
import { contains } from "../addresses";
import type { Stray } from "../find/strays";
import type { Tables } from "../find/tables";
import type { FlatTable } from "../flatten/flatten";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { type Aliases, isIgnored } from "../vocabulary/aliases";
import { NEWER } from "../vocabulary/signals";
import { labelKey } from "../vocabulary/spelling";

interface Known {
  readonly tables: Tables;
  readonly read: readonly FlatTable[];
  readonly contract: Pick<Contract, "lines" | "markets">;
  readonly aliases: Aliases;
}

/** Names the figures that no table took. */
export function reportStrays(strays: readonly Stray[], known: Known, log: ProblemLog): void {
  const warned = log
    .problems()
    .flatMap(({ severity, area }) => (severity !== "note" && area ? [area] : []));
  const isKnown = labelRecogniser(known.contract);
  for (const stray of strays) {
    const { place, area, resembles, part, labels, isApart } = stray;
    // Data that goes on just outside a range has a warning of its own.
    const isNamed =
      area &&
      warned.some((cell) => cell.sheet === area.sheet && contains(area, cell.row, cell.column));
    if (isNamed || isIgnored(known.aliases.find(area?.sheet ?? "", "Sheet"))) continue;
    // On a sheet of its own, anything short of a whole header must be about this contract.
    if (isApart && (part ?? !resembles) && !labels.some(isKnown)) continue;
    const isCopy = labels.length > 0 && labels.every(isKnown);
    const [severity, message, kind] =
      resembles === undefined ? ofNoTable(stray) : ofTable(stray, resembles, isCopy, known);
    log[severity]({ place, area }, message, kind);
  }
}

type Verdict = readonly [severity: "warning" | "note", message: string, kind: string];

function ofNoTable(stray: Stray): Verdict {
  const { telling, isOneRow, isApart } = stray;
  const which = telling === undefined ? "These figures" : `The figures for ${quoted(telling)}`;
  const message = `${which} are in no table, and are not used. If they belong to one, bring them under its header.${isApart ? howToIgnore(stray) : ""}`;
  const severity = isOneRow && telling === undefined ? "note" : "warning";
  return [severity, message, "blocks of figures that are not used"];
}

function ofTable(stray: Stray, table: string, isCopy: boolean, { tables, read }: Known): Verdict {
  const { part, area } = stray;
  const lacking = part?.find(
    (name) => !read.some(({ header }) => header.claims.some(({ column }) => column.name === name)),
  );
  if (lacking !== undefined) {
    const message = `This block gives ${lacking}, but is not used. If it should be, move that column into ${table}.${howToIgnore(stray)}`;
    return ["warning", message, "tables that are not used"];
  }
  if (isCopy && ["Lines", "Markets", "Bounds"].includes(table)) {
    const mayReplace = stray.isApart && NEWER.test(area?.sheet ?? "");
    const remedy = part
      ? `To plan with its figures, copy them there.`
      : `To plan with it instead, give it a name and put that in the setting ${table}.`;
    const message = `This block has the header of ${table}, and rows that are already there. It is not used. ${remedy}`;
    // Beside a table, a few of its columns are more likely changes than a copy.
    const isDoubtful = mayReplace === true || (part !== undefined && !stray.isApart);
    return [isDoubtful ? "warning" : "note", message, "copies of a table"];
  }
  const isPresent = tables.grids.some(({ name }) => name === table);
  const remedy = isPresent ? `move its rows into ${table}` : `name it ${table}`;
  const message = `This block has the header of ${table}, but is not used. If it should be, ${remedy}.${howToIgnore(stray)}`;
  const severity = table === "Weeks" || table === "Proposals" ? "note" : "warning";
  return [severity, message, "tables that are not used"];
}

function howToIgnore({ area }: Stray): string {
  return ` If not, add a row to Aliases: Sheet, ${area?.sheet ?? "its sheet"}, Ignore.`;
}

/** Tells the lines, ports and port pairs that the contract has. */
function labelRecogniser({
  lines,
  markets,
}: Known["contract"]): (labels: readonly string[]) => boolean {
  let known: Set<string> | undefined;
  return (labels) => {
    known ??= new Set(
      [
        ...new Set([
          ...lines.flatMap(({ name, rotation }) => [name, ...rotation]),
          ...markets.map(({ origin, destination }) => `${origin}>${destination}`),
        ]),
      ].map(labelKey),
    );
    return known.has(labelKey(labels.join(">")));
  };
}
