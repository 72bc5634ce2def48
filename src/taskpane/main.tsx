import { createRoot } from "react-dom/client";
import { hostSupport } from "../excel/host";
import { followWorkbook } from "./actions/inputs";
import { App } from "./shell/app";

export async function mountPane(): Promise<void> {
  const host = await hostSupport();
  const root = document.getElementById("root");
  if (root) createRoot(root).render(<App host={host} />);
  if (host === "supported") await followWorkbook();
}
