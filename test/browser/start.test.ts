import { join } from "node:path";
import type { Browser, Page, Route } from "playwright-core";
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from "../stand-in/office-js";
import { DIST, launchChromium } from "./harness";
import { serveFolder, type Site } from "./site";

let browser: Browser;
let site: Site;
beforeAll(async () => {
  [browser, site] = await Promise.all([launchChromium(), serveFolder(join(DIST, "addin"), "/")]);
});
afterAll(async () => {
  site.close();
  await browser.close();
});

/** The pane's page, with every request to another origin answered by the test. */
async function openPane(answer: (route: Route, file: string) => unknown): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 320, height: 720 } });
  await page.route(
    ({ href }) => !href.startsWith(site.url),
    (route) => answer(route, route.request().url().replace(OFFICE_JS_CDN, "")),
  );
  await page.goto(`${site.url}taskpane.html?_host_Info=Excel$Win32$16.01$en-US`, {
    waitUntil: "commit",
  });
  return page;
}

const advice = (page: Page) => page.getByText("appsforoffice.microsoft.com");

test.each<[string, Parameters<typeof openPane>[0]]>([
  ["never arrives", () => undefined],
  [
    "arrives without its other files",
    (route, file) =>
      file === "office.js" ? route.fulfill({ path: join(OFFICE_JS_FOLDER, file) }) : undefined,
  ],
])(
  "where Office.js %s, the pane says that it is starting, and later what to check",
  async (_, answer) => {
    const page = await openPane(answer);
    await page.getByText("SlotPlan is starting").waitFor();
    const seek = (time: number) =>
      advice(page).evaluate(
        (_, to) =>
          document.getAnimations().forEach((wait) => {
            wait.pause();
            wait.currentTime = to;
          }),
        time,
      );
    await seek(0);
    expect(await advice(page).isVisible()).toBe(false);
    await seek(15_000);
    expect(await advice(page).isVisible()).toBe(true);
  },
);

test("where Office.js is refused, the pane says what to check with no wait", async () => {
  const page = await openPane((route) => route.abort());
  await advice(page).waitFor();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("Office.js may open a frame from its own host, and from no other", async () => {
  const page = await openPane((route, file) =>
    file.endsWith(".html")
      ? route.fulfill({
          contentType: "text/html",
          body: "<script>parent.postMessage('open', '*')</script>",
        })
      : route.abort(),
  );
  await page.waitForLoadState();
  const frame = (src: string) =>
    page.evaluate(
      (address) =>
        new Promise((resolve) => {
          addEventListener("message", () => resolve("opened"));
          addEventListener("securitypolicyviolation", () => resolve("refused"));
          document.body.append(Object.assign(document.createElement("iframe"), { src: address }));
        }),
      src,
    );
  expect(await frame(`${OFFICE_JS_CDN}AgaveErrorUX/index.html`)).toBe("opened");
  expect(await frame(`${site.url}help.html`)).toBe("refused");
});
