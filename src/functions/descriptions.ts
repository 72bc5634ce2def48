import type { TableName } from "../input/reading";

export const NAMESPACE = "SLOTPLAN";

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly optional: boolean;
  /** The input table that it takes. Absent where it takes a single value. */
  readonly table?: TableName;
}

export interface FormulaDescription {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  readonly returns: "number" | "table";
  readonly example: string;
}

function table(name: string, table: TableName, description: string): Parameter {
  return { name, description, optional: true, table };
}

const INPUTS = [
  table(
    "lines",
    "Lines",
    "The Lines table with its header. Leave out to use the workbook's tables.",
  ),
  table("markets", "Markets", "The Markets table with its header."),
  table("bounds", "Bounds", "The Bounds table with its header, unless Markets has Min and Max."),
  table(
    "settings",
    "Settings",
    'A Settings table, or text such as "Model=purchase; TEU-days=19250".',
  ),
  table("containerTypes", "ContainerTypes", "The ContainerTypes table with its header."),
  table("offers", "Offers", "The Offers table with its header."),
  table("proposals", "Proposals", "The Proposals table with its header."),
  table("hubs", "Hubs", "The Hubs table with its header."),
  table("aliases", "Aliases", "The Aliases table with its header."),
];

/** Saved workbooks depend on each name and on the order of its parameters: only ever append. */
export const FORMULAS = [
  {
    name: "SOLVE",
    description: "Finds the most profitable slot exchange: status, profit, TEU-days and more.",
    parameters: INPUTS,
    returns: "table",
    example: "(Lines, Markets, Bounds, Settings)",
  },
  {
    name: "PROFIT",
    description: "The weekly profit of the best plan.",
    parameters: INPUTS,
    returns: "number",
    example: '(Lines, Markets, Bounds, "Model=purchase")',
  },
  {
    name: "EXCHANGE",
    description: "The slots to take, give, buy and sell on each line, beside the current contract.",
    parameters: INPUTS,
    returns: "table",
    example: "()",
  },
  {
    name: "ALLOCATION",
    description: "The boxes to carry each week, by line, market and container type.",
    parameters: INPUTS,
    returns: "table",
    example: "(Lines, Markets, Bounds)",
  },
  {
    name: "LEGS",
    description: "The load, slots held and utilisation on every leg of every line.",
    parameters: INPUTS,
    returns: "table",
    example: '(,,, "Demand change=10%")',
  },
  {
    name: "ALPHA",
    description: "The α matrix: 1 where a market's boxes are on board for a leg, else 0.",
    parameters: [
      table(
        "lines",
        "Lines",
        "The Lines table with its header, or one rotation as text. Leave out to use the workbook's tables.",
      ),
      table(
        "markets",
        "Markets",
        "A table with Origin and Destination. Without one, every pair of ports.",
      ),
      { name: "line", description: "The name of one line, to show it alone.", optional: true },
    ],
    returns: "table",
    example: '("TWKHH > JPTYO > JPYOK")',
  },
  {
    name: "CRITICALPRICE",
    description: "The price per TEU above which buying slots gains nothing.",
    parameters: INPUTS,
    returns: "number",
    example: "(Lines, Markets, Bounds)",
  },
  {
    name: "STUDY",
    description: "The table of a study: many solves that answer one question.",
    parameters: [
      {
        name: "name",
        description:
          "compare, allowance, teu-days, price, critical-price, slot-values, win-win, proposals, changes, reply, floor-rates or backtest.",
        optional: false,
      },
      ...INPUTS,
    ],
    returns: "table",
    example: '("compare", Lines, Markets, Bounds)',
  },
  {
    name: "CHECK",
    description: "Every error and warning with its place, or why there is no plan; else OK.",
    parameters: INPUTS,
    returns: "table",
    example: "()",
  },
] as const satisfies readonly FormulaDescription[];

export type Formula = (typeof FORMULAS)[number];

/** A formula's place on the help page, from the folder of the add-in. */
export function helpPath(name: string): string {
  return `help.html#${name.toLowerCase()}`;
}
