module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts?(x)"],
  testPathIgnorePatterns: ["<rootDir>/test/browser/"],
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: "100%",
  // Generous, so that a slow machine never fails a test: speed belongs in the benchmark.
  testTimeout: 180_000,
  transform: {
    "\\.tsx?$": [
      "@swc/jest",
      {
        jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } },
        // glpk.js is an ES module only, so import() has to stay a real import.
        module: { type: "commonjs", ignoreDynamic: true },
      },
    ],
  },
};
