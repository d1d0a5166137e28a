// `import text from "./list.sml"` gives the file's text, with "\n" line ends whatever the checkout's.
// program-text.d.ts tells tsc the same. Node and tsx cannot load such a module unbundled.
import { readFileSync } from "node:fs";

const filter = /\.(scm|sml|c)$/;

const moduleOf = (path) =>
  `export default ${JSON.stringify(readFileSync(path, "utf8").replaceAll("\r\n", "\n"))};`;

export const programTextForEsbuild = {
  name: "program-text",
  setup: (bundler) => bundler.onLoad({ filter }, ({ path }) => ({ contents: moduleOf(path) })),
};

export const programTextForVite = {
  name: "program-text",
  load: (path) => (filter.test(path) ? moduleOf(path) : undefined),
};
