import type { Sheet } from "../report/sheet";
import { allianceSheets } from "./alliance";
import { intraAsiaSheets } from "./intra-asia";

export { templateSheets } from "./template";

export type SampleName = "intra-asia" | "alliance";

/** A sample workbook, with its Start sheet first. */
export function sampleSheets(name: SampleName): Sheet[] {
  return name === "alliance" ? allianceSheets() : intraAsiaSheets();
}
