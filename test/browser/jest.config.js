const path = require("node:path");
const base = require("../../jest.config");

module.exports = {
  ...base,
  rootDir: path.join(__dirname, "../.."),
  roots: ["<rootDir>/test/browser"],
  testPathIgnorePatterns: [],
  // Each test runs solver workers of its own.
  maxWorkers: 1,
};
