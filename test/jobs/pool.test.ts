import { fakePool, request, settle, solved, unproven } from "./fake-workers";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.clearAllTimers());

describe("workers", () => {
  it("start when needed, up to the number of cores, and are used again", async () => {
    const { pool, workers, solves } = fakePool(2);
    const solve = pool.session({ priority: "bulk" });
    expect(workers).toHaveLength(0);

    const outcomes = [1, 2, 3].map((slots) => solve(request(slots)));
    await settle();
    expect([workers.length, solves()]).toEqual([2, 2]);

    workers[1].finish(solved(20));
    await settle();
    expect(workers).toHaveLength(2);
    expect(workers[1].requests).toEqual([request(2), request(3)]);
    expect(await outcomes[1]).toEqual(solved(20));
  });

  it("can be warmed, once, and the first solve gets that one", async () => {
    const { pool, workers } = fakePool(2);
    pool.warm();
    pool.warm();
    void pool.session({ priority: "quick" })(request());
    await settle();
    pool.warm();
    expect(workers).toMatchObject([{ warmings: 1, requests: [request()] }]);
  });

  it("retire when idle, but for one", async () => {
    const { pool, workers } = fakePool(3);
    for (const slots of [1, 2, 3]) void pool.session({ priority: "bulk" })(request(slots));
    await settle();
    for (const worker of workers) worker.finish(solved(1));
    await jest.runAllTimersAsync();
    expect(workers.map((worker) => worker.terminated)).toEqual([true, true, false]);
  });

  it("all end with the pool, which leaves no timer to keep Node alive", async () => {
    const { pool, workers } = fakePool(2);
    const solve = pool.session({ priority: "quick" });
    const [, unfinished] = [solve(request(1)), solve(request(2))];
    await settle();
    workers[0].finish(solved(1));
    await settle();

    pool.close();
    await settle();
    expect((await unfinished).status).toBe("stopped");
    expect(workers.map((worker) => worker.terminated)).toEqual([true, true]);
    expect(jest.getTimerCount()).toBe(0);
  });
});

it("tells of a proven profit while the proposal is still being tidied", async () => {
  const { pool, workers, solves } = fakePool(2);
  const onPlan = jest.fn();
  const proposal = pool.session({ priority: "quick", onPlan })(request());
  const profit = pool.session({ priority: "quick" })({ ...request(), profitOnly: true });
  await settle();
  workers[0].report(unproven(6));
  workers[0].report(solved(7));
  expect(onPlan).toHaveBeenLastCalledWith(solved(7), request());
  expect(await profit).toEqual(solved(7));

  workers[0].finish(solved(7, { seconds: 2 }));
  expect([await proposal, solves()]).toEqual([solved(7, { seconds: 2 }), 1]);
});

describe("a quick solve", () => {
  async function busyWithStudy() {
    const fake = fakePool(2);
    const solve = fake.pool.session({ priority: "bulk" });
    for (const slots of [1, 2, 3, 4, 5]) void solve(request(slots));
    await settle();
    return fake;
  }

  it("does not wait behind a study", async () => {
    const { pool, workers } = await busyWithStudy();
    const outcome = pool.session({ priority: "quick" })(request(99));
    await settle();
    expect(workers[2].requests).toEqual([request(99)]);
    workers[2].finish(solved(99));
    expect(await outcome).toEqual(solved(99));
  });

  it("does not wait even where the study has queued the same request", async () => {
    const { pool, workers } = await busyWithStudy();
    void pool.session({ priority: "quick" })(request(5));
    await settle();
    expect(workers[2].requests).toEqual([request(5)]);
  });

  it("leaves the study no more workers than there are cores", async () => {
    const { pool, workers, solves } = await busyWithStudy();
    void pool.session({ priority: "quick" })(request(99));
    await settle();
    workers[2].finish(solved(99));
    await settle();
    expect(solves()).toBe(3);
  });
});

describe("identical solves in flight", () => {
  it("share one worker, and a latecomer hears of the best plan so far", async () => {
    const { pool, workers, solves } = fakePool(2);
    const first = pool.session({ priority: "quick" })(request());
    await settle();
    workers[0].report(unproven(5));

    const onPlan = jest.fn();
    const second = pool.session({ priority: "quick", onPlan })(request());
    await settle();
    workers[0].report(unproven(6));
    workers[0].finish(solved(7));

    expect(await Promise.all([first, second])).toEqual([solved(7), solved(7)]);
    expect(onPlan.mock.calls).toEqual([
      [unproven(5), request()],
      [unproven(6), request()],
    ]);
    expect(solves()).toBe(1);
  });

  it("are killed only when the last subscriber leaves", async () => {
    const { pool, workers } = fakePool(2);
    const callers = [new AbortController(), new AbortController()];
    const outcomes = callers.map(({ signal }) =>
      pool.session({ priority: "quick", signal })(request()),
    );
    await settle();

    callers[0].abort();
    await settle();
    expect((await outcomes[0]).status).toBe("stopped");
    expect(workers[0].terminated).toBe(false);

    workers[0].report(unproven(5));
    callers[1].abort();
    await settle();
    expect(await outcomes[1]).toEqual(unproven(5));
    expect(workers[0].terminated).toBe(true);
  });
});

describe("cancelling", () => {
  it("keeps the best plan, caches nothing, and the next solve works", async () => {
    const { pool, workers } = fakePool(1);
    const caller = new AbortController();
    const cancelled = pool.session({ priority: "quick", signal: caller.signal })(request());
    await settle();
    workers[0].report(unproven(5));
    caller.abort();

    const next = pool.session({ priority: "quick" })(request());
    await settle();
    workers[1].finish(solved(7));
    expect(await cancelled).toEqual(unproven(5));
    expect(await next).toEqual(solved(7));
  });

  it("starts no worker for the points still queued, nor for those asked later", async () => {
    const { pool, workers } = fakePool(2);
    const caller = new AbortController();
    const solve = pool.session({ priority: "bulk", signal: caller.signal });
    const queued = [1, 2, 3, 4, 5].map((slots) => solve(request(slots)));
    await settle();

    caller.abort();
    const outcomes = await Promise.all([...queued, solve(request(6))]);
    await settle();
    expect(outcomes.map(({ status }) => status)).toEqual(Array(6).fill("stopped"));
    expect(workers.map((worker) => worker.terminated)).toEqual([true, true]);
  });
});
