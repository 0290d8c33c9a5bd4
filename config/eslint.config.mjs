// The page's scripts are joined into one, so they are checked as one. These rules are about faults, not layout.
const fromTheBrowser = [
  "Blob", "Option", "ResizeObserver", "URL", "addEventListener", "document", "history", "location", "matchMedia",
  "setTimeout", "window",
];
const fromLibraries = ["L", "uPlot"];

export default [
  {
    languageOptions: {
      ecmaVersion: 2022,
      sourceType: "script",
      globals: Object.fromEntries([...fromTheBrowser, ...fromLibraries].map((name) => [name, "readonly"])),
    },
    rules: {
      "array-callback-return": "error",
      "no-const-assign": "error",
      "no-dupe-keys": "error",
      "no-eval": "error",
      "no-fallthrough": "error",
      "no-redeclare": "error",
      "no-undef": "error",
      "no-unreachable": "error",
      "no-unsafe-optional-chaining": "error",
      "no-unused-vars": "error",
      "no-var": "error",
      "prefer-const": "error",
      "use-isnan": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      // Users' text must never be read as markup.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
];
