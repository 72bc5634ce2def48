import { allowance } from "./allowance";
import { compare } from "./compare";
import { criticalPrice } from "./critical-price";
import { price } from "./price";
import { slotValues } from "./slot-values";
import type { Study } from "./study";
import { teuDays } from "./teu-days";
import { winWin } from "./win-win";

const CATALOGUE = {
  compare,
  allowance,
  "teu-days": teuDays,
  price,
  "critical-price": criticalPrice,
  "slot-values": slotValues,
  "win-win": winWin,
};

export type StudyName = keyof typeof CATALOGUE;

export const STUDIES: Readonly<Record<StudyName, Study<unknown>>> = CATALOGUE;

export const STUDY_NAMES = Object.keys(STUDIES) as readonly StudyName[];
