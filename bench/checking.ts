// `check` with no flags, on each program at full size. The engines share out the cores.
import { concord, expectOutput, inRepository, measure } from "./measure.ts";
import { fiveEngines, programs } from "./programs.ts";
import { figure, memory, type Section } from "./section.ts";

export function checking(): Section {
  const rows = programs.map(({ name, output }) => {
    const file = inRepository(`bench/programs/${name}.rkt`);
    // Any verdict but `agree` is an exit code that `measure` refuses.
    const { stdout, seconds, mebibytes } = measure(concord("check", "--json", "--times", file));
    const { results } = JSON.parse(stdout) as { results: { output: string; seconds: number }[] };
    expectOutput(`check on ${name}`, results[0]!.output, output);
    return [
      name,
      ...results.map((result) => figure(result.seconds)),
      figure(seconds),
      memory(mebibytes),
    ];
  });
  const heading = ["Program", ...fiveEngines.map((engine) => `\`${engine}\``), "`check`", "Memory"];
  return { title: "Seconds under `check`", table: [heading, ...rows] };
}
