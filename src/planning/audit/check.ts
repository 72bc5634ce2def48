/** The engine's answer breaks a rule. That is a fault in SlotPlan or the engine, never the user's. */
export class AuditFailure extends Error {}

/** What binary fractions may add to a sum, or take from it. */
export const SLIVER = 1e-6;

export function check(holds: boolean, rule: string): void {
  if (!holds) throw new AuditFailure(`The plan breaks a rule: ${rule}`);
}

export function wholePart(value: number): number {
  return Math.max(0, Math.floor(value + SLIVER));
}

export function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}
