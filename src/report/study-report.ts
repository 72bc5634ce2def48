import type { Case } from "../contract/contract";
import { DEFAULT_SETTINGS, type Settings } from "../contract/settings";
import { settingRows } from "../input/settings";
import type { StudyName, StudyResult } from "../studies/results";
import type { StudyReport } from "./report";
import { allowanceFindings } from "./study/allowance";
import { compareFindings } from "./study/compare";
import { criticalPriceFindings } from "./study/critical-price";
import type { Findings } from "./study/points";
import { priceFindings } from "./study/price";
import { slotValuesFindings } from "./study/slot-values";
import { teuDaysFindings } from "./study/teu-days";
import { winWinFindings } from "./study/win-win";

/** What each study is called, and the question that it answers. */
export const STUDY_TITLES: Readonly<Record<StudyName, { title: string; question: string }>> = {
  compare: {
    title: "Compare the options",
    question: "How do no exchange, today's contract, the best exchange and buying compare?",
  },
  allowance: {
    title: "Allowance",
    question: "What does a tighter partner cost, and a more open one gain?",
  },
  "teu-days": {
    title: "Exchanged volume",
    question: "How many TEU-days can be conceded at almost no cost?",
  },
  price: { title: "Slot price", question: "How many slots should we buy at each price?" },
  "critical-price": {
    title: "Critical price",
    question: "From what price on does buying slots gain nothing?",
  },
  "slot-values": {
    title: "Slot values",
    question: "What should we pay for more slots on each line, and ask for fewer?",
  },
  "win-win": {
    title: "Win-win",
    question: "Which exchange earns most for both sides, and leaves neither worse off?",
  },
};

export function studyReport(result: StudyResult, c: Case): StudyReport {
  const found = findings(result, c);
  const notes = [...found.notes, ...settingsNotes(c.settings)];
  return { title: STUDY_TITLES[result.name].title, ...found, notes };
}

/** A sheet that is taken to a meeting must say what it assumes. */
function settingsNotes(settings: Settings): string[] {
  const defaults = new Map(settingRows(DEFAULT_SETTINGS).map(({ name, value }) => [name, value]));
  const changed = settingRows(settings)
    .filter(({ name, value }) => value !== defaults.get(name))
    .map(({ name, value }) => `${name} = ${value}`);
  return changed.length > 0 ? [`Settings other than the defaults: ${changed.join("; ")}.`] : [];
}

function findings(result: StudyResult, c: Case): Findings {
  switch (result.name) {
    case "compare":
      return compareFindings(result, c);
    case "allowance":
      return allowanceFindings(result);
    case "teu-days":
      return teuDaysFindings(result, c);
    case "price":
      return priceFindings(result);
    case "critical-price":
      return criticalPriceFindings(result);
    case "slot-values":
      return slotValuesFindings(result);
    case "win-win":
      return winWinFindings(result, c);
  }
}
