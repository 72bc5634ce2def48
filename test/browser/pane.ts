import axe from "axe-core";
import type { Locator, Page } from "playwright-core";
import { STUDIES, type StudyName } from "../../src/studies/catalogue";

/** The pane as a planner sees it: by the words on it. */
export class Pane {
  constructor(readonly page: Page) {}

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  box(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  async openTab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name }).click();
  }

  /** Opens a study from the tab where its question is asked, and waits for the answer. */
  async ask(study: StudyName): Promise<void> {
    await this.open(study);
    await this.idle();
  }

  async open(study: StudyName): Promise<void> {
    const { topic, question } = STUDIES[study];
    await this.openTab({ plan: "Plan", negotiation: "Rounds", "what-ifs": "What if" }[topic]);
    await this.button(question).click();
  }

  async set(setting: string, text: string): Promise<void> {
    await this.openTab("Settings");
    for (const fold of ["Solver", "Terms of the deal", "Cargo"]) {
      if ((await this.box(setting).count()) === 0) await this.button(fold).click();
    }
    await this.box(setting).fill(text);
    await this.box(setting).press("Enter");
  }

  /** As Ctrl+V would, with cells that were copied from a sheet. */
  async paste(label: string, text: string): Promise<void> {
    await this.box(label).evaluate((box, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      box.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  }

  /** The gain and the balance of a round, once they have caught up with its boxes. */
  async score(): Promise<string> {
    const board = this.page.locator('[aria-label="Gain and balance"][aria-busy=false]');
    return (await board.innerText()).replace(/\s+/g, " ");
  }

  /** Presses a button, and waits until the work that it starts is done. */
  async run(name: string | RegExp): Promise<void> {
    await this.button(name).click();
    await this.idle();
  }

  async idle(): Promise<void> {
    await this.page.locator("footer").getByRole("progressbar").waitFor({ state: "detached" });
  }

  /** Waits for a text to show. */
  async shows(text: string | RegExp): Promise<void> {
    await this.page.getByText(text).first().waitFor();
  }

  /** The label of the box that has the focus. */
  focused(): Promise<string | null | undefined> {
    return this.page.evaluate(() => document.activeElement?.ariaLabel);
  }

  text(): Promise<string> {
    return this.page.locator("#root").innerText();
  }

  /** What axe finds, and anything that makes the pane scroll sideways. */
  async flaws(): Promise<string[]> {
    await this.page.evaluate(axe.source);
    return this.page.evaluate(async () => {
      // Half-way through a fade, any text is too faint.
      const fades = document.getAnimations().filter((animation) => {
        return animation.effect?.getComputedTiming().endTime !== Infinity;
      });
      await Promise.allSettled(fades.map((fade) => fade.finished));
      // Fluent's focus sentinels are hidden and focusable on purpose, and pass the focus on at once.
      const { violations } = await window.axe.run({ exclude: ["[data-tabster-dummy]"] });
      const tooWide = [...document.querySelectorAll("html, [role=tabpanel], [role=tablist]")];
      return [
        ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        ...tooWide
          .filter((element) => element.scrollWidth > element.clientWidth)
          .map((element) => `${element.role ?? "page"} is too wide`),
      ];
    });
  }
}

declare global {
  interface Window {
    axe: typeof axe;
  }
}
