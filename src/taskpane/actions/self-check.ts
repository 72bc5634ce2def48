import { store } from "../state";
import { runTask } from "./tasks";

/** In the plan's lane, so that no result is written while its scratch sheets are there. */
export function checkThisExcel(): Promise<void> {
  return runTask("plan", async (task) => {
    task.step("Checking this Excel");
    store.setState({ selfCheck: { steps: [] } });
    const { runSelfCheck, selfCheckReport } = await import(
      /* webpackChunkName: "self-check" */ "../../excel/self-check"
    );
    const steps = await runSelfCheck((done) => {
      store.setState({ selfCheck: { steps: [...done] } });
    });
    store.setState({ selfCheck: { steps, report: selfCheckReport(steps) } });
  });
}
