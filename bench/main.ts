// `npm run bench [-- SECTION...]` prints Markdown tables. Every ratio is from this one run.
import { cpus } from "node:os";
import { tabulate } from "../packages/cli/src/table.ts";
import { fuzzing } from "./fuzzing.ts";
import { scaling } from "./scaling.ts";
import { type Section, type Target, times } from "./section.ts";
import { startUp } from "./start-up.ts";
import { versusRacket } from "./versus-racket.ts";
import { versusRedex } from "./versus-redex.ts";

const sections = new Map<string, () => Section>([
  ["racket", versusRacket],
  ["redex", versusRedex],
  ["scaling", scaling],
  ["fuzzing", fuzzing],
  ["start-up", startUp],
]);

function show(title: string, [heading, ...rows]: Section["table"]): void {
  const table = [heading!, heading!.map(() => "---"), ...rows];
  const lines = tabulate(table.map((row) => [...row.map((cell) => `| ${cell}`), "|"]));
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

function judged(target: Target): string[] {
  const { what, ratio } = target;
  const [bound, met] =
    "atMost" in target
      ? [`at most ${times(target.atMost)}`, ratio <= target.atMost]
      : [`at least ${times(target.atLeast)}`, ratio >= target.atLeast];
  return [what, bound, times(ratio), met ? "met" : "missed"];
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : [...sections.keys()];
  if (!names.every((name) => sections.has(name)))
    throw new Error(`the sections are ${[...sections.keys()].join(", ")}`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
  const targets = names.flatMap((name) => {
    const { title, table, targets } = sections.get(name)!();
    show(title, table);
    return targets;
  });
  show("Targets", [["What", "Target", "Measured", ""], ...targets.map(judged)]);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
