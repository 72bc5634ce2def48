import { connect, type SolverWorker } from "./connection";
import { Pool } from "./pool";

/** The one pool of the add-in, so that formulas, the ribbon and the pane share their solves. */
export const pool = new Pool(startWorker, navigator.hardwareConcurrency);

/** A classic worker from the add-in's own origin, which is the kind that Microsoft documents. */
function startWorker(): SolverWorker {
  const worker = new Worker(
    /* webpackChunkName: "worker" */ new URL("./browser-worker.ts", import.meta.url),
  );
  return connect({
    endpoint: worker,
    onCrash: (listener) => {
      worker.addEventListener("error", (event) => {
        // A script that cannot be fetched gives a bare event.
        listener(new Error(event.message || "it could not be loaded"));
      });
    },
    terminate: () => {
      worker.terminate();
    },
  });
}
