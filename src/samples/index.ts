import type { Sheet } from "../report/sheet";
import { allianceSheets } from "./alliance";
import { intraAsiaSheets } from "./intra-asia";

export { templateSheets } from "./template";

/** A sample workbook, with its Start sheet first. */
export function sampleSheets(name: "intra-asia" | "alliance"): Sheet[] {
  return name === "alliance" ? allianceSheets() : intraAsiaSheets();
}
