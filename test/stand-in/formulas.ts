import {
  cellAt,
  covers,
  filledCells,
  FIRST_CELL,
  grid,
  setCell,
  type Book,
  type CellData,
  type Scalar,
  type SheetData,
} from "./book";
import { notImplemented } from "./protocol";
import { addressOf, resolve, type Cells } from "./references";

/** The parts of functions.json that Excel acts on. */
export interface Metadata {
  readonly allowErrorForDataTypeAny?: boolean;
  readonly functions: readonly {
    readonly id: string;
    readonly name: string;
    readonly options?: { readonly cancelable?: boolean };
    readonly parameters: readonly { readonly dimensionality?: string }[];
  }[];
}

/** How calls reach the add-in. */
export interface Runtime {
  invoke(call: [id: number, name: string, values: unknown[], address: string, flags: number]): void;
  cancel(id: number): void;
}

export type Result = [id: number, succeeded: boolean, value: unknown, errorCode?: number];

interface Call {
  readonly id: number;
  readonly place: Cells;
  /** The arguments as JSON. */
  readonly given: string;
  busy: boolean;
  dirty: boolean;
}

const FORMULA = /^=SLOTPLAN\.(\w+)\((.*)\)$/is;
const ARGUMENT = /(?:^|,)((?:"[^"]*"|'[^']*'|[^,])*)/g;
const FLAGS = { cancelable: 1, errorArguments: 4 };
const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

/** Calculates the add-in's formulas: calls them when an argument changes, and spills results. */
export class Calculator {
  /** Excel hands a formula 0 for a blank cell on the desktop, and null on the web. */
  blank: 0 | null | "" = 0;
  /** The name of each formula that was called, in order. */
  readonly called: string[] = [];
  private readonly calls = new Map<CellData, Call>();

  constructor(
    private readonly metadata: Metadata,
    private readonly runtime: Runtime,
  ) {}

  get busy(): boolean {
    return [...this.calls.values()].some(({ busy }) => busy);
  }

  setDirty({ sheet, block }: Cells): void {
    for (const call of this.calls.values()) {
      const { row, column } = call.place.block;
      if (call.place.sheet === sheet && covers(block, row, column)) call.dirty = true;
    }
  }

  /** Where calculation is manual, only a formula that has just been entered is calculated. */
  calculate(book: Book, { onlyNew }: { onlyNew: boolean }): void {
    const formulas = book.sheets.flatMap((sheet) =>
      filledCells(sheet)
        .filter(({ cell }) => cell.formula)
        .map(({ cell, row, column }) => ({ cell, sheet, block: { ...FIRST_CELL, row, column } })),
    );
    for (const cell of this.calls.keys()) {
      if (!formulas.some((formula) => formula.cell === cell)) this.drop(cell);
    }
    for (const { cell, ...place } of formulas) {
      if (!onlyNew || !this.calls.has(cell)) this.evaluate(book, cell, place);
    }
  }

  /** The result of a call that has since been cancelled is ignored. */
  receive([id, succeeded, value, errorCode]: Result): void {
    const [cell, call] = [...this.calls].find(([, other]) => other.id === id) ?? [];
    if (!cell || !call) return;
    call.busy = false;
    if (succeeded) spill(cell, call.place, Array.isArray(value) ? value : [[value]]);
    else show(cell, ERRORS[errorCode ?? 0] ?? "#VALUE!", String(value));
  }

  private evaluate(book: Book, cell: CellData, place: Cells): void {
    const [, name, list] = FORMULA.exec(cell.formula ?? "") ?? [];
    if (!name) {
      const source = resolve(book, cell.formula?.slice(1) ?? "", place.sheet);
      const { sheet, block } = source ?? notImplemented(`the formula ${cell.formula}`);
      cell.value = cellAt(sheet, block.row, block.column)?.value ?? 0;
      return;
    }
    const formula = this.metadata.functions.find((known) => known.name === name.toUpperCase());
    const texts = [...` ${list}`.matchAll(ARGUMENT)].map(([, text]) => text.trim());
    const values = formula?.parameters.map(({ dimensionality }, index) => {
      const matrix = this.argument(book, texts[index] ?? "", place.sheet);
      return matrix && dimensionality !== "matrix" ? matrix[0][0] : matrix;
    });
    if (!formula || !values || values.includes(undefined)) {
      this.drop(cell);
      show(cell, "#NAME?");
      return;
    }
    if (texts.length > values.length) notImplemented(`too many arguments in ${cell.formula}`);

    const given = JSON.stringify(values);
    const earlier = this.calls.get(cell);
    if (earlier?.given === given && !earlier.dirty) return;
    this.drop(cell);
    const id = this.called.push(formula.name);
    this.calls.set(cell, { id, place, given, busy: true, dirty: false });
    show(cell, "#BUSY!");
    const flags =
      (formula.options?.cancelable ? FLAGS.cancelable : 0) +
      (this.metadata.allowErrorForDataTypeAny ? FLAGS.errorArguments : 0);
    this.runtime.invoke([id, formula.id, values, addressOf(place), flags]);
  }

  /** Null where it is left out, and undefined where it is an unknown name. */
  private argument(book: Book, text: string, from: SheetData): unknown[][] | null | undefined {
    if (text === "") return null;
    if (text.startsWith('"')) return [[text.slice(1, -1).replaceAll('""', '"')]];
    if (!Number.isNaN(Number(text))) return [[Number(text)]];
    const cells = resolve(book, text, from);
    if (!cells) return undefined;
    return grid(cells.block, (row, column) => {
      const cell = cellAt(cells.sheet, row, column);
      if (cell?.isError) return { type: "CustomFunctionError", code: cell.value };
      return cell?.value ?? this.blank;
    });
  }

  private drop(cell: CellData): void {
    const call = this.calls.get(cell);
    if (!call) return;
    if (call.busy) this.runtime.cancel(call.id);
    this.calls.delete(cell);
    clearSpill(call.place);
  }
}

function show(cell: CellData, error: string, message?: string): void {
  Object.assign(cell, { value: error, isError: true, message });
}

function spill(anchor: CellData, place: Cells, values: unknown[][]): void {
  const { sheet } = place;
  const block = { ...place.block, rowCount: values.length, columnCount: values[0]?.length };
  const isScalar = (value: unknown) => ["string", "number", "boolean"].includes(typeof value);
  if (
    !block.columnCount ||
    !values.every((row) => row.length === block.columnCount && row.every(isScalar))
  ) {
    notImplemented("an empty or ragged result, or one with holes");
  }
  clearSpill(place);
  const occupants = grid(block, (row, column) => cellAt(sheet, row, column)).flat();
  if (occupants.some((cell) => cell && cell !== anchor)) return show(anchor, "#SPILL!");
  const spilledFrom = addressOf(place);
  grid(block, (row, column) => {
    const value = values[row - block.row][column - block.column] as Scalar;
    if (cellAt(sheet, row, column) !== anchor) setCell(sheet, row, column, { value, spilledFrom });
    else Object.assign(anchor, { value, isError: false, message: undefined });
  });
}

function clearSpill(place: Cells): void {
  const address = addressOf(place);
  for (const { row, column, cell } of filledCells(place.sheet)) {
    if (cell.spilledFrom === address) setCell(place.sheet, row, column, undefined);
  }
}
