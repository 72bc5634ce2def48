import fc from "fast-check";
import { essence, readDrawn } from "./drawn";
import { contracts, drawingOf, layouts, PLAIN } from "./random-layouts";

const RUNS = 60;

test("a contract that is laid out in random ways is read the same, or refused", async () => {
  let read = 0;
  const property = fc.asyncProperty(contracts, layouts, async (contract, layout) => {
    const { case: found } = await readDrawn(drawingOf(contract, layout));
    if (!found) return;
    read++;
    expect(essence(found)).toEqual(essence((await readDrawn(drawingOf(contract, PLAIN))).case!));
  });
  await fc.assert(property, { seed: 2010, numRuns: RUNS });
  expect(read).toBeGreaterThan(0.8 * RUNS);
});
