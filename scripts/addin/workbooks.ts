import type { Compiler } from "webpack";
import { STARTER_NAMES, STARTERS } from "../../src/samples";
import { writeXlsx } from "../../src/xlsx/write";

/** The samples and the template, as the home page offers them. */
export const WORKBOOKS = STARTER_NAMES.map((name) => ({
  ...STARTERS[name],
  path: `samples/slotplan-${name}.xlsx`,
}));

/** A webpack plugin that writes them. */
export function workbooks(compiler: Compiler): void {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap("workbooks", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name: "workbooks", stage }, () => {
      for (const { path, sheets } of WORKBOOKS) {
        compilation.emitAsset(path, new sources.RawSource(Buffer.from(writeXlsx(sheets()))));
      }
    });
  });
}
