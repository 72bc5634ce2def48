/** @jest-environment jsdom */
import { existsSync, readFileSync } from "node:fs";
import { functionsMetadata } from "../../src/site/functions-metadata";
import { NAMESPACE } from "../../src/functions/descriptions";

const SITE = "https://localhost:3000/";
const manifest = new DOMParser().parseFromString(readFileSync("manifest.xml", "utf8"), "text/xml");

const all = (selector: string) => [...manifest.querySelectorAll(selector)];
const attributes = (selector: string, name: string) =>
  all(selector).map((element) => element.getAttribute(name) ?? "");
const childNames = (element: Element) => [...element.children].map(({ localName }) => localName);
const resource = (id: string) => attributes(`Resources [id="${id}"]`, "DefaultValue")[0];

test("has the package's version, by which Excel knows of an upgrade", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
  expect(all("Version").map(({ textContent }) => textContent)).toEqual([`${version}.0`]);
});

test("asks for a shared runtime that lives as long as the workbook", () => {
  expect(attributes("Requirements Set", "Name")).toEqual(["SharedRuntime"]);
  expect(attributes("Runtime", "lifetime")).toEqual(["long"]);
  expect(all("TaskpaneId")).toEqual([]);
});

test("has no GetStarted callout, which Excel on the web shows at every opening", () => {
  expect(all("GetStarted")).toEqual([]);
});

test("the runtime, formulas, ribbon and pane are all one page", () => {
  const users = "Runtime, Page SourceLocation, FunctionFile, Action SourceLocation";
  expect(attributes(users, "resid")).toEqual(Array(4).fill("Taskpane.Url"));
  expect(attributes("DefaultSettings SourceLocation", "DefaultValue")).toEqual([
    resource("Taskpane.Url"),
  ]);
});

test.each([
  [
    "OfficeApp",
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl " +
      "SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  ["VersionOverrides", "Hosts Resources"],
  ["VersionOverrides Host", "Runtimes AllFormFactors DesktopFormFactor"],
  ["AllFormFactors ExtensionPoint", "Script Page Metadata Namespace"],
  ["DesktopFormFactor", "FunctionFile ExtensionPoint"],
  ["Group", "Label Icon Control Control Control"],
  ["Control", "Label Supertip Icon Action"],
  ["Resources", "Images Urls ShortStrings LongStrings"],
])("the children of %s are in the schema's order", (selector, order) => {
  expect(new Set(all(selector).map((element) => childNames(element).join(" ")))).toEqual(
    new Set([order]),
  );
});

test("every resource is defined once, used, and within its limits", () => {
  const ids = attributes("Resources [id]", "id");
  expect([...new Set(attributes("[resid]", "resid"))].sort()).toEqual([...ids].sort());
  expect(ids.filter((id) => id.length > 32)).toEqual([]);
  expect(ids.filter((id) => resource(id).length > 125)).toEqual([]);
});

test("every address is on the one HTTPS site", () => {
  const addresses = [
    ...attributes("[DefaultValue]", "DefaultValue").filter((value) => value.includes("://")),
    ...functionsMetadata(new URL(SITE)).functions.map(({ helpUrl }) => helpUrl),
  ];
  expect(addresses.length).toBeGreaterThan(20);
  expect(addresses.filter((address) => !address.startsWith(SITE))).toEqual([]);
});

test("every icon is a PNG of the size that it is given for", () => {
  const icons = [
    ...all("Icon > *").map((image) => [
      resource(image.getAttribute("resid")!),
      image.getAttribute("size"),
    ]),
    [attributes("IconUrl", "DefaultValue")[0], "32"],
    [attributes("HighResolutionIconUrl", "DefaultValue")[0], "64"],
  ];
  expect(icons).toHaveLength(14);
  for (const [address, size] of icons) {
    const file = address!.replace(SITE, "");
    expect(existsSync(file)).toBe(true);
    const png = readFileSync(file);
    expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      Number(size),
      Number(size),
    ]);
  }
});

test("the ribbon has Open, Solve and Refresh, and formulas have their namespace", () => {
  expect(attributes("Control > Label", "resid").map(resource)).toEqual([
    "Open",
    "Solve",
    "Refresh",
  ]);
  expect(all("FunctionName").map(({ textContent }) => textContent)).toEqual([
    "solveCommand",
    "refreshCommand",
  ]);
  expect(attributes("Namespace", "resid").map(resource)).toEqual([NAMESPACE]);
});
