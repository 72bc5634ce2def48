import type { Browser } from "playwright-core";
import { launchChromium, openAddin, type Addin, type AddinOptions } from "./harness";

/** Opens add-ins that are closed after each test, which fails if any of them had a fault. */
export function useAddins(): (options?: AddinOptions) => Promise<Addin> {
  let browser: Browser;
  const opened: Addin[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    const addins = opened.splice(0);
    const faults = await Promise.all(addins.map((addin) => addin.faults()));
    await Promise.all(addins.map((addin) => addin.close()));
    expect(faults.flat()).toEqual([]);
  });
  afterAll(() => browser.close());
  return async (options) => {
    const addin = await openAddin(browser, options);
    opened.push(addin);
    return addin;
  };
}
