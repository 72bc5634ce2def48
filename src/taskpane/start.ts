// The first script. Excel calls formulas and ribbon actions as soon as the page has loaded, often
// with the pane closed, so this registers them at once and fetches all else afterwards.
import { hostSupport } from "../excel/host";
import { registerFormulas } from "../functions";

/** The names are those of the manifest's `FunctionName`s. */
const RIBBON_ACTIONS = ["solveCommand", "refreshCommand"] as const;

function registerRibbonActions(): void {
  for (const action of RIBBON_ACTIONS) {
    Office.actions.associate(action, (event: Office.AddinCommands.Event) => {
      void import(/* webpackChunkName: "commands" */ "./commands")
        .then((commands) => commands[action]())
        .finally(() => {
          event.completed();
        });
    });
  }
}

async function followEdits(): Promise<void> {
  if ((await hostSupport()) !== "supported") return;
  const { keepUpToDate } = await import(/* webpackChunkName: "upkeep" */ "../excel/upkeep");
  await keepUpToDate();
}

async function showInterface(): Promise<void> {
  const { mountPane } = await import(/* webpackChunkName: "pane" */ "./main");
  await mountPane();
}

if (typeof Office === "undefined") {
  // Office.js could not be fetched, so the page's advice need not wait.
  document.getElementById("advice")?.classList.remove("waiting");
} else {
  // Outside Excel the pane is left to say so.
  if (typeof CustomFunctions !== "undefined") registerFormulas();
  registerRibbonActions();
  void followEdits();
  void showInterface();
}
