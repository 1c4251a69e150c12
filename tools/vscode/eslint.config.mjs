import js from "@eslint/js";

export default [{ ignores: ["out"] }, js.configs.recommended];
