import type { Sheet } from "../report/sheet";
import { allianceSheets } from "./alliance";
import { hubsSheets } from "./hubs";
import { intraAsiaSheets } from "./intra-asia";
import { templateSheets } from "./template";

export interface Starter {
  readonly title: string;
  /** What it shows, in a few words. */
  readonly about: string;
  /** With its Start sheet first. */
  sheets(): Sheet[];
}

/** The workbooks that a planner can start from. The first is the one to see first. */
export const STARTERS = {
  "intra-asia": {
    title: "Intra-Asia sample",
    about: "eight lines, one partner and two rounds of a negotiation",
    sheets: intraAsiaSheets,
  },
  alliance: {
    title: "Alliance sample",
    about: "two partners, weight, reefer plugs, empties and slot sales",
    sheets: allianceSheets,
  },
  hubs: {
    title: "Hubs sample",
    about: "feeders, transhipment and thirteen weeks to back-test",
    sheets: hubsSheets,
  },
  template: {
    title: "Template",
    about: "empty tables for your own contract",
    sheets: templateSheets,
  },
} as const satisfies Record<string, Starter>;

export type StarterName = keyof typeof STARTERS;

export const STARTER_NAMES = Object.keys(STARTERS) as StarterName[];
