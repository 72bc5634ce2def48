import { fingerprintFor, type Subject } from "../excel/meaning";
import type { Tables } from "../input/find/tables";
import type { Digest } from "./plan/digest";
import type { Inputs, StandIn } from "./state";

export function subjectOf(standIn: StandIn | undefined): Subject {
  return standIn?.kind === "round" ? { round: standIn.name } : {};
}

/** Whether anything differs that a result about this subject depends on. */
export function isOutdated(solvedFrom: Tables, { tables }: Inputs, subject: Subject = {}): boolean {
  return fingerprintFor(solvedFrom, subject) !== fingerprintFor(tables, subject);
}

export function isDigestOutdated({ inputs, standIn }: Digest, { tables }: Inputs): boolean {
  return inputs !== fingerprintFor(tables, subjectOf(standIn));
}
