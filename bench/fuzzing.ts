// Programs a second that take more than five reductions. Redex is tried at several depths.
import { concord, measure } from "./measure.ts";
import { redexScript } from "./redex.ts";
import { figure, type Section } from "./section.ts";

const seconds = 40;
const depths = [3, 4, 5, 6];

interface Counts {
  readonly programs: number;
  readonly nontrivial: number;
}

/** V8 compiles and collects on other cores unless the process is held to one. */
function campaign(jobs: number, { oneCore = false } = {}): Counts {
  const fuzz = concord(
    "fuzz",
    "--json",
    "--seed",
    "1",
    "--time",
    `${seconds}`,
    "--jobs",
    `${jobs}`,
  );
  const { stdout } = measure(oneCore ? ["taskset", "-c", "0", ...fuzz] : fuzz);
  const summary = JSON.parse(stdout.trimEnd().split("\n").at(-1)!) as Counts & { seconds: number };
  return perSecond(summary, summary.seconds);
}

const perSecond = ({ programs, nontrivial }: Counts, taken: number): Counts => ({
  programs: programs / taken,
  nontrivial: nontrivial / taken,
});

export function fuzzing(): Section {
  const generate = redexScript<Counts>("generate");
  const redex = depths.map((depth) =>
    perSecond(generate(`${depth}`, `${seconds / 4}`), seconds / 4),
  );
  const [held, one, two] = [campaign(1, { oneCore: true }), campaign(1), campaign(2)];
  const row = (name: string, { programs, nontrivial }: Counts): string[] => [
    name,
    figure(programs),
    figure(nontrivial),
  ];
  return {
    title: "Fuzzing",
    table: [
      ["Generator", "Programs a second", "Of those, with over five reductions"],
      ...redex.map((counts, at) =>
        row(`Redex's \`generate-term\`, depth ${depths[at]}, one model`, counts),
      ),
      row("`concord fuzz`, five engines, one job, held to one core", held),
      row("`concord fuzz`, five engines, one job", one),
      row("`concord fuzz`, five engines, two jobs", two),
    ],
  };
}
