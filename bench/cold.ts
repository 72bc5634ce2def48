// One solve in a process of its own: the case on standard input, its timing on standard output.
import { json } from "node:stream/consumers";
import type { Case } from "../src/contract/contract";
import { SOLVERS } from "./solvers";

void json(process.stdin).then(async (planned) => {
  const timing = await SOLVERS[process.argv[2] as keyof typeof SOLVERS](planned as Case);
  console.log(JSON.stringify({ ...timing, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));
});
