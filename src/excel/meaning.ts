import { SOLE_PARTNER, type Case } from "../contract/contract";
import { DEFAULT_SETTINGS } from "../contract/settings";
import { essentials, withSettings } from "../contract/variants";
import { readCase } from "../input/read-case";
import { readSettings } from "../input/read-settings";
import { readLoops } from "../input/read-loops";
import { readScenarios } from "../input/read-scenarios";
import type { SettingEntry } from "../input/vocabulary/settings";
import type { Tables } from "../input/find/tables";
import { fingerprint } from "../jobs/fingerprint";

/**
 * Fingerprints of what tables say, rather than of their cells. A remark changes neither, and nor
 * does a formula that spills beside a table, which would otherwise set itself off for ever.
 */
interface Meaning {
  /** Of all that a plan or a scenario depends on. Saving a round leaves it as it is. */
  readonly plan: string;
  /** Of that, and of the rounds, the weeks and the settings that only studies read. */
  readonly cases: string;
  /** Of each round and of the names that the carriers go by, which is what its page shows. */
  readonly rounds: ReadonlyMap<string, string>;
  /** Of the cases, and of all that the pane or a formula can show besides: problems, places, loops. */
  readonly whole: string;
}

/** What a result is about, where that is more than the plan. */
export interface Subject {
  /** The name of a saved round. */
  readonly round?: string;
  readonly readsRoundsOrWeeks?: boolean;
}

const known = new WeakMap<Tables, Meaning>();

/** `choices` are those that the tables were read with. */
export function meaningOf(tables: Tables, choices: readonly SettingEntry[] = []): Meaning {
  const meaning = known.get(tables) ?? measure(tables, choices);
  known.set(tables, meaning);
  return meaning;
}

/** Of all that a result depends on. */
export function fingerprintFor(tables: Tables, { round, readsRoundsOrWeeks }: Subject): string {
  const { plan, cases, rounds } = meaningOf(tables);
  if (readsRoundsOrWeeks) return cases;
  return round === undefined ? plan : `${plan} ${rounds.get(round) ?? ""}`;
}

/** Saved result sheets hold this fingerprint, so a setting that is newer than they are counts only once it is used. */
function planned(read: Case): object {
  const { contract, settings } = essentials(withoutNames(read));
  const boxes = settings.boxes === DEFAULT_SETTINGS.boxes ? undefined : settings.boxes;
  return { contract, settings: { ...settings, boxes } };
}

/** With one unnamed partner, the setting Partner is only a name, like ours. No figure depends on them. */
function withoutNames(read: Case): Case {
  const isName = read.contract.offers.every(({ partner }) => partner === SOLE_PARTNER);
  return withSettings(read, { ourName: undefined, ...(isName && { partner: undefined }) });
}

function measure(tables: Tables, choices: readonly SettingEntry[]): Meaning {
  const base = readCase(tables, choices);
  const readings = [{ name: "", ...base }, ...readScenarios(tables, choices)];
  // One by one, so that markets which the scenarios share are hashed once.
  const printed = (part: (read: Case) => unknown): string =>
    fingerprint(
      readings.map(({ name, case: read }) => fingerprint({ name, read: read && part(read) })),
    );
  const cases = printed(withoutNames);
  const { ourName, partner } = base.case?.settings ?? {};
  const rounds = new Map(
    base.case?.contract.proposals?.map(({ name, trades }) => [
      name,
      fingerprint({ trades, ourName, partner }),
    ]),
  );
  const whole = fingerprint({
    cases,
    names: readings.map(({ case: read }) => [read?.settings.ourName, read?.settings.partner]),
    findings: readings.map(({ problems, found }) => [problems, found]),
    parts: base.case ? undefined : [readSettings(tables, choices), readLoops(tables)],
  });
  return { plan: printed(planned), cases, rounds, whole };
}
