import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    // Scripts that Rust starts by calling their `main`.
    files: ["assets/**/*.js", "controls/assets/scripts/*.js", "benches/window/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^main$" }] },
  },
  { files: ["benches/web/page/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["benches/web/*.js", "scripts/**/*.js", "tests/browser/*.js"], languageOptions: { globals: globals.node } },
];
