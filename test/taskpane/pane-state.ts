import { store } from "../../src/taskpane/state";
import { pool } from "../jobs/in-process-pool";
import { addSheet, type Scalar } from "../stand-in/book";
import { useExcel } from "../stand-in/in-jest";
import { bookFromFile } from "../stand-in/xlsx";

export const state = () => store.getState();

/** A stand-in Excel and a pane that has just started. The test file mocks the browser's pool. */
export function usePaneInExcel() {
  const excel = useExcel();
  beforeEach(() => {
    store.setState(store.getInitialState(), true);
    excel.paneRequested = false;
  });
  afterAll(() => pool.close());

  async function open(fixture: string, moreSheets: Record<string, Scalar[][]> = {}) {
    const book = await bookFromFile(`test/fixtures/${fixture}.xlsx`);
    for (const [name, rows] of Object.entries(moreSheets)) {
      addSheet(book, name).rows = rows.map((row) => row.map((value) => ({ value })));
    }
    excel.open(book);
  }

  const row = (sheet: string, label: Scalar) =>
    excel.values(sheet).find(([first]) => first === label) ?? [];
  const results = () =>
    excel.book.sheets.map(({ name }) => name).filter((name) => name.startsWith("SlotPlan"));
  return { excel, open, row, results, profit: () => row("SlotPlan Summary", "Profit")[1] };
}

/** Presses Stop as soon as the pane offers it for a task of this label. */
export function stopAt(label: string): void {
  const unsubscribe = store.subscribe(({ tasks }) => {
    const task = Object.values(tasks).find((each) => each?.label === label);
    if (!task?.stop) return;
    unsubscribe();
    task.stop();
  });
}
