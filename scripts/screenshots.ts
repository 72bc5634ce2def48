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
  const captureFrom = async (
    heading: string | RegExp,
    name: string,
    height: number,
  ): Promise<void> => {
    await page.setViewportSize({ width: WIDTH, height });
    await page.getByRole("heading", { name: heading }).evaluate((element) => {
      element.style.scrollMarginTop = "12px";
      element.scrollIntoView();
    });
    await capture(name, height);
  };

  await pane.shows("Insert sample");
  await capture("first-run", 510);
  await pane.run("Insert sample");
  // So that a slow machine gives the same pictures.
  await pane.set("Time limit", "300");

  await pane.openTab("Inputs");
  await pane.button(/^Bounds/).click();
  await capture("inputs", 760);

  await pane.run("Solve");
  await capture("answer", 660);
  await pane.button("The cargo that changes most").click();
  await captureFrom("Where the gain comes from", "gain", 540);

  await pane.ask("teu-days");
  await page.locator("figure .recharts-line").first().waitFor();
  await captureFrom(/^How many TEU-days/, "volume", 660);

  await pane.openTab("Rounds");
  await pane.button(/^Round 1/).click();
  await pane.score();
  await pane.shows("Our plan");
  await capture("round", 660);
  await pane.run("Ask for a reply");
  await captureFrom("What to reply", "reply", 660);

  await pane.run("Refresh");
  await pane.openTab("What if");
  await pane.button(/^How do my scenarios/).click();
  await capture("scenarios", 680);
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
