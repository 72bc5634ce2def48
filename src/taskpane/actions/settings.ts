import { at } from "../../common/lists";
import type { Settings } from "../../contract/settings";
import { saveSettings } from "../../excel/settings";
import { settingsFrom } from "../../input/read-settings";
import { SETTINGS, type Setting } from "../../input/vocabulary/settings";
import { store, type Refusal } from "../state";
import { readInputs } from "./inputs";
import { faultOf } from "./notices";

let saving = Promise.resolve();

export function settingOf(key: keyof Settings): Setting {
  return at(
    SETTINGS,
    SETTINGS.findIndex((setting) => setting.key === key),
  );
}

/** Saves a setting to the workbook, or keeps the text with the reason why it was not saved. */
export function changeSetting(key: keyof Settings, text: string): Promise<void> {
  return (saving = saving.then(async () => {
    const fault = await save(settingOf(key), text).catch(faultOf);
    noteRefusal(key, fault === undefined ? undefined : { text, fault });
  }));
}

/** Changes to average boxes, and then finds a result anew. */
export async function withAverageBoxes(run: () => Promise<void>): Promise<void> {
  await changeSetting("boxes", "average");
  await run();
}

export function revertSetting(key: keyof Settings): void {
  noteRefusal(key, undefined);
}

/** A click on Solve is also what ends the typing of a setting, so Solve has to wait for this. */
export async function settingsSaved(): Promise<boolean> {
  await saving;
  return store.getState().refusedSettings.size === 0;
}

/** The pane shows the % sign beside the box, so 10 is typed for 10%. */
export function withPercentSign(text: string): string {
  return /^[^%]*\d[\s.,]*$/.test(text) ? `${text.trim()}%` : text;
}

/** Gives what is wrong with the text, if anything. */
async function save({ name, key, kind }: Setting, text: string): Promise<string | undefined> {
  const entry = { name, value: kind === "percent" ? withPercentSign(text) : text, place: name };
  const { settings, problems } = settingsFrom([entry]);
  const error = problems.find(({ severity }) => severity === "error");
  if (error) return error.message;
  const { inputs, refusedSettings } = store.getState();
  // Going back to the workbook's value must work even where the workbook refuses changes.
  if (refusedSettings.has(key) && settings[key] === inputs?.settings[key]) return undefined;
  await saveSettings([{ name, value: text.trim() === "" ? "" : (settings[key] ?? "") }]);
  await readInputs();
  return undefined;
}

function noteRefusal(key: keyof Settings, refusal: Refusal | undefined): void {
  const refusedSettings = new Map(store.getState().refusedSettings);
  if (refusal) refusedSettings.set(key, refusal);
  else refusedSettings.delete(key);
  store.setState({ refusedSettings });
}
