import { listedBriefly } from "../../common/phrases";
import { IGNORE } from "../account";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { type Alias, Aliases, aliasKey, isIgnored } from "../vocabulary/aliases";
import { COLUMNS } from "../vocabulary/columns";
import { headerReader } from "../vocabulary/header-words";
import { conversionOf } from "../vocabulary/quantities";
import { columnsIn, schemaNamed } from "../vocabulary/schemas";
import { didYouMean, labelKey } from "../vocabulary/spelling";
import { unitNamed } from "../vocabulary/units";
import type { InputTable } from "./input-table";

/** A row that gives no meaning is a choice that was undone. */
export function readAliases(table: InputTable | undefined, log: ProblemLog): Aliases {
  const aliases = new Map<string, Alias>();
  for (const row of table?.rows ?? []) {
    if (!table || table.seemsBlank(row, COLUMNS.means)) continue;
    const [text, means] = [table.label(row, COLUMNS.aliasText), table.label(row, COLUMNS.means)];
    const typedUnit = table.text(row, COLUMNS.unit);
    if (text === undefined || means === undefined) continue;
    const unit = typedUnit === undefined ? undefined : unitNamed(typedUnit);
    const alias = {
      ...table.spot(row, COLUMNS.aliasText),
      table: table.text(row, COLUMNS.aliasTable) ?? "",
      text,
      means,
      unit,
    };
    const first = aliases.get(aliasKey(alias.table, text));

    const schema = schemaNamed(alias.table);
    const column = schema && headerReader(schema, [means.replace(/^\S+ /, "")])(means)?.column;
    const { quantity } = column ?? {};
    if (schema && !column && !isIgnored(alias)) {
      const names = [...columnsIn(schema).map(({ name }) => name), IGNORE];
      const message = `${alias.table} has no column ${quoted(means)}.${didYouMean(means, names) || ` Choose ${listedBriefly(names, "or", 8)}.`}`;
      log.error(table.spot(row, COLUMNS.means), message, "unknown meanings");
    } else if (
      typedUnit !== undefined &&
      !isIgnored(alias) &&
      typedUnit !== quantity?.unit &&
      (!unit || (quantity && !conversionOf(unit, quantity)))
    ) {
      const choices = quantity?.choices ?? ["TEU a week", "per box", "days"];
      const message = `${quoted(typedUnit)} is not a unit that ${means} can be read in. Type one such as ${listedBriefly(choices.map(quoted), "or")}.`;
      log.error(table.spot(row, COLUMNS.unit), message, "unknown units");
    } else if (
      first &&
      (labelKey(first.means) !== labelKey(means) ||
        JSON.stringify(first.unit) !== JSON.stringify(unit))
    ) {
      log.error(
        table.spot(row, COLUMNS.aliasText),
        `${quoted(text)} has another meaning in ${first.place}. Delete one of the rows.`,
        "texts with two meanings",
      );
    } else {
      aliases.set(aliasKey(alias.table, text), alias);
    }
  }
  return new Aliases([...aliases.values()]);
}
