import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { connect, type SolverWorker } from "./connection";
import { Pool } from "./pool";

/** Its workers keep the process alive until `close` is called. */
export function nodePool(): Pool {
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
