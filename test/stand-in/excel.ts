import {
  cellAt,
  FIRST_CELL,
  grid,
  named,
  usedBlock,
  type Book,
  type CellData,
  type Scalar,
} from "./book";
import { Bridge } from "./bridge";
import { Calculator, type Metadata, type Result } from "./formulas";
import { merge } from "./merges";
import { notImplemented, refuse, type HostObject } from "./protocol";
import { addressOf, resolve, type Cells } from "./references";
import { Requests } from "./requests";
import { EVENTS, type Desktop, type Session } from "./session";
import { growTableOver } from "./tables";
import { enter } from "./typing";
import { workbook } from "./workbook";

export interface Options {
  readonly book: Book;
  /** The add-in's functions.json. */
  readonly metadata: Metadata;
  /** The highest ExcelApi. Office.js then refuses any newer member. */
  readonly excelApi?: string;
  /** Without it, Excel does not say which theme it has. */
  readonly darkTheme?: boolean;
}

/** Tells the work that a formula began from all else, as only Node can. */
export interface Origin {
  run(isFormula: boolean, work: () => void): void;
  getStore(): boolean | undefined;
}

const UNKNOWN_ORIGIN: Origin = { run: (_, work) => work(), getStore: () => undefined };

/** Excel, as far as its documentation tells, behind Microsoft's own Office.js. Tests are its user. */
export class StandInExcel {
  /** What the add-in did that the stand-in does not implement or allow. A test expects none. */
  readonly complaints: string[] = [];
  readonly requests: Requests;
  readonly calculator: Calculator;
  /** Resolves once Office.js is ready for formulas and ribbon commands. */
  readonly ready: Promise<unknown>;
  /** Whether the add-in has asked for its pane to be opened. */
  paneRequested = false;

  private readonly bridge: Bridge;
  private readonly session: Session & { book: Book; desktop: Desktop };
  private readonly signals = { formulas: () => {}, commands: () => {}, completed: () => {} };
  private formulasReady = false;

  constructor(
    { book, metadata, excelApi = "1.14", darkTheme }: Options,
    private readonly origin = UNKNOWN_ORIGIN,
  ) {
    this.session = {
      book,
      desktop: {},
      kept: new Map(),
      subscriptions: new Set(),
      raise: (event, details) => {
        if (!this.session.subscriptions.has(event)) return;
        this.later(false, () => this.bridge.raise(event, details));
      },
      edited: (cells) => this.announceEdit(cells, "ThisLocalAddin"),
      setDirty: (cells) => this.calculator.setDirty(cells),
      calculate: () => this.calculate(),
    };
    this.requests = new Requests(
      {
        workbook: () => workbook(this.session),
        service: (name) => this.service(name),
        kept: (id) => this.session.kept.get(id) ?? refuse("InvalidObjectPath"),
        beforeChange: (member) => {
          if (origin.getStore()) throw new Error(`A formula must not write: ${member}`);
          if (this.book.readOnly) refuse("AccessDenied", "The workbook is read-only.");
        },
        complain: (error) => this.complaints.push(String(error)),
      },
      () => this.calculateAfterEdit(),
    );
    this.bridge = new Bridge({
      excelApi,
      darkTheme,
      book: () => this.book,
      request: (...request) => this.requests.take(...request),
      commandCompleted: () => this.signals.completed(),
    });
    this.calculator = new Calculator(metadata, {
      invoke: (call) => this.later(true, () => this.bridge.toFormulas("invoke", call)),
      cancel: (id) =>
        this.later(true, () => this.bridge.toFormulas("cancel", { invocationId: id })),
    });
    this.ready = Promise.all([this.signal("formulas"), this.signal("commands")]).then(() => {
      checkApiVersions();
      this.formulasReady = true;
      this.calculate();
    });
  }

  get book(): Book {
    return this.session.book;
  }

  get desktop(): Desktop {
    return this.session.desktop;
  }

  install(window: object): void {
    this.bridge.install(window);
  }

  /** Puts another workbook in the place of this one. */
  open(book: Book): void {
    this.session.book = book;
    this.session.desktop = {};
    this.calculate();
  }

  /** Enters a value or formula in a cell such as `Markets!D3`, as the user would. */
  type(address: string, value: Scalar): void {
    const cells = this.cells(address);
    enter(cells.sheet, cells.block.row, cells.block.column, value);
    growTableOver(this.book, cells);
    this.announceEdit(cells, "Unknown");
    this.calculateAfterEdit();
  }

  /** Sets a format such as `NumberFormat`, `Font.Strikethrough` or `RowHidden`, as the user would. */
  format(address: string, property: string, value: unknown): void {
    const cells = this.cells(address);
    cells.sheet.formats.push({ block: cells.block, property, value });
    this.announce(property === "RowHidden" ? EVENTS.rowHiddenChanged : EVENTS.formatChanged, cells);
  }

