import { readFileSync } from "node:fs";
import { figure } from "../../src/common/numbers";
import { LIMITS } from "../../src/input/limits";

const ROWS: Record<keyof typeof LIMITS, string> = {
  lines: "Lines",
  callsPerRotation: "Calls in a rotation",
  marketRows: "Rows of Markets, and of Bounds",
  offers: "Offers",
  containerTypes: "Container types",
  scenarios: "Scenarios",
  weeks: "Weeks",
  rides: "Rides: each line's passages between ports of markets or hubs",
  cellsPerTable: "Cells that one table spans",
  unpackedMegabytes: "Megabytes that an xlsx file unpacks to",
};

const manual = readFileSync("docs/limits.md", "utf8").replace(/ +/g, " ");

test.each(Object.entries(LIMITS))("the manual states the limit on %s", (key, most) => {
  expect(manual).toContain(`| ${ROWS[key as keyof typeof LIMITS]} | ${figure(most)} |`);
});
