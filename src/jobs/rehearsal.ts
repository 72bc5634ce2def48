import type { Case, Line, Market } from "../contract/contract";
import { DEFAULT_SETTINGS } from "../contract/settings";

export const REHEARSALS = 12;

const PORTS = ["A", "B", "C", "D", "E", "F", "G"];
/** A real solve waits for the rehearsal in hand. */
const SECONDS = 0.2;

/** A small synthetic case. Solving a few has the engine and the search compiled before they matter. */
export function rehearsal(round: number): Case {
  const lines = [0, 1, 2, 3].map((line): Line => ({
    name: `L${line}`,
    rotation: PORTS.filter((_, port) => port !== line && port !== line + 3),
    cycleDays: 7 * (1 + line),
    controlledSlots: 61 + 37 * ((line + round) % 4),
  }));
  const markets = PORTS.flatMap((origin, from) =>
    PORTS.flatMap((destination, to) =>
      (from === to ? [] : [1, 2]).map((teu): Market => {
        const whim = (31 * from + 17 * to + 7 * teu + 13 * round) % 23;
        const type = { name: `${20 * teu}`, teu, reefer: false };
        const revenue = 200 + 230 * teu + 19 * whim;
        return { origin, destination, type, revenue, cost: 0, tonnes: 0, min: 0, max: 3 + whim };
      }),
    ),
  );
  const offers = lines.map((_, line) => ({
    partner: "Partner",
    line,
    currentIn: 0,
    currentOut: 0,
    stated: { maxIn: 40, maxOut: 40 },
  }));
  const teuDays = round % 3 === 2 ? 560 : undefined;
  return {
    contract: { lines, markets, offers },
    settings: { ...DEFAULT_SETTINGS, teuDays, timeLimit: SECONDS },
  };
}
