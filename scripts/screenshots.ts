// Draws docs/images anew from the built add-in, in the stand-in Excel of the tests.
import { mkdirSync } from "node:fs";
import { launchChromium, openAddin } from "../test/browser/harness";
import { Pane } from "../test/browser/pane";

const FOLDER = "docs/images";
const WIDTH = 320;

async function walkThrough(pane: Pane): Promise<void> {
  const { page } = pane;
  const capture = async (name: string, height: number): Promise<void> => {
    await page.setViewportSize({ width: WIDTH, height });
    await page.mouse.move(0, 0);
    await page.evaluate("document.activeElement.blur()");
    await page.screenshot({ path: `${FOLDER}/${name}.png`, animations: "disabled" });
  };
  const scrollTo = (heading: string): Promise<void> =>
    page.getByRole("heading", { name: heading }).evaluate((element) => {
      element.parentElement?.scrollIntoView();
    });

  await pane.shows("Insert sample");
  await capture("first-run", 510);
  await pane.run("Insert sample");
  // So that a slow machine gives the same pictures.
  await pane.set("Time limit", "300");

  await pane.run("Solve");
  await capture("answer", 722);
  await page.setViewportSize({ width: WIDTH, height: 530 });
  await scrollTo("Load, leg by leg");
  await capture("loads", 530);

  await pane.openStudy("Exchanged volume");
  await pane.run("Run study");
  await page.locator("figure .recharts-line").first().waitFor();
  await scrollTo("Finding");
  await capture("volume", 596);

  await pane.openTab("Plan");
  await pane.run("Refresh");
  await pane.button("Dismiss").click();
  await capture("scenarios", 654);
}

async function main(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  const browser = await launchChromium();
  try {
    const addin = await openAddin(browser, { context: { deviceScaleFactor: 1.5 } });
    await walkThrough(new Pane(addin.page)).finally(() => addin.close());
  } finally {
    await browser.close();
  }
}

void main();
