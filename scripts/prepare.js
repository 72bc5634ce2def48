// Builds the package for `npm ci`, `npm pack` and an install from git. It is plain JavaScript
// because it may run where the build tools are missing.
const { execSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const process = require("node:process");

if (!existsSync("node_modules/webpack")) {
  process.stderr.write(
    "SlotPlan cannot be built without its development dependencies, which npm leaves out of a global\n" +
      'install from git. Run "npm pack git+URL", then "npm install --global" with the file it writes.\n',
  );
  process.exit(1);
}
execSync("webpack --stats errors-only", { stdio: "inherit" });
