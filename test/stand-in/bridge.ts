import type { Book } from "./book";

/** What `window.external` calls, and what it is told of the host. */
export interface Backend {
  readonly excelApi: string;
  readonly darkTheme?: boolean;
  book(): Book;
  /** Answers a batch of Office.js. Each is JSON. */
  request(body: string, flags: RequestFlags, reply: (response: string) => void): void;
  commandCompleted(): void;
}

export interface RequestFlags {
  readonly waitsForCellEdit: boolean;
  /** Office.js says so itself, also of some calls that change nothing. */
  readonly isWrite: boolean;
}

/** Office.js takes its arguments as COM arrays. */
type ComArray = { toArray(): unknown[] };
type Callback = (answer: ComArray) => void;
const comArray = (...items: unknown[]): ComArray => ({ toArray: () => items });

const METHOD = { batch: 93, commandCompleted: 94 };
const CHANNEL = { messages: 33, commands: 39 };
const CATEGORY = { formulas: 1, events: 65_536 };
const FLAG = { write: 1, delayForCellEdit: 64 };
const UNKNOWN_METHOD = 5001;

/** The line between Office.js and Excel on Windows. Office.js itself is not changed. */
export class Bridge {
  private readonly handlers = new Map<number, (channel: number, payload: ComArray) => void>();

  constructor(private readonly backend: Backend) {}

  /** Must come before Office.js loads. */
  install(window: object): void {
    const later = (callback: Callback, status = 0) => setTimeout(() => callback(comArray(status)));
    const external = {
      // The last field asks for a shared runtime (1) with custom functions (2).
      GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
      GetContext: () => this.context(),
      Execute: (method: number, parameters: unknown[][], callback: Callback) => {
        if (method === METHOD.batch) return this.batch(parameters[0], callback);
        if (method === METHOD.commandCompleted) this.backend.commandCompleted();
        later(callback, method === METHOD.commandCompleted ? 0 : UNKNOWN_METHOD);
      },
      RegisterEvent: (channel: number, _target: string, handler: () => void, done: Callback) => {
        this.handlers.set(channel, handler);
        later(done);
      },
      UnregisterEvent: (channel: number, _target: string, done: Callback) => {
        this.handlers.delete(channel);
        later(done);
      },
    };
    Object.defineProperty(window, "external", { configurable: true, value: external });
  }

  toFormulas(kind: "invoke" | "cancel", message: object): void {
    this.post(CATEGORY.formulas, kind === "invoke" ? 1000 : 1001, "", message);
  }

  raise(event: number, details: object): void {
    this.post(CATEGORY.events, event, "Workbook", details);
  }

  runCommand(action: string): void {
    const source = JSON.stringify({ source: { id: "button" } });
    this.send(CHANNEL.commands, comArray("command", action, source));
  }

  private post(category: number, type: number, target: string, message: object): void {
    const entry = [category, type, target, JSON.stringify(message), "", false];
    this.send(CHANNEL.messages, comArray(entry));
  }

  private send(channel: number, payload: ComArray): void {
    const handler = this.handlers.get(channel);
    if (!handler) throw new Error(`Office.js is not listening on channel ${channel}`);
    handler(channel, payload);
  }

  private batch([, , , , body, , flags]: unknown[], callback: Callback): void {
    const has = (flag: number) => (Number(flags) & flag) !== 0;
    const given = { waitsForCellEdit: has(FLAG.delayForCellEdit), isWrite: has(FLAG.write) };
    this.backend.request(String(body), given, (response) =>
      callback(comArray(0, [200, [], response])),
    );
  }

  private context(): object {
    const { backend } = this;
    const sets = {
      ExcelApi: backend.excelApi,
      CustomFunctions: "1.9",
      CustomFunctionsRuntime: "1.3",
      SharedRuntime: "1.1",
      DelayForCellEdit: "1.1",
      Settings: "1.1",
    };
    const settings = {
      Read: (keys: string[], values: string[]) => {
        keys.push(...Object.keys(backend.book().settings));
        values.push(...Object.values(backend.book().settings));
      },
      Write: (keys: string[], values: string[]) => {
        backend.book().settings = Object.fromEntries(keys.map((key, n) => [key, values[n]]));
      },
    };
    const theme = { bodyBackgroundColor: backend.darkTheme ? 0x262626 : 0xffffff };
    const answers = {
      GetAppType: 1,
      GetSolutionRef: "SlotPlan",
      GetAppVersionMajor: 16,
      GetAppVersionMinor: 1,
      GetAppUILocale: "en-US",
      GetAppDataLocale: "en-US",
      GetDocUrl: "Book1.xlsx",
      GetAppCapabilities: 0,
      GetActivationMode: 2,
      GetControlIntegrationLevel: 0,
      GetSolutionToken: "",
      GetHostFullVersion: "16.0.15407.10000",
      GetInitialDisplayMode: 2,
      GetSupportedMatrix: JSON.stringify(sets),
      GetSettings: settings,
      GetOfficeThemeInfo: JSON.stringify(backend.darkTheme === undefined ? {} : theme),
    };
    return Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, () => value]));
  }
}
