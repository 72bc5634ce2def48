import { remembered } from "../remembered";
import { bearingOn } from "./bearing";
import { type Column, isNumberColumn } from "./column";
import { containerCode } from "./container-codes";
import { columnsIn, type Schema } from "./schemas";
import { nameKey, typeKey } from "./spelling";
import { statementsIn } from "./statements";
import { AT_WEIGHT, contradicts, isStated, type Unit, unitIn } from "./units";
import { DIRECTION, isFiller, isStretch, usualWord, wordsOf } from "./words";

/** What a header says. */
export interface Meaning {
  readonly column: Column;
  /** The container size, where sizes stand side by side. */
  readonly size?: string;
  readonly unit: Unit;
  /** Which stretch of a column that runs on: "3" in "Port 3". */
  readonly stretch?: string;
  /** It is not one of the column's own names, and gives way to a header that is. */
  readonly isLoose: boolean;
  /** What was set apart from the name, in brackets or on another line, and is not understood. */
  readonly aside?: string;
}

export type HeaderReader = (text: string) => Meaning | undefined;

type Named = Pick<Meaning, "column" | "isLoose">;

const MOST_WORDS = 14;
/** A bracket, a line, a stretch between spaced slashes, or a run of a script other than Latin. */
const PIECE = /[([{（【][^()[\]{}（）【】]*[)\]}）】]|\n| [/|] |[^\P{L}\p{Script=Latin}]{2,}/gu;

/** What a form or a query puts before a name: "1. ", "Table1." or a row of Column1, Column2. */
const PREFIX = /^(1?\d[.)] (?=\p{L})|(table|query|sheet)\d+[.!]|column ?\d+\n)/iu;

const readers = new WeakMap<Schema, (typeNames: string) => HeaderReader>();

/** Reads the headers of one kind of table. `typeNames` may stand in a header, as sizes may. */
export function headerReader(schema: Schema, typeNames: readonly string[] = []): HeaderReader {
  const byTypes =
    readers.get(schema) ??
    remembered((list) => newReader(schema, list.split("\n").filter(Boolean)));
  readers.set(schema, byTypes);
  return byTypes(typeNames.join("\n"));
}

