import { listedBriefly } from "../../common/phrases";
import { areaAddress, parseArea, quotedSheet, sameName } from "../addresses";
import { quoted, type Source } from "../grid";
import { nameKey } from "../vocabulary/spelling";
import type { Area, Catalogue, DefinedName } from "../workbook";

export interface Location {
  readonly area: Area;
  readonly source: Source;
  /** The names of an Excel table's columns, where its header row is switched off. */
  readonly hiddenHeader?: readonly string[];
}

/** Why a name that exists leads to no table. */
interface BadName {
  readonly name: string;
  readonly fault: string;
}

const REPOINT = "Under Formulas > Name Manager, point it at one block of cells with its header.";

/** Looks for `SlotPlan_<name>` and then `<name>`: a defined name, an Excel table, a sheet. */
export function locate(catalogue: Catalogue, name: string): Location | BadName | undefined {
  const prefixed = `SlotPlan_${name}`;
  return (
    byName(catalogue, prefixed) ??
    byTable(catalogue, prefixed) ??
    // Spelt exactly, since "SlotPlan Markets" is a sheet of results.
    bySheet(catalogue, (sheet) => sameName(sheet, prefixed)) ??
    byName(catalogue, name) ??
    byTable(catalogue, name) ??
    bySheet(catalogue, (sheet) => sameName(sheet, name)) ??
    bySheet(catalogue, (sheet) => nameKey(sheet) === nameKey(name))
  );
}

function byName(catalogue: Catalogue, name: string): Location | BadName | undefined {
  const definitions = catalogue.names.filter((defined) => sameName(defined.name, name));
  const targets = definitions.map((defined) => targetOf(catalogue, defined));
  const distinct = new Set(targets.map((to) => ("area" in to ? areaAddress(to.area) : to.fault)));
  if (distinct.size <= 1) return targets[0];
  const places = definitions.map(
    ({ scope, formula }) =>
      `as ${formula.replace(/^=/, "")} for ${scope === undefined ? "the workbook" : `the sheet ${scope}`}`,
  );
  const fault = `The name ${name} is defined more than once: ${listedBriefly(places)}. Under Formulas > Name Manager, delete all but one.`;
  return { name, fault };
}

function targetOf(catalogue: Catalogue, defined: DefinedName): Location | BadName {
  const { name, scope } = defined;
  const formula = followAliases(catalogue, defined);
  const area = parseArea(formula);
  const sheet = area && catalogue.sheets.find((candidate) => sameName(candidate.name, area.sheet));
  if (area && sheet) {
    const reference = scope === undefined ? name : `${quotedSheet(scope)}!${name}`;
    return {
      area: { ...area, sheet: sheet.name },
      source: { kind: "name", name, scope, reference },
    };
  }
  const wholeTable = /^([^[\]]+)(\[(#All|#Data|\[#All\]|\[#Headers\], ?\[#Data\])?\])?$/i.exec(
    formula,
  );
  const table = byTable(catalogue, wholeTable?.[1] ?? "");
  return table ?? { name, fault: `The name ${name} ${whyNoRange(formula)}. ${REPOINT}` };
}

/** The formula at the end of a chain of names that stand for one another. */
function followAliases({ names }: Catalogue, start: DefinedName): string {
  const visited = new Set<DefinedName>();
  let formula = "";
  let defined: DefinedName | undefined = start;
  while (defined && !visited.has(defined)) {
    visited.add(defined);
    formula = defined.formula.replace(/^=/, "").trim();
    defined = names.find(({ name, scope }) => scope === undefined && sameName(name, formula));
  }
  return formula;
}

function whyNoRange(formula: string): string {
  const unquoted = formula.replace(/'[^']*'/g, "sheet");
  const shown = quoted(formula.replace(/^_xlfn\.ANCHORARRAY\((.*)\)$/, "$1#"));
  if (/ANCHORARRAY|\d#$/.test(unquoted))
    return `is the spill of a formula (${shown}), whose size may change`;
  if (unquoted.includes("#REF!")) return `is broken (${shown}): its cells were deleted`;
  if (/^'?[^!]*\[[^\]]*\][^!]*!/.test(formula)) return `points into another workbook (${shown})`;
  if (/^\(?[^()[\]]*[,;][^()[\]]*\)?$/.test(unquoted)) return `covers several areas (${shown})`;
  if (parseArea(formula)) return `points at a sheet that is not there (${shown})`;
  return `is ${shown}, which is not a fixed range or a whole Excel table`;
}

function byTable({ tables }: Catalogue, name: string): Location | undefined {
  const table = tables.find((candidate) => sameName(candidate.name, name));
  if (!table) return undefined;
  const reference = `${table.name}[#All]`;
  const { area, hasTotals, hiddenHeader } = table;
  const source = {
    kind: "table" as const,
    name: table.name,
    reference,
    ...(hasTotals && { hasTotals }),
  };
  return { area, source, hiddenHeader };
}

function bySheet({ sheets }: Catalogue, matches: (name: string) => boolean): Location | undefined {
  const area = sheets.find(({ name, used }) => used && matches(name))?.used;
  if (!area) return undefined;
  return { area, source: { kind: "sheet", name: area.sheet, reference: areaAddress(area, true) } };
}
