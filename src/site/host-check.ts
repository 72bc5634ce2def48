// What a page can see of its own host: the answers to requests for the add-in's files.
import { listed } from "../common/phrases";
import { allows, directivesOf } from "./content-policy";

export interface Finding {
  /** What must hold, in words that do not claim that it does. */
  readonly title: string;
  /** `fault` stops SlotPlan in at least one Excel. `advice` may, or is a lesser trouble. */
  readonly verdict: "fine" | "advice" | "fault";
  /** What to change. */
  readonly remedy?: string;
}

/** The headers of each file that was served. */
type Served = ReadonlyMap<string, Headers>;

const PANE = "taskpane.html";
const SCRIPT = "functions.js";
const METADATA = "functions.json";
const ICON = "assets/icon-32.png";
const UNHASHED = [PANE, SCRIPT, METADATA];

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".wasm": "application/wasm",
};
const OFFICE_JS = "https://appsforoffice.microsoft.com";
/** Seconds. An upgrade reaches everyone soon enough, and GitHub Pages allows no less. */
const BRIEF_CACHING = 600;

/** `solvers` are the paths of the WebAssembly files, whose names change with each release. */
export async function checkHost(folder: URL, solvers: readonly string[]): Promise<Finding[]> {
  const https = finding("An HTTPS address", "fault", [
    folder.protocol !== "https:" &&
      "Excel loads add-ins over HTTPS only. Publish this folder at an https:// address, and open this page there.",
  ]);
  if (folder.protocol === "file:") return [https];

  const paths = [...UNHASHED, ICON, "manifest.xml", ...solvers];
  const served = await requestAll(folder, paths);
  const missing = paths.filter((path) => !served.has(path));
  const files = finding("Files that open with no sign-in", "fault", [
    missing.length > 0 &&
      `${listed(missing)} did not open. Publish the whole folder, let the host serve every file type in it, and ask for no sign-in.`,
  ]);
  // The other checks would pass for want of anything to look at.
  if (missing.length > 0) return [https, files];
  return [https, files, ...[types, framing, policy, sharing, caching].map((rule) => rule(served))];
}

async function requestAll(folder: URL, paths: readonly string[]): Promise<Served> {
  const served = new Map<string, Headers>();
  await Promise.allSettled(
    paths.map(async (path) => {
      // With no cookies, as Excel asks.
      const options = { credentials: "omit", cache: "no-store" } as const;
      const { ok, headers, body } = await fetch(new URL(path, folder), options);
      // A sign-in form, or a host's page for every unknown path, comes with the status 200.
      const isOtherPage = path !== PANE && typeOf(headers) === TYPES[".html"];
      if (ok && !isOtherPage) served.set(path, headers);
      await body?.cancel();
    }),
  );
  return served;
}

function types(served: Served): Finding {
  const remedies = Object.entries(TYPES).map(([ending, wanted]) => {
    const wrong = [...served]
      .filter(([path]) => path.endsWith(ending))
      .map(([, headers]) => typeOf(headers))
      .find((type) => type.replace(/^application\/(x-)?(?=javascript)/, "text/") !== wanted);
    return wrong !== undefined && `Serve ${ending} as ${wanted}, not ${wrong || "without a type"}.`;
  });
  return finding("The type of each file, .wasm included", "fault", remedies);
}

function framing(served: Served): Finding {
  const ancestors = directivesOf(header(served, PANE, "Content-Security-Policy"), [
    "frame-ancestors",
  ]);
  return finding("Showing the pane in a frame, for Excel on the web", "fault", [
    header(served, PANE, "X-Frame-Options") !== "" && "Remove the header X-Frame-Options.",
    ancestors.some((sources) => !sources.includes("*") && !sources.includes("https:")) &&
      "Remove frame-ancestors from the header Content-Security-Policy.",
  ]);
}

function policy(served: Served): Finding {
  const scripts = directivesOf(header(served, PANE, "Content-Security-Policy"), [
    "script-src",
    "default-src",
  ]);
  const lacking = ["'wasm-unsafe-eval'", OFFICE_JS].filter(
    (source) => !scripts.every((sources) => allows(sources, source)),
  );
  return finding("A security policy that lets Office.js and the solvers run", "fault", [
    lacking.length > 0 &&
      `Remove the header Content-Security-Policy, since the pane has its own, or add ${listed(lacking)} to its script-src.`,
  ]);
}

function sharing(served: Served): Finding {
  return finding("Access to the list of formulas, for Excel on the web", "advice", [
    header(served, METADATA, "Access-Control-Allow-Origin") !== "*" &&
      `Send Access-Control-Allow-Origin: * with ${METADATA}, or the formulas show #NAME? on the web. A host that sends it to other sites alone is fine, but this page cannot see that.`,
  ]);
}

function caching(served: Served): Finding {
  const kept = UNHASHED.filter((path) => secondsKept(served, path) > BRIEF_CACHING);
  return finding("Caching that keeps icons, and lets upgrades through", "advice", [
    kept.length > 0 &&
      `Send Cache-Control: no-cache with ${listed(kept)}, or Excel may keep an old release.`,
    secondsKept(served, ICON) === 0 && "Let assets/ be cached, or the ribbon shows blank icons.",
  ]);
}

function secondsKept(served: Served, path: string): number {
  const control = header(served, path, "Cache-Control");
  if (/no-cache|no-store/i.test(control)) return 0;
  return Number(/max-age=(\d+)/i.exec(control)?.[1] ?? Infinity);
}

function header(served: Served, path: string, name: string): string {
  return served.get(path)?.get(name) ?? "";
}

function typeOf(headers: Headers): string {
  return (headers.get("Content-Type") ?? "").replace(/;.*/, "").trim().toLowerCase();
}

/** Fine, unless one of the remedies is called for. */
function finding(
  title: string,
  verdict: "advice" | "fault",
  remedies: readonly (string | false)[],
): Finding {
  const remedy = remedies.filter(Boolean).join(" ");
  return remedy ? { title, verdict, remedy } : { title, verdict: "fine" };
}
