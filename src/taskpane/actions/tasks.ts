import { store, type Lane, type Task } from "../state";
import { attempt } from "./notices";

export interface TaskControls {
  /** Aborted when the user presses Stop. */
  readonly signal: AbortSignal;
  /** Begins a step that cannot be stopped. */
  readonly step: (label: string) => void;
  /** Begins a search, and gives the way to report on it. */
  readonly search: (label: string) => (news: Partial<Omit<Task, "stop">>) => void;
}

const lastIn: Record<Lane, Promise<void>> = { plan: Promise.resolve(), study: Promise.resolve() };

/** The ribbon's buttons cannot be greyed out, so a task waits for the one before it in its lane. */
export function runTask(lane: Lane, work: (task: TaskControls) => Promise<void>): Promise<void> {
  const showTask = (task?: Task): void => {
    store.setState(({ tasks }) => ({ tasks: { ...tasks, [lane]: task } }));
  };
  const stopping = new AbortController();
  const stop = (): void => {
    stopping.abort();
  };
  const controls: TaskControls = {
    signal: stopping.signal,
    step: (label) => {
      showTask({ label });
    },
    search: (label) => {
      showTask({ label, stop });
      return (news) => {
        if (!stopping.signal.aborted) showTask({ label, stop, ...news });
      };
    },
  };
  return (lastIn[lane] = lastIn[lane].then(async () => {
    await attempt(() => work(controls));
    // After a failure, a study's other solves are still queued.
    stop();
    showTask(undefined);
  }));
}
