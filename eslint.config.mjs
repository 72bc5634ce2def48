import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** Data flows down this list, so a folder imports only from those before it. */
const CORE = [
  "common",
  "contract",
  "input",
  "solver",
  "planning",
  "answers",
  "report",
  "samples",
  "studies",
];
const LAYERS = [...CORE, "jobs", "xlsx", "excel", "functions", "taskpane", "site", "cli"];
const ALSO_BARRED = {
  solver: ["contract", "input"],
  excel: ["xlsx"],
  functions: ["xlsx"],
  taskpane: ["xlsx"],
  cli: ["excel", "functions", "taskpane"],
};
const HOST_GLOBALS = ["Office", "Excel", "CustomFunctions", "window", "document", "process"];

function layerRules(layer, position) {
  const barred = [...LAYERS.slice(position + 1), ...(ALSO_BARRED[layer] ?? [])];
  const isCore = CORE.includes(layer);
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})/`, message: "See docs/architecture.md." },
    ...(isCore ? [{ regex: "^node:", message: "The core also runs in Excel." }] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(isCore ? HOST_GLOBALS : [])],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", ".bench"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: { __dirname: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": "error",
    },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
    },
  },
  { files: ["src/taskpane/**"], extends: [reactHooks.configs.flat.recommended] },
  LAYERS.map(layerRules),
);
