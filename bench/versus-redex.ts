// Cold is a whole process, from its start to its exit. Warm is from the parsed program to the answer,
// in a process that has run the program before: Redex's second run, and Concord's median in a second.
import { parse, run } from "./built-api.ts";
import { concord, expectOutput, geometricMean, measure, scratchFile } from "./measure.ts";
import { fiveEngines, programs } from "./programs.ts";
import { redexScript } from "./redex.ts";
import { figure, type Section, times } from "./section.ts";

function medianSeconds(source: string, engine: string, expected: string): number {
  const samples: number[] = [];
  for (const end = performance.now() + 1000; performance.now() < end;) {
    // A fresh term each time, so that nothing derived from it can be reused.
    const parsed = parse(source, { language: "racket" });
    if (parsed._tag === "Left") throw new Error(parsed.left.message);
    const start = performance.now();
    const { output } = run(parsed.right, { engine, fuel: 0 });
    samples.push((performance.now() - start) / 1000);
    expectOutput(engine, output, expected);
  }
  return samples.sort((a, b) => a - b)[samples.length >> 1]!;
}

export function versusRedex(): Section {
  const model = redexScript<{ output: string; steps: number; seconds: number }>("run");
  const rows = programs.map(({ name, small }) => {
    const file = scratchFile(`${name}-small.rkt`, small);
    const expected = measure(["racket", file]).stdout;
    const [once, twice] = [model(file, "1"), model(file, "2")];
    expectOutput(`Redex on ${name}`, once.output, expected);
    const ratios = fiveEngines.map((engine) => {
      const cold = measure(concord("run", "--engine", engine, file));
      expectOutput(engine, cold.stdout, expected);
      const warm = medianSeconds(small, engine, expected);
      return { cold: once.process.seconds / cold.seconds, warm: twice.seconds / warm };
    });
    return {
      name,
      steps: once.steps,
      seconds: { cold: once.process.seconds, warm: twice.seconds },
      ratios,
    };
  });
  const linesFor = (start: "cold" | "warm"): string[][] => [
    ...rows.map(({ name, steps, seconds, ratios }) => [
      `${name}, ${start}`,
      `${figure(steps)} steps, ${figure(seconds[start])} s`,
      ...ratios.map((ratio) => times(ratio[start])),
    ]),
    [
      `Mean, ${start}`,
      "",
      ...fiveEngines.map((_, at) =>
        times(geometricMean(rows.map(({ ratios }) => ratios[at]![start]))),
      ),
    ],
  ];
  const heading = ["Program", "Redex", ...fiveEngines.map((engine) => `\`${engine}\``)];
  return {
    title: "Speed-up over Redex's delim-cont model, at small sizes",
    table: [heading, ...linesFor("cold"), ...linesFor("warm")],
  };
}
