import { AsyncLocalStorage } from "node:async_hooks";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { functionsMetadata } from "../../src/site/functions-metadata";
import { bookOf } from "./book";
import { StandInExcel } from "./excel";
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from "./office-js";

/**
 * Gives a test file one Excel, with an empty workbook before each test. The file must start with
 * the pragma `@jest-environment ./test/stand-in/environment.ts`.
 */
export function useExcel(startAddin?: () => void): StandInExcel {
  const options = { book: bookOf(), metadata: functionsMetadata() };
  const excel = new StandInExcel(options, new AsyncLocalStorage<boolean>());
  beforeAll(async () => {
    excel.install(window);
    loadOfficeJs();
    startAddin?.();
    await Office.onReady();
    await excel.ready;
  });
  beforeEach(() => {
    excel.open(bookOf());
    excel.requests.failOnce(undefined);
    excel.requests.quirks.clear();
    excel.requests.roundTrips.length = 0;
  });
  afterEach(() => expect(excel.complaints.splice(0)).toEqual([]));
  return excel;
}

/** Resolves once the check passes. It fails only where the add-in is stuck. */
export async function eventually(check: () => unknown): Promise<void> {
  const deadline = Date.now() + 120_000;
  for (;;) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
}

/** jsdom fetches no scripts, so each that Office.js asks for is run from its file. */
function loadOfficeJs(): void {
  const run = (url: string) =>
    window.eval(readFileSync(join(OFFICE_JS_FOLDER, url.replace(OFFICE_JS_CDN, "")), "utf8"));
  const first = Object.assign(document.createElement("script"), {
    src: `${OFFICE_JS_CDN}office.js`,
  });
  const append = document.head.appendChild.bind(document.head);
  append(first);
  document.head.appendChild = (node) => {
    if (node instanceof HTMLScriptElement) {
      setTimeout(() => {
        run(node.src);
        node.dispatchEvent(new Event("load"));
      });
    }
    return append(node);
  };
  run(first.src);
}
