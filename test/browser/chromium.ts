import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts the browser that CHROMIUM_PATH names, or else the one on the PATH. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath =
    process.env.CHROMIUM_PATH ??
    COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
  if (!executablePath) {
    throw new Error("Chromium is not on the PATH. Set CHROMIUM_PATH to Chromium, Chrome or Edge.");
  }
  return chromium.launch({ executablePath, args: FLAGS });
}
