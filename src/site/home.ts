// The script of index.html: it writes the manifest for this address, and checks the host.
import { causeOf } from "../common/cause";
import { checkHost, type Finding } from "./host-check";
import { manifestFor } from "./manifest";

const VERDICTS = { fine: "Fine", advice: "Check", fault: "Change" } as const;

const folder = new URL(".", location.href);
const button = element("download");

element("address").textContent = folder.href;
button.toggleAttribute("disabled", folder.protocol === "file:");
button.addEventListener("click", () => {
  downloadManifest().catch((error: unknown) => {
    alertUser(`The manifest could not be written. ${causeOf(error)}`);
  });
});
void checkHost(folder, document.body.dataset.solvers?.split(" ") ?? []).then(showFindings);

async function downloadManifest(): Promise<void> {
  const response = await fetch("manifest.xml", { cache: "no-store" });
  if (!response.ok) throw new Error(`The host answers ${response.status} for manifest.xml.`);
  const manifest = manifestFor(await response.text(), folder);
  const href = URL.createObjectURL(new Blob([manifest], { type: "application/xml" }));
  Object.assign(document.createElement("a"), { href, download: "slotplan-manifest.xml" }).click();
}

function showFindings(findings: readonly Finding[]): void {
  const worst = (["fault", "advice"] as const).find((verdict) =>
    findings.some((finding) => finding.verdict === verdict),
  );
  element("findings").replaceChildren(...findings.map(findingItem));
  element("host-verdict").textContent = {
    fine: "This host is ready, as far as a page can see.",
    advice: "Nothing that this page can see is sure to stop SlotPlan. See the advice below.",
    fault: "This host needs a change. Pass this page on to whoever runs it.",
  }[worst ?? "fine"];
  if (worst === "fault") {
    alertUser("SlotPlan will not work in every Excel from this address. See “This host” below.");
  }
}

function findingItem({ title, verdict, remedy }: Finding): HTMLElement {
  const item = document.createElement("li");
  item.append(part("span", verdict, VERDICTS[verdict]), part("span", "title", title));
  if (remedy) item.append(part("p", "quiet", remedy));
  return item;
}

function part(tag: "span" | "p", className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent });
}

function alertUser(text: string): void {
  element("alert").textContent = text;
}

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}.`);
  return found;
}
