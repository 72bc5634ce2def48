import { onWaiting } from "../../excel/batch";
import { currentTables } from "../../excel/inputs";
import { meaningOf } from "../../excel/meaning";
import { onInputsChanged } from "../../excel/watch";
import { readCase } from "../../input/read-case";
import { readSettings } from "../../input/read-settings";
import type { Tables } from "../../input/find/tables";
import { pool } from "../../jobs/browser-pool";
import { store, type Inputs } from "../state";
import { recallPlan } from "./memos";
import { dismissNotice, faultOf, notify } from "./notices";

/** From now on the state follows the workbook. */
export async function followWorkbook(): Promise<void> {
  onInputsChanged((tables) => {
    const { inputs, notice } = store.getState();
    if (inputs && meaningOf(inputs.tables).whole === meaningOf(tables).whole) return;
    // The edit may well be the remedy.
    if (notice?.intent === "error") dismissNotice();
    adopt(tables);
  });
  onWaiting((waitingForExcel) => {
    store.setState({ waitingForExcel });
  });
  try {
    await readInputs();
    store.setState({ lastPlan: await recallPlan() });
  } catch (error) {
    notify("error", faultOf(error));
  }
}

export async function readInputs(read: () => Promise<Tables> = currentTables): Promise<Inputs> {
  return adopt(await read());
}

function adopt(tables: Tables): Inputs {
  const inputs = {
    tables,
    reading: readCase(tables),
    isEmpty: tables.grids.length + tables.unreadable.length === 0,
    settings: readSettings(tables).settings,
  };
  store.setState({ inputs });
  // The first solve is the one that a planner waits for.
  if (inputs.reading.case) pool.warm();
  return inputs;
}
