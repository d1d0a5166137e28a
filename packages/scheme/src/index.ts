export { readScheme } from "./read-scheme.ts";
