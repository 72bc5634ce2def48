import { MessageChannel } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { connect } from "../../src/jobs/connection";
import { REHEARSALS } from "../../src/jobs/rehearsal";
import { serveSolves } from "../../src/jobs/serve-solves";
import type { Solved } from "../../src/planning/plan";
import { solveRequest } from "../../src/planning/planner";
import { request, solved, unproven } from "./fake-workers";

jest.mock("../../src/planning/planner");

/** A real message channel, with nothing at its far end yet. */
function line() {
  const { port1, port2 } = new MessageChannel();
  const thread: { crash?: (error: Error) => void } = {};
  const worker = connect({
    endpoint: nodeEndpoint(port1),
    onCrash: (listener) => (thread.crash = listener),
    terminate: () => port1.close(),
  });
  return { worker, thread, farEnd: nodeEndpoint(port2) };
}

it("brings each solve its own plans, and then its outcome", async () => {
  const { worker, farEnd } = line();
  serveSolves(farEnd);
  jest.mocked(solveRequest).mockImplementation(async ({ contract }, _, onPlan) => {
    const slots = contract.lines[0].controlledSlots;
    onPlan?.(unproven(slots));
    return solved(100 * slots);
  });
  const heard: Solved[][] = [[], []];
  const outcomes = [
    await worker.solve(request(3), (best) => heard[0].push(best)),
    await worker.solve(request(7), (best) => heard[1].push(best)),
  ];
  worker.terminate();
  expect(outcomes.map(({ plan }) => plan?.profit)).toEqual([300, 700]);
  expect(heard.map((plans) => plans.map(({ plan }) => plan.profit))).toEqual([[3], [7]]);
});

it("rehearses in silence, and stops for a real solve", async () => {
  const { worker, farEnd } = line();
  serveSolves(farEnd);
  const heard: Solved[] = [];
  const solves = jest.mocked(solveRequest).mockReset();
  const outcome = new Promise((resolve) => {
    solves.mockImplementation(async (_, __, onPlan) => {
      onPlan?.(unproven(1));
      if (solves.mock.calls.length === 1)
        resolve(worker.solve(request(), (best) => heard.push(best)));
      return solved(2);
    });
  });
  worker.warm();
  expect(await outcome).toEqual(solved(2));
  worker.terminate();
  expect(heard).toHaveLength(1);
  expect(solves.mock.calls.length).toBeLessThan(REHEARSALS);
  expect(solves.mock.lastCall?.[0]).toEqual(request());
});

it("fails the solve in flight when the thread crashes", async () => {
  const { worker, thread } = line();
  const outcome = worker.solve(request(), () => {});
  thread.crash!(new Error("out of memory"));
  worker.terminate();
  await expect(outcome).rejects.toThrow("out of memory");
  expect(worker.alive).toBe(false);
});
