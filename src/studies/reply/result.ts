import type { Point } from "../../answers/point";
import type { PlanPoint } from "../shared/solves";

export interface Reply extends PlanPoint {
  /** The part of the best gain that it must earn. */
  readonly share: number;
  /** In TEU, from the slots that it answers. */
  readonly moved?: number;
  /** No reply that earns as much moves fewer. */
  readonly fewestMoved?: number;
}

export interface ReplyStudy {
  readonly today: Point;
  readonly best: PlanPoint;
  /** By rising share. Only the whole gain is asked for where today's slots have no plan. */
  readonly points: readonly Reply[];
}
