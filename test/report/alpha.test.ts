import { alphaTable, TooLargeToSpill } from "../../src/report/alpha";
import { withHeader } from "../../src/report/table";

const loop = (calls: number, name = "L") => ({
  name,
  rotation: Array.from({ length: calls }, (_, call) => `${name}${call}`),
});

test("the paper's rotation serves 12 pairs, and (2,4) uses two legs", () => {
  const [header, ...rows] = withHeader(alphaTable([{ rotation: ["1", "2", "3", "4", "2"] }]));
  expect(header).toEqual(["Origin", "Destination", "1 → 2", "2 → 3", "3 → 4", "4 → 2", "2 → 1"]);
  expect(rows).toHaveLength(12);
  expect(rows).toContainEqual(["2", "4", 0, 1, 1, 0, 0]);
});

test("a port pair has one row whatever its types, with zeros on a line that lacks it", () => {
  const pair = { origin: "A1", destination: "A0" };
  expect(withHeader(alphaTable([loop(2, "A"), loop(2, "B")], [pair, { ...pair }]))).toEqual([
    ["Origin", "Destination", "A: A0 → A1", "A: A1 → A0", "B: B0 → B1", "B: B1 → B0"],
    ["A1", "A0", 0, 1, 0, 0],
  ]);
});

test("a matrix too large to spill is refused, with what to ask for", () => {
  const network = Array.from({ length: 500 }, (_, line) => loop(20, `L${line}-`));
  expect(() => alphaTable(network)).toThrow(TooLargeToSpill);
  expect(() => alphaTable(network)).toThrow("Ask for one line");
  expect(alphaTable(network.slice(0, 1)).rows).toHaveLength(380);
  expect(() => alphaTable([loop(200)])).toThrow("shorter range of markets");
});
