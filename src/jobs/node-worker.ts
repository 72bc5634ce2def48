import { parentPort } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { serveSolves } from "./serve-solves";

if (parentPort) serveSolves(nodeEndpoint(parentPort));
