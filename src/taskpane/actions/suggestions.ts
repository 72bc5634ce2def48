import { addInputSheet } from "../../excel/insert";
import { saveSettings } from "../../excel/settings";
import type { Suggestion } from "../../studies/study";
import { readInputs } from "./inputs";
import { attempt, notify } from "./notices";
import { solve } from "./solve";
import { runTask } from "./tasks";

/** Writes the table that a study offers. Planning on it is a second choice. */
export function addSuggestedTable({ sheet, done, settings }: Suggestion): Promise<void> {
  const planOnIt = (): Promise<void> =>
    attempt(async () => {
      await saveSettings(Object.entries(settings).map(([name, value]) => ({ name, value })));
      await solve();
    });
  return runTask("plan", async (task) => {
    task.step("Writing the table");
    await addInputSheet(sheet);
    await readInputs();
    notify("success", done, { label: "Plan on it", run: planOnIt });
  });
}
