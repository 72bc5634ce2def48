export type HostSupport = "supported" | "too-old" | "not-excel";

export async function hostSupport(): Promise<HostSupport> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return "not-excel";
  return Office.context.requirements.isSetSupported("ExcelApi", "1.14") ? "supported" : "too-old";
}

/** Undefined where Excel does not say, as on the web. */
export function officeTheme(): "light" | "dark" | undefined {
  const { context } = Office as { context?: Partial<Office.Context> };
  const background = context?.officeTheme?.bodyBackgroundColor;
  if (!background) return undefined;
  // Office's backgrounds are greys, so the first channel of #RRGGBB tells.
  return Number.parseInt(background.slice(1, 3), 16) < 128 ? "dark" : "light";
}

export function showPane(): Promise<void> {
  return Office.addin.showAsTaskpane();
}

/** Whether the file is marked to start the add-in, pane closed, whenever it is opened. */
export async function startsWithWorkbook(): Promise<boolean> {
  return (await Office.addin.getStartupBehavior()) === Office.StartupBehavior.load;
}

/** For the planner alone to choose: a colleague without the add-in gets an error from a marked file. */
export function setStartsWithWorkbook(starts: boolean): Promise<void> {
  const { load, none } = Office.StartupBehavior;
  return Office.addin.setStartupBehavior(starts ? load : none);
}