  merge(address: string): void {
    const cells = this.cells(address);
    merge(cells);
    this.announce(EVENTS.formatChanged, cells);
  }

  /** Inserts a blank row above a cell, on a sheet that no name, table or format refers to. */
  insertRow(address: string): void {
    const { sheet, block } = this.cells(address);
    sheet.rows.splice(block.row, 0, null);
    sheet.merges = sheet.merges.map((merged) => {
      if (merged.row >= block.row) return { ...merged, row: merged.row + 1 };
      const isInside = block.row < merged.row + merged.rowCount;
      return isInside ? { ...merged, rowCount: merged.rowCount + 1 } : merged;
    });
    const details = { address: `${block.row + 1}:${block.row + 1}`, changeType: "RowInserted" };
    this.announce(EVENTS.changed, { sheet, block }, { ...details, triggerSource: "Unknown" });
  }

  /** Brings this workbook in front of another. */
  switchBack(): void {
    this.desktop.anotherWorkbookInFront = false;
    this.session.raise(EVENTS.workbookActivated, {});
  }

  select(address: string): void {
    const { sheet, block } = this.cells(address);
    const turnsPage = sheet.name !== this.book.selection.sheet;
    this.book.selection = { sheet: sheet.name, block };
    if (turnsPage) this.session.raise(EVENTS.activated, { worksheetId: sheet.id });
  }

  /** Presses a ribbon button, and resolves when the add-in says that it has finished. */
  press(action: string): Promise<void> {
    const completed = this.signal("completed");
    this.bridge.runCommand(action);
    return completed;
  }

  /** F9. */
  calculate(onlyNew = false): void {
    if (!this.formulasReady) return;
    this.guarded(() => this.calculator.calculate(this.book, { onlyNew }));
  }

  cell(address: string): CellData | undefined {
    const { sheet, block } = this.cells(address);
    return cellAt(sheet, block.row, block.column);
  }

  /** A sheet's values from A1 on, with "" for a blank. */
  values(sheetName: string): Scalar[][] {
    const sheet = named(this.book.sheets, sheetName);
    const used = sheet && usedBlock(sheet);
    if (!sheet || !used) return [];
    const size = {
      rowCount: used.row + used.rowCount,
      columnCount: used.column + used.columnCount,
    };
    return grid(
      { ...FIRST_CELL, ...size },
      (row, column) => cellAt(sheet, row, column)?.value ?? "",
    );
  }

  selection(): string {
    const { sheet, block } = this.book.selection;
    return addressOf({ sheet: named(this.book.sheets, sheet) ?? refuse("ItemNotFound"), block });
  }

  private cells(address: string): Cells {
    return resolve(this.book, address) ?? refuse("InvalidArgument", `There is no ${address}.`);
  }

  private announceEdit(cells: Cells, triggerSource: string): void {
    this.announce(EVENTS.changed, cells, { changeType: "RangeEdited", triggerSource });
  }

  private announce(event: number, cells: Cells, details = {}): void {
    const address = addressOf(cells).split("!").pop();
    this.session.raise(event, {
      address,
      source: "Local",
      worksheetId: cells.sheet.id,
      ...details,
    });
  }

  private calculateAfterEdit(): void {
    this.calculate(this.book.manualCalculation === true);
  }

  private service(name: string): HostObject {
    const services: Record<string, HostObject["call"]> = {
      "Microsoft.ExcelServices.CustomFunctions": {
        _SetOsfControlContainerReadyForCustomFunctions: () => this.signals.formulas(),
        _GetEnabledFeatures: () => [],
        SetInvocationArrayResults: (results: Result[]) => {
          for (const result of results) this.guarded(() => this.calculator.receive(result));
          this.calculateAfterEdit();
        },
      },
      "Microsoft.InternalService.AddinInternalService": {
        NotifyActionHandlerReady: () => this.signals.commands(),
      },
      "Microsoft.AppRuntime.AppRuntimeService": {
        SetAppRuntimeState: (state: string) => void (this.paneRequested = state === "Visible"),
      },
      "Microsoft.AppRuntime.AppRuntimePersistenceService": {
        GetAppRuntimeStartState: () => (this.book.startsAddin ? "Background" : "Inactive"),
        SetAppRuntimeStartState: (state: string) =>
          void (this.book.startsAddin = state !== "Inactive"),
      },
    };
    return { type: name, call: services[name] ?? notImplemented(name) };
  }

  private signal(name: keyof StandInExcel["signals"]): Promise<void> {
    return new Promise((resolve) => (this.signals[name] = resolve));
  }

  private later(isFormula: boolean, work: () => void): void {
    setTimeout(() => this.origin.run(isFormula, work));
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.complaints.push(String(error));
    }
  }
}

/** Office.js can refuse members that are newer than the host, but does not unless asked to. */
function checkApiVersions(): void {
  const { CommonUtility } = OfficeExtension as unknown as { CommonUtility: object };
  Object.assign(CommonUtility, { _doApiNotSupportedCheck: true });
}
