import { recall, remember } from "../../excel/memory";
import type { SettingEntry } from "../../input/settings";
import type { StudyName } from "../../studies/results";
import { withPercentSign } from "./settings";

/**
 * A study's range as typed, by the name of the setting. The Settings table has room for one range,
 * but each study has a unit of its own, so each keeps its own beside it.
 */
export type StudyRange = Readonly<Partial<Record<string, string>>>;

interface RangeForm {
  readonly unit: string;
  /** The label of each box, by the name of its setting. */
  readonly boxes: Readonly<Record<string, string>>;
}

const WHOLE_RANGE = { "Study from": "From", "Study to": "To", "Study step": "Step" };

export const RANGE_FORMS: Readonly<Partial<Record<StudyName, RangeForm>>> = {
  allowance: { unit: "Allowance change, in %.", boxes: WHOLE_RANGE },
  "teu-days": { unit: "In TEU-days.", boxes: WHOLE_RANGE },
  price: { unit: "Prices per TEU.", boxes: WHOLE_RANGE },
  "slot-values": { unit: "The TEU to add and to take away.", boxes: { "Study step": "Step" } },
};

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
    value: study === "allowance" ? withPercentSign(text) : text,
    place: name,
  }));
}

function keyOf(study: StudyName): string {
  return `SlotPlan.range.${study}`;
}
