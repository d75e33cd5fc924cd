// Univer's CommonJS build asks for these, which are ES modules only and which jest cannot load.
const ES_MODULES = [
  ...["kdbush", "nanoid", "rbush", "quickselect"],
  ...["franc-min", "trigram-utils", "n-gram", "collapse-white-space"],
];

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts?(x)"],
  transform: { "\\.(tsx?|js)$": "@swc/jest" },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
  moduleNameMapper: { "^lodash-es$": "lodash" },
  // In jest's sandbox each use of a global is a slow call, which numerical code makes at every step.
  sandboxInjectedGlobals: ["Math", "Number", "Object", "Array", "Float64Array"],
  testTimeout: 300_000,
  // jest would leave a core idle, and on two cores keep every file's workbooks in one process.
  maxWorkers: "100%",
  workerIdleMemoryLimit: "1GB",
};
