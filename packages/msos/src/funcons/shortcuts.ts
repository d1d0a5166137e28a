import type { Shortcuts } from "../shortcuts/shortcuts.ts";

/** What is true of the modules in this folder, but for rules 13-14. `msos-shortcuts` tests it. */
export const shortcuts: Shortcuts = {
  environment: "env",
  dynamic: ["%winds", "%tags", "%bindings"],
  closures: ["closure", "scope"],
  scopes: ["11", "let-body", "scope-body"],
  delimiters: ["22", "28", "%delimit-prompt"],
  holeBinders: ["17"],
};
