import axe from "axe-core";
import type { Locator, Page } from "playwright-core";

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

  async openStudy(title: string): Promise<void> {
    await this.openTab("Studies");
    await this.button(new RegExp(`^${title} `)).click();
  }

  async set(setting: string, text: string): Promise<void> {
    await this.openTab("Settings");
    if (!(await this.box(setting).isVisible())) await this.button("Solver").click();
    await this.box(setting).fill(text);
    await this.box(setting).press("Enter");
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
