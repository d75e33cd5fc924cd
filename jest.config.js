module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts?(x)"],
  transform: { "\\.tsx?$": "@swc/jest" },
  testTimeout: 180_000,
};
