import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const readers = ["core", "ml", "scheme", "block", "types"];

/** The packages that each one's source may import. docs/architecture.md says why. */
const imports = {
  core: [],
  ml: ["core"],
  scheme: ["core"],
  block: ["core", "ml"],
  types: ["core", "ml"],
  emit: readers,
  msos: ["core"],
  cps: ["core"],
  "abstract-machine": ["core"],
  denotational: ["core", "block"],
  harness: [...readers, "emit", "msos", "cps", "abstract-machine", "denotational"],
  cli: ["core", "harness"],
  playground: ["core", "harness"],
};

const forbiddenIn = (name, allowed) => [
  {
    regex: `^@concord/(?!(${allowed.join("|")})(/|$))`,
    message: `${name} may import: ${allowed.join(", ") || "no package"}.`,
  },
  { regex: "/(src|test)/", message: "Import another package by its name." },
  ...(name === "cli" ? [] : [{ regex: "^node:", message: "All but cli also runs in a browser." }]),
];

export default defineConfig(
  globalIgnores(["dist", "released/*/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["packages/*/src/**/*.{ts,tsx}", "bench/**/*.ts", "scripts/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "ExportAllDeclaration", message: "Name each export." },
      ],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  ...Object.entries(imports).map(([name, allowed]) => ({
    files: [`packages/${name}/src/**/*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns: forbiddenIn(name, allowed) }] },
  })),
);