function newReader(schema: Schema, typeNames: readonly string[]): HeaderReader {
  const names = namesIn(schema);
  const types = new Map(typeNames.map((name) => [nameKey(name), name]));

  function sizeNamed(words: readonly string[]): string | undefined {
    const text = words.join("");
    const isCode = /^\d\d[A-Z]{0,4}$/.test(typeKey(text)) && !unitIn(words.slice(1)).unit.currency;
    const isSize = !/^\d{4}$/.test(text) && containerCode(words.join(" ")) !== undefined;
    if (types.has(nameKey(text))) return types.get(nameKey(text));
    if (isSize)
      return /^\d\d[A-Z]{0,4}\d?$/.test(typeKey(text)) ? text : words.join(" ").replace(" / ", "/");
    const isOwn = isCode && !words.some((word) => isFiller(word));
    return isOwn && unitIn(words).others.length === words.length ? text : undefined;
  }

  /** The words beside a column's name must all be understood. */
  function withDetails(named: Named, words: readonly string[]): Meaning | undefined {
    if (named.column.runsOn && isStretch(words.join(" "))) {
      return { ...named, unit: {}, stretch: words.join(" ") };
    }
    const plain = withUnit(named, words);
    if (plain || !named.column.bySize) return plain;
    for (const { inside, outside } of spansOf(words)) {
      const size = sizeNamed(/^(per|\/)$/i.test(inside[0] ?? "") ? inside.slice(1) : inside);
      const meaning = size === undefined ? undefined : withUnit(named, outside);
      if (meaning) return { ...meaning, size };
    }
    return undefined;
  }

  function whole(text: string): Meaning | undefined {
    const words = wordsOf(text.replace(/(?<=\p{L}\p{L}|\))[¹²³⁴-⁹]/gu, ""));
    if (words.length > MOST_WORDS) return undefined;
    for (const { inside, outside } of spansOf(words)) {
      const named = names(inside);
      const meaning = named && withDetails(named, outside);
      if (meaning) return meaning;
    }
    // A unit may also part the words of a name: "Max TEU in".
    const { unit, others } = unitIn(words);
    const named = names(others);
    if (named) return { ...named, unit, isLoose: true };
    const rotation = schema.labels.find(({ runsOn }) => runsOn);
    if (rotation && DIRECTION.test(words.join(" ")))
      return { column: rotation, unit: {}, stretch: words.join(" "), isLoose: true };
    return (
      (schema.underSize && words.length > 0 && sizeAlone(schema.underSize, words)) || undefined
    );
  }

  function sizeAlone(column: Column, words: readonly string[]): Meaning | undefined {
    const meaning = withDetails({ column, isLoose: true }, words);
    const isKnown = (size: string): boolean =>
      types.has(nameKey(size)) || containerCode(size) !== undefined;
    return meaning?.size !== undefined && isKnown(meaning.size) ? meaning : undefined;
  }

  /** Adds a piece that was left out of the name. It may repeat the name, or state the unit. */
  function withPiece(meaning: Meaning, piece: string): Meaning {
    if (repeats(whole(piece), meaning)) return meaning;
    const unit = unitStatedFor(meaning.column, piece);
    if (unit && !contradicts(unit, meaning.unit))
      return { ...meaning, unit: { ...unit, ...meaning.unit } };
    const { currency = unitIn(wordsOf(piece)).unit.currency } = meaning.unit;
    return {
      ...meaning,
      ...(currency !== undefined &&
        meaning.column.quantity?.isMoney && { unit: { ...meaning.unit, currency } }),
      aside: meaning.aside === undefined ? piece : `${meaning.aside} ${piece}`,
    };
  }

  /** Leaves out as little as it can, and says what that was unless it only repeats the name. */
  function withAsides(text: string): Meaning | undefined {
    const pieces = piecesOf(text);
    const readings = subsetsOf(pieces.length > 6 ? [] : pieces).flatMap(({ kept, dropped }) => {
      // A name in brackets counts only as the English for one in another script.
      const isNamed =
        kept.some((piece) => !/^[([{（【]/.test(piece)) || !/[a-z]/i.test(dropped.join());
      const meaning = isNamed ? whole(kept.join(" ")) : undefined;
      if (!meaning) return [];
      return [dropped.reduce(withPiece, meaning)];
    });
    return readings.find(({ aside }) => aside === undefined) ?? readings[0];
  }

  return remembered((typed) => {
    if (typed.length > 120) return undefined;
    const text = typed.replace(AT_WEIGHT, "").replace(PREFIX, "");
    return whole(text) ?? withAsides(text);
  });
}

/** The unit in words such as "Volumes in TEU", where they say nothing but that of this column. */
function unitStatedFor(column: Column, text: string): Unit | undefined {
  const [statement, ...more] = statementsIn(text);
  if (!statement || statement.context !== "" || more.length > 0 || !isNumberColumn(column))
    return undefined;
  const unit = bearingOn(statement, column);
  return Object.keys(unit).length === Object.keys(statement.unit).length ? unit : undefined;
}

function repeats(other: Meaning | undefined, { column }: Meaning): boolean {
  return (
    other?.column === column && other.size === undefined && Object.keys(other.unit).length === 0
  );
}

function withUnit(named: Named, words: readonly string[]): Meaning | undefined {
  const meaningful = words.filter(
    (word, index) => !isFiller(word, words[index - 1]) || isMeantToo(words, index),
  );
  const { unit, others } = unitIn(meaningful);
  const isLoose = named.isLoose || meaningful.length < words.length;
  // "Size (ft)" is a length, and a text has no other unit.
  const unread = others.filter((word) => !/^(ft|feet|s)$/i.test(word) || named.column.quantity);
  // "Rate per" heads a column of units, but "Rate per TEU" does not.
  const { fits, quantity, runsOn } = named.column;
  if (fits && !quantity && !runsOn && isStated(unit)) return undefined;
  return unread.length === 0 ? { ...named, unit, isLoose } : undefined;
}

/** H is a half year before a number, and otherwise hours. A last "in" is the opposite of "out". */
function isMeantToo(words: readonly string[], index: number): boolean {
  const [word = "", next] = words.slice(index);
  return /^h$/i.test(word) ? !/^\d/.test(next ?? "") : /^in$/i.test(word) && next === undefined;
}

const namesBySchema = new WeakMap<Schema, ReadonlyMap<string, Named>>();

/** Finds a column by its words in their own order, however they are spaced, or else in any order. */
function namesIn(schema: Schema): (words: readonly string[]) => Named | undefined {
  const names = namesBySchema.get(schema) ?? listNames(schema);
  namesBySchema.set(schema, names);
  return (words) => {
    const [inOrder, anyOrder] = keysOf(words);
    return names.get(inOrder) ?? names.get(anyOrder);
  };
}

function listNames(schema: Schema): Map<string, Named> {
  const entries = columnsIn(schema).flatMap((column) => {
    const own = [column.name, ...column.synonyms];
    return [...own, ...(column.loosely ?? [])].flatMap((name) => {
      const [inOrder, anyOrder] = keysOf(wordsOf(name));
      return [
        [inOrder, { column, isLoose: !own.includes(name) }],
        [anyOrder, { column, isLoose: true }],
      ] as const;
    });
  });
  return new Map<string, Named>(entries);
}

function keysOf(words: readonly string[]): [inOrder: string, anyOrder: string] {
  // Signs are no part of a name, and so are left to be read as units.
  if (words.some((word) => /[%\p{Sc}]/u.test(word)) || words[0] === "/" || words.at(-1) === "/")
    return ["", ""];
  const usual = words.map((word) => (word === "/" ? "PER" : (usualWord(word) ?? nameKey(word))));
  return [nameKey(words.join("").replace(/\/(?=units?$)/i, "per")), ` ${usual.sort().join(" ")}`];
}

/** Every run of words, the longest first, with the words around it. */
function* spansOf(words: readonly string[]): Generator<{ inside: string[]; outside: string[] }> {
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const end = start + length;
      yield {
        inside: words.slice(start, end),
        outside: [...words.slice(0, start), ...words.slice(end)],
      };
    }
  }
}

function piecesOf(text: string): string[] {
  return text
    .replace(PIECE, (piece) => `\0${piece}\0`)
    .split("\0")
    .flatMap((piece) =>
      /^\(.*\)$/.test(piece)
        ? piece
            .slice(1, -1)
            .split(/[,;] /)
            .map((part) => `(${part})`)
        : [piece],
    )
    .map((piece) => piece.trim())
    .filter((piece) => /[\p{L}\p{N}\p{Sc}%]/u.test(piece));
}

/** Every way to leave some pieces out, the fewest first. */
function subsetsOf(pieces: readonly string[]): { kept: string[]; dropped: string[] }[] {
  return Array.from({ length: 2 ** pieces.length - 1 }, (_, mask) => ({
    kept: pieces.filter((_, index) => ((mask + 1) & (1 << index)) === 0),
    dropped: pieces.filter((_, index) => ((mask + 1) & (1 << index)) !== 0),
  })).sort((a, b) => a.dropped.length - b.dropped.length);
}
