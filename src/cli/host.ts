import type { Pool } from "../jobs/pool";

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** All that a command needs of the process that it runs in. */
export interface Host {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly pool: Pool;
  /** Where the built add-in is. */
  readonly addinFolder: string;
  /** From this call on, Ctrl+C aborts the signal and no longer ends the process. */
  catchInterrupt(): AbortSignal;
}
