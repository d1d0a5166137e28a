import type { Bug } from "../bug.ts";

export const escapeBugs: readonly Bug[] = [
  {
    name: "escape-no-write-back",
    description: "An escape from a procedure does not write back its `var` parameters",
    file: "packages/denotational/src/fokkinga/section-8.ts",
    correct: "(escape) => leave(formals, site, escape)",
    mistaken: "(escape) => () => apply(escape, sc)",
  },
  {
    name: "escape-write-back-order",
    description: "`var` parameters are written back to the arguments in reverse order",
    file: "packages/denotational/src/fokkinga/declarations.ts",
    correct: "x.map((id) => fin.get(id))",
    mistaken: "x.map((id) => fin.get(id)).reverse()",
  },
  {
    name: "escape-skips-blocks",
    description: "An escape from a procedure skips the blocks entered since its declaration",
    file: "packages/denotational/src/fokkinga/section-8.ts",
    correct: "names.withEscapesOf(ec)",
    mistaken: "names",
  },
  {
    name: "escape-keeps-shadow",
    description: "An escape from a block does not restore the variable that it shadows",
    file: "packages/denotational/src/fokkinga/section-6.ts",
    correct: "e.mapEscapes(restoring)",
    mistaken: "e",
  },
  {
    name: "escape-outermost-first",
    description: "An escape leaves blocks and calls outermost first",
    file: "packages/denotational/src/fokkinga/environment.ts",
    correct: "changes.reduceRight(",
    mistaken: "changes.reduce(",
  },
  {
    name: "escape-not-recursive",
    description: "An escape's body cannot see the escape itself",
    file: "packages/denotational/src/fokkinga/section-4.ts",
    correct: "body(newc, newe, s)",
    mistaken: "body(newc, e, s)",
  },
];
