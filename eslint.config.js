const js = require("@eslint/js");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

const COUNTRIES = ["argentina", "australia", "brazil", "chile", "portugal", "spain"];

const folders = (names, message) => ({
  regex: `^\\.\\.?/(.*/)?(${names.join("|")})(/|$)`,
  message,
});
const ONE_WAY = "Imports run one way: addin → taskpane → templates → functions.";
const NO_HOST = { regex: "^(node:|@univerjs/|@microsoft/)", message: "Only addin/ knows a host." };
const NO_FABRIC = { regex: "^office-ui-fabric-react", message: "Import it from taskpane/fabric." };

const layer = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});
const pure = [NO_HOST, folders(["addin", "taskpane", "templates"], ONE_WAY)];
const countriesBut = (own) =>
  folders(
    COUNTRIES.filter((country) => country !== own),
    "What two countries share belongs in physics/ or simulation/.",
  );

module.exports = typescript.config(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["{addin,functions,taskpane,templates}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["**/*.tsx", "taskpane/**/*.ts"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["{functions,templates}/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        "window",
        "document",
        "process",
        "Buffer",
        "Office",
        "Excel",
      ],
    },
  },
  layer(["functions/*.ts"], pure),
  layer(["functions/*/**"], [...pure, countriesBut()]),
  COUNTRIES.map((own) => layer([`functions/${own}/**`], [...pure, countriesBut(own)])),
  layer(["templates/**"], [NO_HOST, folders(["addin", "taskpane"], ONE_WAY)]),
  layer(["taskpane/**"], [NO_HOST, NO_FABRIC, folders(["addin"], ONE_WAY)], ["taskpane/fabric.*"]),
  layer(["addin/**"], [NO_FABRIC]),
);
