import { readCase } from "../input/read-case";
import { readSettings } from "../input/read-settings";
import { readRoutes } from "../input/read-routes";
import { readScenarios } from "../input/read-scenarios";
import type { SettingEntry } from "../input/vocabulary/settings";
import type { Tables } from "../input/find/tables";
import { fingerprint } from "../jobs/fingerprint";

/**
 * Fingerprints of what tables say, rather than of their cells. A remark changes neither, and nor
 * does a formula that spills beside a table, which would otherwise set itself off for ever.
 */
export interface Meaning {
  /** Of all that a result depends on. */
  readonly cases: string;
  /** Of that, and of all that the pane or a formula can show besides: problems, places, routes. */
  readonly whole: string;
}

const known = new WeakMap<Tables, Meaning>();

/** `choices` are those that the tables were read with. */
export function meaningOf(tables: Tables, choices: readonly SettingEntry[] = []): Meaning {
  const meaning = known.get(tables) ?? measure(tables, choices);
  known.set(tables, meaning);
  return meaning;
}

function measure(tables: Tables, choices: readonly SettingEntry[]): Meaning {
  const base = readCase(tables, choices);
  const readings = [{ name: "", ...base }, ...readScenarios(tables, choices)];
  // One by one, so that markets which the scenarios share are hashed once.
  const cases = fingerprint(readings.map(({ name, case: read }) => fingerprint({ name, read })));
  const whole = fingerprint({
    cases,
    findings: readings.map(({ problems, found }) => [problems, found]),
    parts: base.case ? undefined : [readSettings(tables, choices), readRoutes(tables)],
  });
  return { cases, whole };
}
