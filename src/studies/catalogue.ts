import type { Case } from "../contract/contract";
import { allowance } from "./allowance";
import { compare } from "./compare";
import { criticalPriceStudy } from "./critical-price";
import { price } from "./price";
import type { StudyName, StudyResult } from "./results";
import { slotValues } from "./slot-values";
import type { StudyContext } from "../answers/progress";
import { teuDays } from "./teu-days";
import { winWin } from "./win-win";

export type ResultOf<Name extends StudyName> = Extract<StudyResult, { name: Name }>;

const STUDIES: {
  readonly [Name in StudyName]: (planned: Case, context: StudyContext) => Promise<ResultOf<Name>>;
} = {
  compare,
  allowance,
  "teu-days": teuDays,
  price,
  "critical-price": criticalPriceStudy,
  "slot-values": slotValues,
  "win-win": winWin,
};

export const STUDY_NAMES = Object.keys(STUDIES) as readonly StudyName[];

/** Rejects with `UnsuitableCase` where the input lacks what the study needs. */
export function runStudy<Name extends StudyName>(
  name: Name,
  planned: Case,
  context: StudyContext,
): Promise<ResultOf<Name>> {
  return STUDIES[name](planned, context);
}
