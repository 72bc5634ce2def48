// `npm start`: serves the built add-in, and opens it in desktop Excel where there is one.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { logErrorMessage } from "office-addin-cli";
import { BUILT_FOR } from "../src/cli/hosting/addin-files";
import { hasDesktopExcel } from "../src/cli/hosting/certificate";

/** Fetched when first needed: as a dependency, it would break `npm ci` on Linux without libsecret. */
const SIDELOAD =
  "npx --yes office-addin-debugging@7.0.0 start dist/addin/manifest.xml desktop --app excel --no-debug";

const root = join(__dirname, "..");
const options = process.argv.slice(2);

const server = spawn(process.execPath, [join(root, "dist/cli/slotplan.js"), "serve", ...options], {
  stdio: ["inherit", "pipe", "inherit"],
});
server.stdout.pipe(process.stdout);
server.on("exit", (status) => (process.exitCode = status ?? 1));
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => server.kill(signal));

createInterface(server.stdout).on("line", (line) => {
  // The built manifest names this address, so another port has to be sideloaded by hand.
  if (hasDesktopExcel() && line.includes(`served at ${BUILT_FOR.href}`)) sideload();
});

function sideload(): void {
  spawn(SIDELOAD, { cwd: root, shell: true, stdio: "inherit" }).on("exit", (status) => {
    if (status !== 0)
      logErrorMessage("Excel could not be opened. Sideload by hand, as shown above.");
  });
}
