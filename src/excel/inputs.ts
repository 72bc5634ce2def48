import { readTables, type Tables } from "../input/tables";
import { fingerprint } from "../jobs/fingerprint";
import { activeWorkbook } from "./workbook";

let readInProgress: Promise<Tables> | undefined;
let latest: string | undefined;
let revision = 0;

/** The workbook's input tables. Callers share a read in progress, but never an old one. */
export function currentTables(): Promise<Tables> {
  if (readInProgress) return readInProgress;
  const read = readTables(activeWorkbook);
  const finish = (inputs?: string): void => {
    if (readInProgress === read) readInProgress = undefined;
    if (inputs === undefined || inputs !== latest) revision++;
    latest = inputs;
  };
  read.then(
    (tables) => {
      finish(fingerprint(tables));
    },
    () => {
      finish();
    },
  );
  return (readInProgress = read);
}

/** After an edit, a read that began before it must serve no further caller. */
export function forgetReadInProgress(): void {
  readInProgress = undefined;
}

/** Rises whenever a read fails or differs from the one before, whoever asked for it. */
export function inputsRevision(): number {
  return revision;
}

/** The fingerprint of the tables as last read. */
export function latestInputs(): string | undefined {
  return latest;
}

export function sameInputs(one: Tables, other: Tables): boolean {
  return fingerprint(one) === fingerprint(other);
}
