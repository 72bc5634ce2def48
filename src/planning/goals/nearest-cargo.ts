import { at, sum } from "../../common/lists";
import type { Case } from "../../contract/contract";
import type { Term } from "../../solver/program";
import { problemOf } from "../formulation";
import { carriedBoxes } from "../loads";
import { optimise } from "../optimise";
import type { Found, Means } from "../search-over";
import type { NearestCargoGoal } from "../plan";
import { justUnder, type Aim } from "./aim";

/** A limit on work gives the same cargo on every machine. */
const NODES = 100;

/** The objective and the bound are the TEU by which the markets differ, as negatives. */
export function nearestCargo(planned: Case, goal: NearestCargoGoal, means: Means): Found {
  const wanted = carriedBoxes(planned.contract, goal.to);
  const aim: Aim = {
    objective({ program, ours, profit }) {
      program.atLeast("floor", profit, justUnder(goal.floor));
      // |carried − wanted| = carried − wanted + 2 × missed.
      const total = program.integer("wanted", 1, 1);
      const teuWanted = sum(ours.network.markets, ({ type }, i) => type.teu * at(wanted, i));
      const terms = ours.carried.flatMap((boxes, market): Term[] => {
        const { teu } = at(ours.network.markets, market).type;
        const carried = boxes.map((term): Term => [-teu, term[1]]);
        if (at(wanted, market) === 0) return carried;
        const whole = planned.settings.boxes === "whole" ? "integer" : "fraction";
        const missed = program[whole](`missed ${market}`, 0, at(wanted, market));
        program.atLeast(`missed ${market}`, [...boxes, [1, missed]], at(wanted, market));
        return [...carried, [-2 * teu, missed]];
      });
      return [...terms, [teuWanted, total]];
    },
  };
  const starts = goal.known ? [goal.known] : [];
  return optimise(problemOf(planned, aim), means, { gap: 0, nodes: NODES, starts });
}
