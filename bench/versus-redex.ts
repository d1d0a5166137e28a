// At sizes that Redex can finish, Concord's time is far below the noise of starting a process. So
// both sides time themselves, from the parsed program to the answer. Concord's time includes its
// translation or compilation of the program, and is the median of the runs in one second.
import { parse, run } from "./built-api.ts";
import { expectOutput, geometricMean, measure, scratchFile } from "./measure.ts";
import { programs } from "./programs.ts";
import { redexScript } from "./redex.ts";
import { figure, memory, type Section, times } from "./section.ts";

const leastSpeedUp = { msos: 100, denotational: 2000, cps: 2000, machine: 2000 };
const engines = Object.keys(leastSpeedUp);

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
    const [expected, redex] = [measure(["racket", file]).stdout, model(file)];
    expectOutput(`Redex on ${name}`, redex.output, expected);
    return {
      name,
      redex,
      ratios: engines.map((engine) => redex.seconds / medianSeconds(small, engine, expected)),
    };
  });
  return {
    title: "Speed-up over a Redex model, at small sizes",
    table: [
      ["Program", "Redex", ...engines.map((engine) => `\`${engine}\``)],
      ...rows.map(({ name, redex, ratios }) => [
        name,
        `${figure(redex.steps)} steps, ${figure(redex.seconds)} s, ${memory(redex.mebibytes)}`,
        ...ratios.map(times),
      ]),
    ],
    targets: Object.entries(leastSpeedUp).map(([engine, atLeast], at) => ({
      what: `\`${engine}\` faster than Redex`,
      ratio: geometricMean(rows.map(({ ratios }) => ratios[at]!)),
      atLeast,
    })),
  };
}
