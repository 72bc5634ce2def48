import { onWaiting } from "../../excel/batch";
import { currentTables, sameInputs } from "../../excel/inputs";
import { onInputsChanged } from "../../excel/watch";
import { readCase } from "../../input/read-case";
import { readSettings } from "../../input/read-settings";
import type { Tables } from "../../input/find/tables";
import { store, type Inputs } from "../state";
import { dismissNotice, faultOf, notify } from "./notices";

/** From now on the state follows the workbook. */
export async function followWorkbook(): Promise<void> {
  onInputsChanged((tables) => {
    const { inputs, notice } = store.getState();
    if (inputs && sameInputs(inputs.tables, tables)) return;
    // The edit may well be the remedy.
    if (notice?.intent === "error") dismissNotice();
    adopt(tables);
  });
  onWaiting((waitingForExcel) => {
    store.setState({ waitingForExcel });
  });
  await readInputs().catch((error: unknown) => {
    notify("error", faultOf(error));
  });
}

export async function readInputs(): Promise<Inputs> {
  return adopt(await currentTables());
}

function adopt(tables: Tables): Inputs {
  const inputs = {
    tables,
    reading: readCase(tables),
    isEmpty: tables.grids.length + tables.unreadable.length === 0,
    settings: readSettings(tables).settings,
  };
  store.setState({ inputs });
  return inputs;
}
