import { checkHost } from "../../src/site/host-check";

const FOLDER = new URL("https://localhost/slotplan/");
const GOOD: Record<string, Record<string, string>> = {
  "taskpane.html": { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-cache" },
  "functions.js": { "Content-Type": "application/javascript", "Cache-Control": "max-age=600" },
  "functions.json": {
    "Content-Type": "application/json",
    "Cache-Control": "no-cache",
    "Access-Control-Allow-Origin": "*",
  },
  "assets/icon-32.png": { "Content-Type": "image/png" },
  "manifest.xml": { "Content-Type": "application/xml" },
  "engine.wasm": { "Content-Type": "application/wasm" },
};

/** What is found of a host that is right but for one header of one file. */
async function findings(file = "", header = "", value = "", folder = FOLDER) {
  jest.spyOn(globalThis, "fetch").mockImplementation(async (url) => {
    const path = String(url).slice(folder.href.length);
    return new Response(null, {
      headers: { ...GOOD[path], ...(path === file && { [header]: value }) },
    });
  });
  const found = await checkHost(folder, ["engine.wasm"]);
  return found.flatMap(({ verdict, remedy }) => (remedy ? `${verdict}: ${remedy}` : []));
}

afterEach(() => jest.restoreAllMocks());

const POLICY = "Content-Security-Policy";

test.each([
  "frame-ancestors *",
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval' https://*.microsoft.com",
])("a host with the policy %s is fine", async (policy) => {
  expect(await findings("taskpane.html", POLICY, policy)).toEqual([]);
});

test.each([
  [
    "engine.wasm",
    "Content-Type",
    "application/octet-stream",
    "fault: Serve .wasm as application/wasm",
  ],
  ["functions.json", "Content-Type", "text/html", "fault: functions.json did not open"],
  ["taskpane.html", "X-Frame-Options", "SAMEORIGIN", "fault: Remove the header X-Frame-Options"],
  ["taskpane.html", POLICY, "frame-ancestors 'self'", "fault: Remove frame-ancestors"],
  ["taskpane.html", POLICY, "default-src https:", "add 'wasm-unsafe-eval' to"],
  ["functions.json", "Access-Control-Allow-Origin", "", "advice: Send Access-Control-Allow-Origin"],
  ["functions.js", "Cache-Control", "max-age=86400", "no-cache with functions.js,"],
  ["assets/icon-32.png", "Cache-Control", "no-store", "advice: Let assets/ be cached"],
])("%s with %s: %s gets its remedy", async (file, header, value, remedy) => {
  expect(await findings(file, header, value)).toEqual([expect.stringContaining(remedy)]);
});

test.each(["http://localhost/", "file:///slotplan/"])("%s will not do", async (address) => {
  expect(await findings("", "", "", new URL(address))).toEqual([
    expect.stringContaining("HTTPS only"),
  ]);
});
