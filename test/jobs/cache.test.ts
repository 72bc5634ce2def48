import { keyOf, OutcomeCache } from "../../src/jobs/cache";
import { fingerprint } from "../../src/jobs/fingerprint";
import type { Outcome, SolveRequest } from "../../src/planning/plan";
import { fakePool, request, settle, solved, unproven } from "./fake-workers";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.clearAllTimers());

const attempt = { seconds: 1, engine: "highs", warnings: [] } as const;
const infeasible: Outcome = { status: "infeasible", ...attempt };
const stopped: Outcome = { status: "stopped", ...attempt };

it.each<[string, Outcome, SolveRequest, number]>([
  ["a proof answers the same content", solved(7), request(), 1],
  ["a proof answers any effort", solved(7), request(10, { timeLimit: 99, gap: 0.1 }), 1],
  ["so does a proof that there is no plan", infeasible, request(10, { timeLimit: 99 }), 1],
  ["a study's range makes no difference", solved(7), request(10, { studyStep: 5 }), 1],
  ["an unproven plan answers the same effort", unproven(7), request(), 1],
  ["an unproven plan does not answer more time", unproven(7), request(10, { timeLimit: 99 }), 2],
  ["a stopped solve is tried again", stopped, request(), 2],
  ["nor does our name", solved(7), request(10, { ourName: "Us" }), 1],
  ["a proposal answers for the profit alone", solved(7), { ...request(), profitOnly: true }, 1],
  [
    "a proposal cut short does not answer more time",
    solved(7, { seconds: 10 }),
    request(10, { timeLimit: 99 }),
    2,
  ],
  ["another contract is solved", solved(7), request(11), 2],
  ["another model is solved", solved(7), request(10, { model: "purchase" }), 2],
  ["a second opinion is solved", solved(7), request(10, { engine: "glpk" }), 2],
  ["another goal is solved", solved(7), { ...request(), goal: { kind: "least-shortfall" } }, 2],
])("%s", async (_, outcome, second, expectedSolves) => {
  const { pool, workers, solves } = fakePool(1);
  const solve = pool.session({ priority: "quick" });
  const first = solve(request());
  await settle();
  workers[0].finish(outcome);
  await first;

  const again = solve(second);
  await settle();
  expect(solves()).toBe(expectedSolves);
  if (expectedSolves === 1) expect(await again).toEqual(outcome);
});

it("does not take a plan of the best profit for the proposal", () => {
  const cache = new OutcomeCache();
  cache.add(keyOf({ ...request(), profitOnly: true }), solved(7));
  expect(cache.get(keyOf({ ...request(), profitOnly: true }))).toEqual(solved(7));
  expect(cache.get(keyOf(request()))).toBeUndefined();
});

it("tells proposals apart only where one is chosen", () => {
  const key = (slots: number, proposal?: string) => {
    const { contract, settings } = request(10, { proposal });
    const proposals = [{ name: "R1", trades: [{ in: slots, out: 0, purchased: 0, sold: 0 }] }];
    return keyOf({ contract: { ...contract, proposals }, settings }).question;
  };
  expect(key(1)).toBe(key(2));
  expect(key(1, "R1")).not.toBe(key(2, "R1"));
});

it("drops what was used longest ago once it is full", () => {
  const cache = new OutcomeCache(1000);
  const keys = [1, 2, 3].map((slots) => keyOf(request(slots)));
  cache.add(keys[0], solved(1));
  cache.add(keys[1], solved(2));
  cache.get(keys[0]);
  cache.add(keys[2], solved(3));
  expect(keys.map((key) => cache.get(key)?.plan?.profit)).toEqual([1, undefined, 3]);
});

describe("a fingerprint", () => {
  it("reads a list once for all the requests that share it", () => {
    const toJSON = jest.fn(() => "market");
    const markets = [{ toJSON }];
    const prints = [1, 2, 3].map((teuDays) => fingerprint({ contract: { markets }, teuDays }));
    expect(new Set(prints).size).toBe(3);
    expect(toJSON).toHaveBeenCalledTimes(1);
  });

  it("ignores the order of fields, and those that are undefined", () => {
    expect(fingerprint({ a: 1, b: [2], c: undefined })).toBe(fingerprint({ b: [2], a: 1 }));
  });

  it("tells apart what only looks alike", () => {
    const alike = [1, "1", [1], ["1"], [[1]], { 1: 1 }, null, "null", [], {}, [1, 2], [2, 1]];
    expect(new Set(alike.map(fingerprint)).size).toBe(alike.length);
  });
});
