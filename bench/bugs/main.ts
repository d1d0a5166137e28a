// `npm run bench:bugs [-- [--seeds N] NAME...]` prints Markdown tables. Progress, with each shrunk
// program, goes to standard error.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { figure } from "../section.ts";
import type { Bug } from "./bug.ts";
import { buildWith } from "./build.ts";
import { bugs, isTypeBug } from "./catalogue.ts";
import { type Catch, fuzzing, type Hunt, limitSeconds, passes, refuting } from "./hunts.ts";
import { type Hunted, tables } from "./tables.ts";

const huntFor = (bug: Bug): Hunt => (isTypeBug(bug) ? refuting : fuzzing);

/** A name selects one bug, or all those that begin with it, such as `msos`. */
function select(names: readonly string[]): readonly Bug[] {
  const selected = names.flatMap((name) => {
    const meant = bugs.filter((bug) => `${bug.name}-`.startsWith(`${name}-`));
    if (meant.length > 0) return meant;
    throw new Error(`no bug is called ${name}. They are:\n${bugs.map((b) => b.name).join("\n")}`);
  });
  return names.length === 0 ? bugs : [...new Set(selected)];
}

function seedsUpTo(count: string): number[] {
  if (!/^[1-9]\d{0,2}$/.test(count)) throw new Error("--seeds takes a number from 1 to 999");
  return Array.from({ length: Number(count) }, (_, index) => index + 1);
}

function showClean(unpatched: string, args: string[]): void {
  const command = `concord ${args.join(" ")}`;
  if (!passes(unpatched, args)) throw new Error(`\`${command}\` fails with no bug seeded`);
  console.error(`unpatched: \`${command}\` finds nothing`);
}

const describe = ({ programs, seconds, nodes, source }: Catch): string =>
  `${figure(programs)} programs, ${figure(seconds)} s, ${nodes} nodes\n${source.replace(/^/gm, "    ")}`;

async function hunt(bug: Bug, seeds: readonly number[], unpatched: string): Promise<Hunted> {
  const patched = await buildWith(bug);
  const catches = seeds.map((seed) => {
    const caught = huntFor(bug).search(patched, seed);
    const outcome = caught ? describe(caught) : `missed in ${limitSeconds} s`;
    console.error(`${bug.name}, seed ${seed}: ${outcome}`);
    if (caught?.passesOn(unpatched) === false)
      throw new Error(`what was found for ${bug.name} also fails with no bug seeded`);
    return caught;
  });
  return { bug, catches };
}

try {
  const { values, positionals } = parseArgs({
    options: { seeds: { type: "string", default: "3" } },
    allowPositionals: true,
  });
  const [selected, seeds] = [select(positionals), seedsUpTo(values.seeds)];
  const unpatched = await buildWith(undefined);
  for (const each of new Set(selected.map(huntFor)))
    for (const seed of seeds) showClean(unpatched, each.control(seed));

  const hunted: Hunted[] = [];
  for (const bug of selected) hunted.push(await hunt(bug, seeds, unpatched));
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`;
  console.log(`${machine}, seeds: ${seeds.join(", ")}.\n\n${tables(hunted)}`);
  if (hunted.some(({ catches }) => catches.includes(undefined))) process.exitCode = 1;
} catch (error) {
  console.error(`bench:bugs: ${(error as Error).message}`);
  process.exitCode = 2;
}
