import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["artifacts/", "**/bin/", "**/obj/"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
