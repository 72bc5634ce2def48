// Bundled into the page of a browser test, where it runs before any other script.
import { StandInExcel, type Options } from "./excel";

declare global {
  interface Window {
    excel: StandInExcel;
  }
}

export function start(options: Options): void {
  window.excel = new StandInExcel(options);
  window.excel.install(window);
}
