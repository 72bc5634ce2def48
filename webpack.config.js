const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const Minimizer = require("minimizer-webpack-plugin");
const tsx = require("tsx/cjs/api");
const webpack = require("webpack");
const { dependencies, version } = require("./package.json");

const here = path.join(__dirname, "webpack.config.js");
const descriptions = tsx.require("./src/functions/descriptions.ts", here);
const { functionsMetadata } = tsx.require("./src/site/functions-metadata.ts", here);
const { WORKBOOKS, workbooks } = tsx.require("./scripts/addin/workbooks.ts", here);
const { notices } = tsx.require("./scripts/notices.ts", here);

/** `--env out=FOLDER` builds elsewhere than dist, and `--config-name addin` or `cli` one half. */
module.exports = ({ out = "dist", bench }) => (bench ? benchmark() : [addin(out), cli(out)]);

function addin(out) {
  return {
    ...common("addin"),
    target: ["web", "es2022"],
    entry: { functions: "./src/taskpane/start.ts", home: "./src/site/home.ts" },
    output: {
      path: path.resolve(out, "addin"),
      // The manifest names the first script. All else is hashed, so that it can be cached for ever.
      filename: ({ chunk }) =>
        chunk.name === "functions" ? "functions.js" : "[name].[contenthash].js",
      chunkFilename: "[name].[contenthash].js",
      assetModuleFilename: "[name].[contenthash][ext]",
      clean: true,
    },
    // Faster than the default minifier, with which the pane came out blank.
    optimization: {
      minimizer: [new Minimizer({ minify: Minimizer.swcMinify, extractComments: false })],
    },
    plugins: [
      // The engines carry code for Node as well, which a browser never reaches.
      new webpack.IgnorePlugin({ resourceRegExp: /^(node:|module$)/ }),
      new HtmlPlugin({
        template: "src/taskpane/taskpane.html",
        filename: "taskpane.html",
        chunks: ["functions"],
        // Excel may cache functions.js for a day, and an old one would ask for chunks that are gone.
        hash: true,
        // Deferred scripts run in order, so this one follows Office.js at once.
        scriptLoading: "defer",
        inject: "head",
        minify: false,
      }),
      new HtmlPlugin({
        template: "src/site/index.ejs",
        filename: "index.html",
        chunks: ["home"],
        templateParameters: ({ assets }) => ({
          version,
          workbooks: WORKBOOKS,
          solvers: Object.keys(assets).filter((name) => name.endsWith(".wasm")),
        }),
        cache: false,
      }),
      new HtmlPlugin({
        template: "src/functions/help.ejs",
        filename: "help.html",
        templateParameters: descriptions,
        inject: false,
        cache: false,
      }),
      new HtmlPlugin({
        templateContent: JSON.stringify(functionsMetadata(), null, 2),
        filename: "functions.json",
        inject: false,
        minify: false,
      }),
      new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
      workbooks,
      notices,
    ],
  };
}

function cli(out) {
  const isDependency = (request) =>
    Object.keys(dependencies).some((name) => request === name || request.startsWith(`${name}/`));
  return {
    ...common("cli"),
    target: "node20",
    entry: { slotplan: "./src/cli/main.ts" },
    output: { path: path.resolve(out, "cli"), clean: true },
    // Installed beside the bundle, where each engine finds its WebAssembly.
    externals: async ({ request }) => (isDependency(request) ? request : undefined),
    externalsType: "import",
    // It finds the add-in that it serves beside its own folder.
    node: { __dirname: false },
    optimization: { minimize: false },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: /^slotplan/ }),
      notices,
    ],
  };
}

/** Bundled as the command is. Run from its sources, the search pays for every import that it reads. */
function benchmark() {
  return {
    ...cli("."),
    name: "bench",
    entry: { main: "./bench/main.ts", cold: "./bench/cold.ts" },
    output: { path: path.resolve(".bench"), clean: true },
    plugins: [],
  };
}

function common(name) {
  return {
    name,
    mode: "production",
    context: __dirname,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      parser: {
        javascript: {
          exportsPresence: "error",
          // Unaided, webpack does not know Node's Worker by its prefixed name.
          worker: ["...", "Worker from node:worker_threads"],
        },
      },
      rules: [
        {
          test: /\.tsx?$/,
          loader: "swc-loader",
          options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
        },
      ],
    },
    cache: { type: "filesystem", buildDependencies: { config: [here] } },
    performance: false,
    stats: "minimal",
  };
}
