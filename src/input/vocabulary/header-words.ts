import type { Column } from "./columns";
import { textOf } from "../grid";
import { currencyIn } from "../values/numerals";
import { columnsIn, type Schema } from "./schemas";
import { nameKey, typeKey } from "./spelling";
import type { Cell } from "../workbook";

/** What a header cell says: a column, and the container size where sizes stand side by side. */
export interface Meaning {
  readonly column: Column;
  readonly size?: string;
}

const UNIT_WORD = /^(per|a|box|boxes|container|unit|teus?|feus?|week|wk|days?|t|tonnes|kg)$/i;
const BRACKETS = /[([{][^()[\]{}]*[)\]}]/g;
const BRACKETS_WITHOUT_SIZE = /[([{](?!\d\d\D)[^()[\]{}]*[)\]}]/g;

/** Reads header cells for one kind of table. `typeNames` may follow a header, as sizes may. */
export function headerReader(
  schema: Schema,
  typeNames: readonly string[] = [],
): (cell: Cell) => Meaning | undefined {
  const columns = new Map(
    columnsIn(schema).flatMap((column) =>
      [column.name, ...column.synonyms].map((name) => [nameKey(name), column] as const),
    ),
  );
  const typesByKey = new Map(typeNames.map((name) => [nameKey(name), name]));
  const columnOf = (words: readonly string[]): Column | undefined =>
    columns.get(nameKey(words.join("")));

  function withSize(name: readonly string[], rest: readonly string[]): Meaning | undefined {
    const column = columnOf(name);
    if (!column?.bySize) return undefined;
    const text = rest.join("");
    const size = /^\d\d[A-Z]{0,4}$/.test(typeKey(text)) ? text : typesByKey.get(nameKey(text));
    return size === undefined ? undefined : { column, size };
  }

  function meaningOf(text: string): Meaning | undefined {
    const words: string[] = text.normalize("NFKC").match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
    let column = columnOf(words);
    while (!column && dropUnit(words)) column = columnOf(words);
    if (column) return { column };
    for (let cut = 1; cut < words.length; cut++) {
      const [left, right] = [words.slice(0, cut), words.slice(cut)];
      const sized = withSize(left, right) ?? withSize(right, left);
      if (sized) return sized;
    }
    return undefined;
  }

  const known = new Map<string, Meaning | undefined>();
  return (cell) => {
    if (typeof cell !== "string" || cell.length > 100 || !/\p{L}/u.test(cell)) return undefined;
    if (!known.has(cell)) {
      const text = textOf(cell);
      const forms = [text, text.replace(BRACKETS_WITHOUT_SIZE, " "), text.replace(BRACKETS, " ")];
      known.set(cell, [...new Set(forms)].map(meaningOf).find(Boolean));
    }
    return known.get(cell);
  };
}

/** Takes a unit off the end of "Revenue in USD per box", and says whether there was one. */
function dropUnit(words: string[]): boolean {
  const last = words.at(-1) ?? "";
  const isCurrency = currencyIn(last) !== undefined;
  if (!isCurrency && !UNIT_WORD.test(last)) return false;
  words.pop();
  if (isCurrency && words.at(-1)?.toLowerCase() === "in") words.pop();
  return true;
}

/** The unit that a header names, if the column is not read in it: "TEU" in "Revenue per TEU". */
export function otherUnitIn(cell: Cell, { quantity }: Column): string | undefined {
  return quantity?.otherUnits?.exec(textOf(cell).replaceAll("_", " "))?.[0];
}
