import { join } from "node:path";
import { nodePool } from "../jobs/node-pool";
import { run } from "./program";

const pool = nodePool();

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void run(process.argv.slice(2), {
  stdout: process.stdout,
  stderr: process.stderr,
  pool,
  addinFolder: join(__dirname, "..", "addin"),
  catchInterrupt() {
    const controller = new AbortController();
    // Not `once`: npm passes the terminal's Ctrl+C on, so that it arrives twice.
    process.on("SIGINT", () => {
      controller.abort();
    });
    return controller.signal;
  },
}).then((status) => {
  pool.close();
  process.exitCode = status;
});
