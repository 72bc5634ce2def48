import { recall, remember } from "../../excel/memory";
import type { SettingEntry } from "../../input/vocabulary/settings";
import { STUDIES, type StudyName } from "../../studies/catalogue";
import { withPercentSign } from "./settings";

/**
 * A study's range as typed, by the name of the setting. The Settings table has room for one range,
 * but each study has a unit of its own, so each keeps its own beside it.
 */
export type StudyRange = Readonly<Partial<Record<string, string>>>;

export function savedRange(study: StudyName): StudyRange {
  const saved = recall(keyOf(study));
  const fields = typeof saved === "object" && saved ? Object.entries(saved) : [];
  return Object.fromEntries(fields.map(([name, text]) => [name, String(text)]));
}

export async function saveRange(study: StudyName, range: StudyRange): Promise<void> {
  if (JSON.stringify(range) !== JSON.stringify(savedRange(study))) {
    await remember(keyOf(study), range);
  }
}

export function rangeSettings(study: StudyName, range: StudyRange): SettingEntry[] {
  return Object.entries(range).map(([name, text = ""]) => ({
    name,
    value: STUDIES[study].range?.percent ? withPercentSign(text) : text,
    place: name,
  }));
}

function keyOf(study: StudyName): string {
  return `SlotPlan.range.${study}`;
}
