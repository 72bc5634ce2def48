// Draws the PNG icons that the manifest names from the SVGs beside them: `npm run icons`.
import { readFileSync } from "node:fs";
import { launchChromium } from "../../test/browser/chromium";

const SIZES = { icon: [16, 32, 64, 80], solve: [16, 32, 80], refresh: [16, 32, 80] };

async function drawIcons(): Promise<void> {
  const browser = await launchChromium();
  const page = await browser.newPage();
  for (const [name, sizes] of Object.entries(SIZES)) {
    await page.setContent(`<body style="margin: 0">${readFileSync(`assets/${name}.svg`, "utf8")}`);
    for (const size of sizes) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: `assets/${name}-${size}.png`, omitBackground: true });
    }
  }
  await browser.close();
}

void drawIcons();
