import { allowance } from "./allowance";
import { backtest } from "./backtest";
import { changes } from "./changes";
import { compare } from "./compare";
import { criticalPrice } from "./critical-price";
import { floorRates } from "./floor-rates";
import { price } from "./price";
import { proposals } from "./proposals";
import { reply } from "./reply";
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
  proposals,
  changes,
  reply,
  "floor-rates": floorRates,
  backtest,
};

export type StudyName = keyof typeof CATALOGUE;

export const STUDIES: Readonly<Record<StudyName, Study<unknown>>> = CATALOGUE;

export const STUDY_NAMES = Object.keys(STUDIES) as readonly StudyName[];
