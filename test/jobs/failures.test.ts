import { Pool } from "../../src/jobs/pool";
import { fakePool, request, settle, solved, unproven } from "./fake-workers";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.clearAllTimers());

async function solving(timeLimit = 10) {
  const fake = fakePool(1);
  const outcome = fake.pool.session({ priority: "quick" })(request(10, { timeLimit }));
  await settle();
  return { ...fake, outcome };
}

it("replaces a crashed worker and tries again with glpk, saying so", async () => {
  const { workers, outcome } = await solving();
  workers[0].crash(new Error("out of memory"));
  await settle();
  expect(workers[0].terminated).toBe(true);
  expect(workers[1].requests).toEqual([request(10, { engine: "glpk" })]);

  workers[1].finish(solved(7, { engine: "glpk", warnings: ["Its own."] }));
  expect(await outcome).toMatchObject({
    status: "optimal",
    engine: "glpk",
    warnings: [expect.stringMatching(/out of memory.*glpk/), "Its own."],
  });
});

it("replaces a worker that is silent long past the time limit, and no sooner", async () => {
  const { workers, outcome } = await solving();
  await jest.advanceTimersByTimeAsync(20_000);
  expect(workers.map((worker) => worker.terminated)).toEqual([false]);

  await jest.advanceTimersByTimeAsync(21_000);
  expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
  workers[1].finish(solved(7, { engine: "glpk" }));
  expect((await outcome).warnings).toEqual([expect.stringMatching(/no answer.*glpk/)]);
});

it("answers with the plan in hand within 5% of the limit, where the engine runs over", async () => {
  const { pool, workers, outcome, solves } = await solving();
  await jest.advanceTimersByTimeAsync(5_000);
  workers[0].report(unproven(9, { seconds: 3 }));
  await jest.advanceTimersByTimeAsync(7_000);
  expect(workers[0].terminated).toBe(false);

  await jest.advanceTimersByTimeAsync(500);
  expect(workers[0].terminated).toBe(true);
  expect(await outcome).toEqual(unproven(9, { seconds: 10.4 }));
  expect(await pool.session({ priority: "quick" })(request())).toEqual(await outcome);
  expect(solves()).toBe(1);
});

it("waits out a time limit too long for a timer", async () => {
  const { workers } = await solving(1e7);
  await jest.advanceTimersByTimeAsync(60_000);
  expect(workers[0].terminated).toBe(false);
});

it("keeps the crashed worker's plan where the retry does worse", async () => {
  const { workers, outcome } = await solving();
  workers[0].report(unproven(9));
  workers[0].crash(new Error("trap"));
  await settle();
  workers[1].report(unproven(4, { engine: "glpk" }));
  workers[1].finish(unproven(5, { engine: "glpk" }));
  expect(await outcome).toMatchObject({ plan: { profit: 9 }, warnings: [expect.any(String)] });
});

it("gives up after the one retry, with both causes, and the next solve works", async () => {
  const { pool, workers, outcome } = await solving();
  workers[0].crash(new Error("first cause"));
  await settle();
  workers[1].crash(new Error("second cause"));
  expect(await outcome).toMatchObject({
    status: "stopped",
    warnings: [expect.stringContaining("first cause"), expect.stringContaining("second cause")],
  });

  const next = pool.session({ priority: "quick" })(request());
  await settle();
  workers[2].finish(solved(7));
  expect(await next).toEqual(solved(7));
});

it("does not hand a solve to a worker that died while idle", async () => {
  const { pool, workers } = await solving();
  workers[0].finish(solved(7));
  await settle();
  workers[0].alive = false;

  void pool.session({ priority: "quick" })(request(11));
  await settle();
  expect(workers[1].requests).toEqual([request(11)]);
});

it("still answers where no worker can be started", async () => {
  const pool = new Pool(() => {
    throw new Error("workers are blocked");
  }, 2);
  pool.warm();
  const { status, warnings } = await pool.session({ priority: "quick" })(request());
  expect(status).toBe("stopped");
  expect(warnings.join()).toContain("workers are blocked");
});
