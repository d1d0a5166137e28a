import { readFileSync } from "node:fs";

/** The recorded cases whose names end in `extension`, each as `{ name, source, output }`. */
export const recordedCases = (extension) =>
  ["callcc", "delimited", "block", "tagged", "r7rs"]
    .flatMap((file) =>
      readFileSync(new URL(`${file}.jsonl`, import.meta.url), "utf8")
        .trim()
        .split("\n"),
    )
    .map((line) => JSON.parse(line))
    .filter(({ name }) => name.endsWith(extension));
