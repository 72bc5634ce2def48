import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { connect, type SolverWorker } from "./connection";
import { Pool } from "./pool";

/**
 * How much of the engine's code runs before V8 optimises it. Node 20 starts so soon that the compiler
 * takes a core from the workers, and is still at it when a short command has its answer.
 */
const TIERING_BUDGET = 100_000_000;

/** Its workers keep the process alive until `close` is called. */
export function nodePool(): Pool {
  setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  return new Pool(startWorker, availableParallelism());
}

function startWorker(): SolverWorker {
  const worker = new Worker(
    /* webpackChunkName: "worker" */ new URL("./node-worker.ts", import.meta.url),
  );
  return connect({
    endpoint: nodeEndpoint(worker),
    onCrash: (listener) => {
      worker.on("error", listener);
      worker.on("exit", (code) => {
        listener(new Error(`it ended with code ${code}`));
      });
    },
    terminate: () => void worker.terminate(),
  });
}
