import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import { DIST } from "./harness";
import { useAddins } from "./use-addins";

const open = useAddins();
const site = { folder: join(DIST, "addin"), path: "/tools/slot-plan/" };

async function download(control: Locator): Promise<string> {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return file.path();
}

test("the built folder leads from its first page, under a sub-path, to a solved sample", async () => {
  const { page } = await open({ site, withoutExcel: true, withoutPane: true });
  const folder = new URL(".", page.url()).href;
  await page.goto(`${folder}index.html`);
  // This host is plain HTTP, and all else about it is right.
  await page.getByText("This host needs a change").waitFor();
  expect(await page.locator("#findings li:has(.fault) .title").allTextContents()).toEqual([
    "An HTTPS address",
  ]);

  const button = page.getByRole("button", { name: "Download the manifest" });
  const manifest = readFileSync(await download(button), "utf8");
  const addresses = new Set(manifest.match(/(?<=DefaultValue=")https?:[^"]+/g));
  expect(addresses).toContain(`${folder}taskpane.html`);
  for (const address of addresses) {
    expect(address.slice(0, folder.length)).toBe(folder);
    expect([address, (await page.request.get(address)).status()]).toEqual([address, 200]);
  }

  const workbook = await download(page.getByRole("link", { name: "Intra-Asia sample" }));
  const addin = await open({ site, workbook });
  await addin.press("solveCommand");
  expect((await addin.values("SlotPlan Summary")).flat()).toContain(3_839_648);
});
