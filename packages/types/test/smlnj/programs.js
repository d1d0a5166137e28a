// The programs in this folder's .sml files. Each starts with a line `(*= its name *)`.
import { readFileSync } from "node:fs";

export const programs = ["core", "continuations", "modules"].flatMap((file) =>
  readFileSync(new URL(`${file}.sml`, import.meta.url), "utf8")
    .split("(*= ")
    .slice(1)
    .map((part) => {
      const [, name, text] = /^(.*) \*\)\n([^]*)$/.exec(part);
      return { name, text };
    }),
);
