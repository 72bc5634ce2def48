import type { Answer } from "../../answers/answer";
import { at, groupBy, sum } from "../../common/lists";
import type { Offer, SlotTrade } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import type { Settings } from "../../contract/settings";
import { slotLimits } from "../../contract/terms";
import { balances, todaysTrade, todaysTrades, TRADED } from "../../contract/trades";
import { fingerprintFor } from "../../excel/meaning";
import type { Plan } from "../../planning/plan";
import { clockTime } from "../../report/formats";
import { lineReasons } from "../../report/gain/reasons";
import { gainNote, gainSteps } from "../../report/gain/steps";
import { tableOf, type Table } from "../../report/table";
import { subjectOf } from "../outdated";
import type { Bar } from "../parts/bars";
import { namedTrades, type NamedTrade } from "../rounds/named-trades";
import type { PlanResult, StandIn } from "../state";
import { standingOf, type Standing } from "./standing";

/** The Gain sheet has the rest. */
const MOST_CARGO_CHANGES = 8;

/** Digests are saved in workbooks. Raise this with any change of shape, and old ones are not shown. */
export const DIGEST_VERSION = 1;

/** What the Plan page leads with, as plain data that is small enough to keep in the workbook. */
export interface Digest {
  readonly version: typeof DIGEST_VERSION;
  /** The fingerprint of what it was solved from. */
  readonly inputs: string;
  readonly solvedAt: string;
  readonly standIn?: StandIn;
  readonly standing: Standing;
  readonly warnings: readonly string[];
  readonly deals: readonly Deal[];
  readonly gain?: GainDigest;
}

/** All that is agreed with one partner. */
export interface Deal {
  readonly partner: string;
  readonly lines: readonly DealLine[];
  readonly teuDaysIn: number;
  readonly teuDaysOut: number;
  readonly teuDaysToday: number;
}

export interface DealLine extends NamedTrade {
  readonly today: SlotTrade;
  readonly cycleDays: number;
  readonly reason?: string;
}

export interface GainDigest {
  readonly title: string;
  readonly bridge: readonly Bar[];
  readonly cargo: Table;
  readonly note: string;
}

/** Undefined where there is no plan. */
export function digestOf({
  answer,
  standIn,
  solvedAt,
  solvedFrom,
}: PlanResult): Digest | undefined {
  const { outcome } = answer;
  return (
    outcome.plan && {
      version: DIGEST_VERSION,
      inputs: fingerprintFor(solvedFrom, subjectOf(standIn)),
      solvedAt: clockTime(solvedAt),
      standIn,
      standing: standingOf(answer, outcome),
      warnings: outcome.warnings,
      deals: dealsOf(answer, outcome.plan),
      gain: gainDigest(answer),
    }
  );
}

function dealsOf(answer: Answer, { trades }: Plan): Deal[] {
  const { contract, settings } = answer.case;
  const reasons = new Map(lineReasons(answer).map(({ line, sentence }) => [line, sentence]));
  const lines = namedTrades(contract, trades).map((named, index) => {
    const offer = at(contract.offers, index);
    const { cycleDays } = at(contract.lines, offer.line);
    return { ...named, today: todaysTrade(offer), cycleDays, reason: reasons.get(offer.line) };
  });
  const byPartner = groupBy(lines, ({ partner }) => partner);
  const today = balances(contract, todaysTrades(contract));
  const atStake = new Set(
    contract.offers
      .filter((offer, index) => isAtStake(offer, at(trades, index), settings))
      .map(({ partner }) => partner),
  );
  return balances(contract, trades)
    .map((balance, index) => ({
      ...balance,
      lines: byPartner.get(balance.partner) ?? [],
      teuDaysToday: at(today, index).teuDaysIn,
    }))
    .filter(({ partner }) => atStake.has(partner));
}

/** A network that is planned for its cargo alone has no deal to show. */
function isAtStake(offer: Offer, trade: SlotTrade, settings: Settings): boolean {
  const { maxIn, maxOut } = slotLimits(offer, settings);
  return (
    maxIn + maxOut + offer.currentIn + offer.currentOut + sum(TRADED, (kind) => trade[kind]) > 0
  );
}

function gainDigest(answer: Answer): GainDigest | undefined {
  const { account, case: planned } = answer;
  const steps = account ? gainSteps(account).filter(({ amount }) => amount !== 0) : [];
  if (!account || steps.length === 0) return undefined;
  const reached = (count: number): number => sum(steps.slice(0, count), ({ amount }) => amount);
  const total = reached(steps.length);
  return {
    title: `Where the ${total < 0 ? "loss" : "gain"} comes from`,
    bridge: [
      ...steps.map((step, index) => ({ ...step, from: reached(index) })),
      { label: "In all", amount: total, isTotal: true },
    ],
    cargo: tableOf(account.changes.slice(0, MOST_CARGO_CHANGES), [
      ["Market", "text", ({ market }) => marketLabel(at(planned.contract.markets, market))],
      ["Boxes", "difference", ({ before, after }) => Number((after - before).toFixed(1))],
      ["Margin", "difference", ({ margin }) => margin],
    ]),
    note: gainNote(answer),
  };
}
