import { NAMESPACE, type FormulaDescription, type Parameter } from "../../functions/descriptions";
import { STUDIES, type StudyName } from "../../studies/catalogue";
import type { Inputs } from "../state";

/** A formula with the workbook's own ranges filled in, so that Excel knows when to calculate it. */
export function formulaText(
  { name, parameters }: FormulaDescription,
  { reading, settings }: Inputs,
  study: StudyName,
): string {
  // No argument takes the tables that some studies read, or a table that Settings names in another's place.
  const needsWorkbook =
    (name === "STUDY" && STUDIES[study].needsWorkbook === true) ||
    (settings.linesTable ?? settings.marketsTable ?? settings.boundsTable) !== undefined;
  const argumentFor = ({ table, optional }: Parameter): string => {
    if (!optional) return `"${study}"`;
    const found = reading.found.find((each) => each.table === table);
    return needsWorkbook ? "" : (found?.reference ?? "");
  };
  const given = parameters.map(argumentFor).join(", ");
  return `=${NAMESPACE}.${name}(${given.replace(/[, ]+$/, "")})`;
}
