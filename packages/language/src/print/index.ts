export { isSmlVariable } from "./sml/identifiers.ts";
export { printSml, printSmlExpression } from "./sml/print-sml.ts";
export { sketchTerm } from "./sml/sketch-term.ts";
