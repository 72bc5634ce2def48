/** The folder that a manifest was written for, as it stands before the pane's page. */
const FOLDER = /(?<=")https?:[^"]*\/(?=taskpane\.html")/;

/** The manifest for an add-in that is served at this address, which ends in a slash. */
export function manifestFor(manifest: string, { href }: URL): string {
  const [folder] = FOLDER.exec(manifest) ?? [];
  if (folder === undefined) throw new Error("manifest.xml is not SlotPlan's manifest.");
  // Of the characters that XML escapes, a parsed address can hold only this one.
  const escaped = href.replaceAll("&", "%26");
  return manifest.replaceAll(`"${folder}`, () => `"${escaped}`);
}
