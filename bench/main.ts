// `npm run bench [-- SECTION...]` prints Markdown tables. Every ratio is from this one run.
import { cpus } from "node:os";
import { tabulate } from "../packages/cli/src/table.ts";
import { checking } from "./checking.ts";
import { fuzzing } from "./fuzzing.ts";
import { scaling } from "./scaling.ts";
import type { Section } from "./section.ts";
import { startUp } from "./start-up.ts";
import { versusRacket } from "./versus-racket.ts";
import { versusRedex } from "./versus-redex.ts";

const sections = new Map<string, () => Section>([
  ["racket", versusRacket],
  ["redex", versusRedex],
  ["check", checking],
  ["scaling", scaling],
  ["fuzzing", fuzzing],
  ["start-up", startUp],
]);

function show({ title, table: [heading, ...rows] }: Section): void {
  const table = [heading!, heading!.map(() => "---"), ...rows];
  const lines = tabulate(table.map((row) => [...row.map((cell) => `| ${cell}`), "|"]));
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : [...sections.keys()];
  if (!names.every((name) => sections.has(name)))
    throw new Error(`the sections are ${[...sections.keys()].join(", ")}`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
  for (const name of names) show(sections.get(name)!());
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
