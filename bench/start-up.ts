import { concord, fastestOf, scratchFile } from "./measure.ts";
import { figure, memory, type Section } from "./section.ts";

export function startUp(): Section {
  const program = scratchFile(
    "one-line.sml",
    "1 + prompt (fn () => 2 * control (fn k => k (k 7)))",
  );
  const node = fastestOf(30, [process.execPath, scratchFile("empty.js", "")]);
  const check = fastestOf(30, concord("check", program));
  return {
    title: "Start-up",
    table: [
      ["Command", "Time", "Memory"],
      ...Object.entries({
        "`node` on an empty file": node,
        "`concord check` on one line": check,
      }).map(([name, { seconds, mebibytes }]) => [
        name,
        `${figure(1000 * seconds)} ms`,
        memory(mebibytes),
      ]),
    ],
  };
}
