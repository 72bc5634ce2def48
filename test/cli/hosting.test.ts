import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { scratchFolder, slotplan } from "./slotplan";

const scratch = scratchFolder();

beforeEach(() => {
  mkdirSync(scratch("addin", "assets"), { recursive: true });
  const files = {
    "manifest.xml": readFileSync(join(__dirname, "../../manifest.xml")),
    "index.html": "<h1>SlotPlan</h1>",
    "taskpane.html": "<title>SlotPlan</title>",
    "engine.wasm": Buffer.from([0, 255]),
    "assets/icon-32.png": "icon",
    "../beside.txt": "not the add-in's",
  };
  for (const [name, content] of Object.entries(files))
    writeFileSync(scratch("addin", name), content);
});

describe("site", () => {
  const site = (url: string, out = scratch("site")) =>
    slotplan(["site", "--url", url, "--out", out], { addinFolder: scratch("addin") });

  test("points the manifest and the help links at the address, sub-path included", async () => {
    expect((await site("https://example.com/R&D/$&slot plan")).status).toBe(0);
    const base = "https://example.com/R%26D/$%26slot%20plan/";
    const manifest = readFileSync(scratch("site", "manifest.xml"), "utf8");
    expect(manifest).toContain(`"${base}taskpane.html"`);
    expect(manifest).not.toContain("localhost");
    const { functions } = JSON.parse(readFileSync(scratch("site", "functions.json"), "utf8"));
    expect(functions[0].helpUrl).toBe("https://example.com/R&D/$&slot%20plan/help.html#solve");
    expect([...readFileSync(scratch("site", "engine.wasm"))]).toEqual([0, 255]);
    expect(readdirSync(scratch("site", "assets"))).toEqual(["icon-32.png"]);
  });

  test.each([
    "http://example.com",
    "example.com",
    "https://example.com/?a",
    "https://a:b@example.com",
  ])("refuses %s", async (url) => expect((await site(url)).status).toBe(2));

  test("renews its own folder, but writes into no other", async () => {
    await site("https://example.com/old");
    expect((await site("https://example.com/new")).status).toBe(0);
    expect((await site("https://example.com", scratch())).stderr).toContain("holds other files");
    expect((await site("https://example.com", scratch("addin"))).stderr).toContain("itself");
  });

  test("says to build where there is no add-in", async () => {
    const args = ["site", "--url", "https://example.com", "--out", scratch("site")];
    expect((await slotplan(args, { addinFolder: scratch() })).stderr).toContain("npm run build");
  });
});

test("serve answers for the add-in's files alone, until Ctrl+C", async () => {
  // Made in the test's folder, and installed nowhere.
  const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => scratch(name));
  jest.spyOn(console, "log").mockImplementation();
  await generateCertificates(ca, cert, key);
  const serve = (options, host = {}) =>
    slotplan(["serve", "--cert", cert, ...options], { addinFolder: scratch("addin"), ...host });

  const interrupt = new AbortController();
  let serving;
  const greeting = await new Promise<string>((write) => {
    const host = { stdout: { write }, catchInterrupt: () => interrupt.signal };
    serving = serve(["--key", key, "--port", "0"], host);
  });
  const port = /localhost:(\d+)/.exec(greeting)[1];
  const get = (path: string, method = "GET") =>
    new Promise((resolve, reject) => {
      const options = { host: "127.0.0.1", port, path, method, ca: readFileSync(ca) };
      request(options, async (response) => {
        const body = (await response.toArray()).join("");
        resolve({ status: response.statusCode, type: response.headers["content-type"], body });
      })
        .on("error", reject)
        .end();
    });

  try {
    expect(await get("/")).toMatchObject({ body: "<h1>SlotPlan</h1>" });
    expect(await get("/taskpane.html?_host_Info=Excel")).toMatchObject({
      body: "<title>SlotPlan</title>",
    });
    expect(await get("/engine.wasm")).toMatchObject({ type: "application/wasm" });
    expect((await get("/manifest.xml")).body).toContain(`https://localhost:${port}/taskpane.html`);
    for (const path of ["/../beside.txt", "/%2e%2e/beside.txt", "/assets", "/%"]) {
      expect(await get(path)).toMatchObject({ status: 404 });
    }
    expect(await get("/taskpane.html", "PUT")).toMatchObject({ status: 405 });
    expect((await serve(["--key", key, "--port", port])).stderr).toContain("--port");
    expect((await serve(["--key", ca, "--port", "0"])).stderr).toContain("matching pair");
    expect((await serve([])).stderr).toContain("together");
  } finally {
    interrupt.abort();
  }
  expect((await serving).status).toBe(0);
});
