import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { bookOf, type Book, type Scalar } from "../stand-in/book";
import type { Options } from "../stand-in/excel";
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from "../stand-in/office-js";
import { bookFromFile } from "../stand-in/xlsx";
import { serveFolder } from "./site";

export { launchChromium } from "./chromium";

/** The output of `npm run build`, unless SLOTPLAN_DIST names another. */
export const DIST = resolve(process.env.SLOTPLAN_DIST ?? "dist");

export interface AddinOptions extends Pick<Options, "excelApi" | "darkTheme"> {
  /** An xlsx file, or a workbook such as `Addin.book` gives. Without it, an empty one. */
  readonly workbook?: string | Book;
  /** Opens the page as an ordinary browser would. */
  readonly withoutExcel?: boolean;
  /** Holds back the pane's script, to show what works without it. */
  readonly withoutPane?: boolean;
  /** The colour scheme, forced colours, viewport and so on. The pane is 320 px wide unless told. */
  readonly context?: BrowserContextOptions;
  readonly site?: { readonly folder: string; readonly path: string };
}

/** The production add-in in a stand-in Excel. In the page, `window.excel` is that Excel itself. */
export interface Addin {
  readonly page: Page;
  /** Console errors, uncaught errors, requests to other origins and the stand-in's complaints so far. Each is told once. */
  faults(): Promise<string[]>;
  type(address: string, value: Scalar): Promise<void>;
  press(button: "solveCommand" | "refreshCommand"): Promise<void>;
  values(sheet: string): Promise<Scalar[][]>;
  /** The workbook as it would be saved. */
  book(): Promise<Book>;
  close(): Promise<void>;
}

export async function openAddin(browser: Browser, options: AddinOptions = {}): Promise<Addin> {
  const { folder, path } = options.site ?? { folder: join(DIST, "addin"), path: "/" };
  if (!existsSync(folder)) throw new Error(`${folder} is missing. Run npm run build first.`);
  const site = await serveFolder(folder, path);
  const viewport = { width: 320, height: 720 };
  const context = await browser.newContext({ viewport, ...options.context });
  context.setDefaultTimeout(120_000);

  const faults: string[] = [];
  context.on("console", (message) => {
    // Outside Excel, Office.js tries to frame its telemetry page, which the policy rightly blocks.
    if (options.withoutExcel && message.text().includes("telemetryservice")) return;
    if (message.type() === "error") faults.push(`${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (failure) => faults.push(String(failure.error())));
  await context.route(
    ({ origin }) => origin !== new URL(site.url).origin,
    (route) => {
      const url = route.request().url();
      const file = join(OFFICE_JS_FOLDER, url.slice(OFFICE_JS_CDN.length));
      if (url.startsWith(OFFICE_JS_CDN) && existsSync(file)) {
        return route.fulfill({ path: file, headers: { "access-control-allow-origin": "*" } });
      }
      faults.push(`Request to ${url}`);
      return route.abort();
    },
  );

  if (options.withoutPane) await context.route("**/pane.*.js", () => undefined);

  const page = await context.newPage();
  if (!options.withoutExcel) await page.addInitScript(await standInScript(folder, options));
  await page.goto(`${site.url}taskpane.html`, { waitUntil: "domcontentloaded" });
  await page.evaluate("window.excel?.ready");

  return {
    page,
    faults: async () => [
      ...faults.splice(0),
      ...(await page.evaluate(() => window.excel?.complaints.splice(0) ?? [])),
    ],
    type: (address, value) =>
      page.evaluate((edit) => window.excel.type(edit.address, edit.value), { address, value }),
    press: (button) => page.evaluate((action) => window.excel.press(action), button),
    values: (sheet) => page.evaluate((name) => window.excel.values(name), sheet),
    book: async () => JSON.parse(await page.evaluate(() => JSON.stringify(window.excel.book))),
    close: async () => {
      await context.close();
      site.close();
    },
  };
}

async function standInScript(folder: string, options: AddinOptions): Promise<string> {
  const { workbook = bookOf(), excelApi, darkTheme } = options;
  const book = typeof workbook === "string" ? await bookFromFile(workbook) : workbook;
  const metadata = JSON.parse(readFileSync(join(folder, "functions.json"), "utf8"));
  const { outputFiles } = buildSync({
    entryPoints: [join(__dirname, "../stand-in/in-page.ts")],
    bundle: true,
    write: false,
    globalName: "standIn",
  });
  const start: Options = { book, metadata, excelApi, darkTheme };
  return `${outputFiles[0].text}; standIn.start(${JSON.stringify(start)});`;
}
