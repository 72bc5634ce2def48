// Excel's calls for the properties of each row or cell count as writes, and so may empty the undo
// list. A plain load does not: it gives null where cells differ, and then the parts are asked.
import type { Area, Block, Marks } from "../input/workbook";
import { withExcel } from "./batch";
import { ACROSS, DOWN, rangeAt, withoutSheet } from "./ranges";

const PARTS = 32;
/** Beyond so many ranges of one kind in a request, the later ones go unlisted. */
const MOST_PROBES = 1_024;

interface Kind {
  readonly field: string;
  readonly of: (range: Excel.Range) => boolean | null;
  /** The part of an area that tells. */
  readonly within: Partial<Block>;
}

const HIDDEN_ROW: Kind = {
  field: "rowHidden",
  of: (range) => range.rowHidden,
  within: { columnCount: 1 },
};
const HIDDEN_COLUMN: Kind = {
  field: "columnHidden",
  of: (range) => range.columnHidden,
  within: { rowCount: 1 },
};
const STRUCK: Kind = {
  field: "format/font/strikethrough",
  of: (range) => range.format.font.strikethrough,
  within: {},
};

interface Probe {
  readonly kind: Kind;
  /** Which of the wanted areas it lies in. */
  readonly index: number;
  readonly area: Area;
}

/** One request where nothing is hidden or struck out, and a few more where something is. */
export async function readMarks(areas: readonly Area[]): Promise<Marks[]> {
  const marked: Probe[] = [];
  let probes = [HIDDEN_ROW, HIDDEN_COLUMN, STRUCK].flatMap((kind) =>
    areas.map((area, index): Probe => ({ kind, index, area: { ...area, ...kind.within } })),
  );
  while (probes.length > 0) {
    const answers = await ask(probes);
    marked.push(...probes.filter((_, n) => answers[n] === true));
    probes = refined(probes.filter((_, n) => answers[n] === null));
  }

  return areas.map((_, index) => {
    const blocks = (kind: Kind): Block[] =>
      marked
        .filter((probe) => probe.kind === kind && probe.index === index)
        .map(({ area }) => withoutSheet(area))
        .sort((a, b) => a.row - b.row || a.column - b.column);
    return {
      hiddenRows: blocks(HIDDEN_ROW).flatMap(({ row, rowCount }) => run(row, rowCount)),
      hiddenColumns: blocks(HIDDEN_COLUMN).flatMap((block) => run(block.column, block.columnCount)),
      struck: blocks(STRUCK),
    };
  });
}

function ask(probes: readonly Probe[]): Promise<(boolean | null)[]> {
  return withExcel(async (context) => {
    const asked = probes.map(({ kind, area }) => ({
      kind,
      range: rangeAt(context, area).load(kind.field),
    }));
    await context.sync();
    return asked.map(({ kind, range }) => kind.of(range));
  });
}

/** Each table keeps its share of the probes, so that a large one hides nothing in another. */
function refined(mixed: readonly Probe[]): Probe[] {
  const counts = new Map<string, number>();
  return mixed.flatMap((probe) => {
    const key = `${probe.index} ${probe.kind.field}`;
    const count = counts.get(key) ?? 0;
    const parts = count < MOST_PROBES ? partsOf(probe.area) : [];
    counts.set(key, count + parts.length);
    return parts.map((area) => ({ ...probe, area }));
  });
}

/** Rows first, then columns. A cell that is struck out in part has no parts, and counts as plain. */
function partsOf(area: Area): Area[] {
  const [start, count] = area.rowCount > 1 ? DOWN : ACROSS;
  if (area[count] === 1) return [];
  const size = Math.ceil(area[count] / PARTS);
  return run(0, Math.ceil(area[count] / size)).map((part) => ({
    ...area,
    [start]: area[start] + part * size,
    [count]: Math.min(size, area[count] - part * size),
  }));
}

function run(first: number, length: number): number[] {
  return Array.from({ length }, (_, step) => first + step);
}
