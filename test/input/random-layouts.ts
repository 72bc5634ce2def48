// Random contracts, and random ways to lay each out. The choices are independent, so that they meet in new ways.
import fc from "fast-check";
import type { Drawing } from "./drawn";

const PORTS = ["Tokyo", "Kobe", "Port Klang", "Busan"];
const PAIRS = PORTS.flatMap((origin) =>
  PORTS.filter((port) => port !== origin).map((port) => [origin, port]),
);
const one = fc.constantFrom;
const even = (min: number, max: number) => fc.integer({ min, max }).map((n) => 2 * n);

const box = fc.record({
  revenue: even(300, 900),
  cost: even(50, 250),
  min: even(0, 2),
  max: even(3, 30),
});
export const contracts = fc.record({
  lines: fc.array(
    fc.record({
      calls: fc.shuffledSubarray(PORTS, { minLength: 4 }),
      weeks: fc.integer({ min: 2, max: 5 }),
      slots: even(0, 200),
      maxIn: even(1, 40),
      maxOut: even(0, 40),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  markets: fc
    .subarray(PAIRS, { minLength: 2, maxLength: 4 })
    .chain((pairs) =>
      fc.tuple(
        ...pairs.map(([origin, destination]) =>
          fc.tuple(box, box).map((boxes) => ({ origin, destination, boxes })),
        ),
      ),
    ),
});

const statedIn = one("header", "row of units", "title", "footnote", "cells", "column");
export const layouts = fc.record({
  words: fc.nat(2),
  rotation: one(" > ", " - ", ", ", "columns", "rows"),
  isCycleInWeeks: fc.boolean(),
  linesRunAcross: fc.boolean(),
  volumes: one("boxes", "TEU", "FEU"),
  volumesIn: statedIn,
  money: one("box", "TEU"),
  moneyIn: statedIn,
  ports: one("every row", "once", "merged", "ditto", "outline", "one cell"),
  sizes: one("rows", "header", "merged header", "centred header"),
  total: one("", "Total", "小計", "Yhteensä"),
  areBoundsApart: fc.boolean(),
  isReversed: fc.boolean(),
  margin: fc.nat(2),
  clutter: one("none", "column", "block beside", "block below"),
});

type Drawn<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
type Contract = Drawn<typeof contracts>;
type Layout = Drawn<typeof layouts>;
type Grid = (string | number)[][];
type Figure = keyof Contract["markets"][number]["boxes"][number];

export const PLAIN: Layout = {
  ...{ words: 0, rotation: " > ", isCycleInWeeks: false, linesRunAcross: false },
  ...{ volumes: "boxes", volumesIn: "header", money: "box", moneyIn: "header" },
  ...{ ports: "every row", sizes: "rows", total: "", areBoundsApart: false },
  ...{ isReversed: false, margin: 0, clutter: "none" },
};

const WORDS = {
  origin: ["Origin", "POL", "Load port"],
  destination: ["Destination", "POD", "Discharge port"],
  revenue: ["Revenue", "Freight", "Rate"],
  cost: ["Cost", "Variable cost", "Handling cost"],
  min: ["Min", "MQC", "Sum of Min"],
  max: ["Max", "Forecast", "Sum of Max"],
};
const SIZES = [
  ["20", "40"],
  ["20DV", "40HC"],
  ["22G1", "45G1"],
];

export function drawingOf(contract: Contract, layout: Layout): Drawing {
  const tables: Record<string, Figure[]> = layout.areBoundsApart
    ? { Markets: ["revenue", "cost"], Bounds: ["min", "max"] }
    : { Markets: ["revenue", "cost", "min", "max"] };
  const grids = Object.entries(tables).map(
    ([name, figures]) => [name, marketGrid(contract, layout, figures)] as const,
  );
  const drawn = (grid: Grid) =>
    "\n".repeat(layout.margin) +
    grid.map((row) => "|".repeat(layout.margin) + row.join("|")).join("\n");
  return Object.fromEntries(
    [["Lines", lineGrid(contract, layout)] as const, ...grids].map(([name, grid]) => [
      name,
      drawn(grid),
    ]),
  );
}

function lineGrid({ lines }: Contract, { rotation, isCycleInWeeks, linesRunAcross }: Layout): Grid {
  const calls = rotation === "columns" ? PORTS.map((_, n) => `Port ${n + 1}`) : ["Rotation"];
  const header = [
    "Service",
    ...calls,
    isCycleInWeeks ? "Round trip (weeks)" : "Cycle days",
    "Slots",
    "Max in",
    "Max out",
  ];
  const rows = lines.flatMap(({ calls, weeks, slots, maxIn, maxOut }, n): Grid => {
    const figures = [isCycleInWeeks ? weeks : 7 * weeks, slots, maxIn, maxOut];
    if (rotation === "rows")
      return calls.map((call, index) => (index === 0 ? [`L${n}`, call, ...figures] : ["", call]));
    return [[`L${n}`, ...(rotation === "columns" ? calls : [calls.join(rotation)]), ...figures]];
  });
  const grid = [header, ...rows];
  return linesRunAcross ? header.map((_, column) => grid.map((row) => row[column] ?? "")) : grid;
}

function marketGrid({ markets }: Contract, layout: Layout, listed: Figure[]): Grid {
  const figures = layout.isReversed ? listed.toReversed() : listed;
  const isWide = layout.sizes !== "rows";
  const columns = figures.flatMap((figure) =>
    (isWide ? [0, 1] : [undefined]).map((size) => ({ figure, size })),
  );
  const units = figures.map((figure) => unitOf(figure, layout));
  const statedIn = (place: string) => [
    ...new Map(
      units.filter((unit) => unit.place === place).map((unit) => [unit.text, unit]),
    ).values(),
  ];
  const unitColumns = statedIn("column");

  const labels = [
    ...(layout.ports === "one cell"
      ? ["Port pair"]
      : [WORDS.origin[layout.words], WORDS.destination[layout.words]]),
    ...(isWide ? [] : ["Type"]),
  ];
  const rows = markets.flatMap(({ origin, destination, boxes }) =>
    (isWide ? [0] : [0, 1]).map((own) => ({
      labels: [
        ...(layout.ports === "one cell" ? [`${origin} - ${destination}`] : [origin, destination]),
        ...(isWide ? [] : [SIZES[layout.words][own]]),
      ],
      values: columns.map(({ figure, size = own }) =>
        unitOf(figure, layout).shown(boxes[size][figure], size + 1),
      ),
    })),
  );
  const body = rows.flatMap(({ labels, values }, index): Grid => {
    const cells = values.map((value, column) => {
      const { place, text } = unitOf(columns[column].figure, layout);
      return place === "cells" ? `${value} ${text}` : value;
    });
    const rest = [...cells, ...unitColumns.map(({ text }) => text)];
    return printed(labels, rows[index - 1]?.labels ?? [], layout).map((own, line, all) =>
      line === all.length - 1 ? [...own, ...rest] : own,
    );
  });
  const sums = columns.map((_, column) =>
    rows.reduce((sum, { values }) => sum + values[column], 0),
  );
  const total = layout.total ? [[layout.total, ...labels.slice(1).map(() => ""), ...sums]] : [];
  const header = headerRows(labels, columns, layout);
  header[0].push(...unitColumns.map(({ column }) => column));
  const remarks = (place: string) => statedIn(place).map(({ sentence }) => [sentence]);
  return cluttered(
    [...remarks("title"), ...header, ...body, ...total, ...remarks("footnote")],
    remarks("title").length,
    header.length,
    layout,
  );
}

function unitOf(figure: Figure, { money, moneyIn, volumes, volumesIn }: Layout) {
  if (figure === "revenue" || figure === "cost") {
    const text = `USD per ${money}`;
    const shown = (value: number, teu: number) => (money === "TEU" ? value / teu : value);
    return { place: moneyIn, text, column: "Rate unit", sentence: `Rates in ${text}`, shown };
  }
  const shown = (value: number, teu: number) =>
    value * { boxes: 1, TEU: teu, FEU: teu / 2 }[volumes];
  return {
    place: volumesIn,
    text: volumes,
    column: "Volume unit",
    sentence: `Volumes in ${volumes}`,
    shown,
  };
}

function headerRows(
  labels: string[],
  columns: { figure: Figure; size?: number }[],
  layout: Layout,
): Grid {
  const { sizes, words } = layout;
  const isStacked = sizes === "merged header" || sizes === "centred header";
  const unitIn = (place: string, figure: Figure) =>
    unitOf(figure, layout).place === place ? unitOf(figure, layout).text : "";
  const names = columns.map(({ figure, size }) => {
    if (isStacked && size === 1) return sizes === "merged header" ? "<" : "";
    const unit = unitIn("header", figure);
    return [WORDS[figure][words], sizes === "header" && SIZES[words][size!], unit && `(${unit})`]
      .filter(Boolean)
      .join(" ");
  });
  const under = labels.map(() => (sizes === "merged header" ? "^" : ""));
  const units = columns.map(({ figure }) => unitIn("row of units", figure));
  return [
    [...labels, ...names],
    ...(isStacked ? [[...under, ...columns.map(({ size }) => SIZES[words][size!])]] : []),
    ...(units.some(Boolean) ? [[...under, ...units]] : []),
  ];
}

/** A row's labels as they are printed, after any rows that they have to themselves. */
function printed(labels: string[], above: string[], { ports }: Layout): Grid {
  const same = labels.findIndex((label, index) => label !== above[index]);
  if (ports === "outline") {
    const own = (level: number) => labels.map((label, index) => (index === level ? label : ""));
    return labels.flatMap((_, level) => (level >= same ? [own(level)] : []));
  }
  const mark = { once: "", merged: "^", ditto: '"' }[ports as string];
  return [labels.map((label, index) => (index < same ? (mark ?? label) : label))];
}

function cluttered(grid: Grid, top: number, height: number, { clutter }: Layout): Grid {
  const width = Math.max(...grid.map((row) => row.length));
  const widened = (row: Grid[number] = [], ...more: Grid[number]) => [
    ...row,
    ...Array(width - row.length).fill(""),
    ...more,
  ];
  const isData = (row: number) =>
    row >= top + height && grid[row].filter((cell) => cell !== "").length > 2;
  if (clutter === "column")
    return grid.map((row, index) =>
      index === top ? widened(row, "Feeder") : isData(index) ? widened(row, 11 + index) : row,
    );
  if (clutter === "block beside")
    return grid.map((row, index) =>
      index > 2 ? row : widened(row, "", `Agent ${"ABC"[index]}`, 7 + index),
    );
  return clutter === "block below"
    ? [...grid, [], [], ["Agent", "Fee"], ["North", 7], ["South", 8]]
    : grid;
}
