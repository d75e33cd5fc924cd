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
  testTimeout: 180_000,
};
