export { showSchemeValue } from "../primitives/scheme/print.ts";
export { readScheme } from "./read-scheme.ts";
