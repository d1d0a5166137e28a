// Ten times the work should take ten times as long, and a loop should take no more memory.
import { concord, expectOutput, fastestOf, type Measurement } from "./measure.ts";
import { fiveEngines } from "./programs.ts";
import { figure, memory, type Section, times } from "./section.ts";

/** Each gives n. */
const shapes = {
  loop: (n: number) =>
    `fun loop 0 total = total | loop n total = loop (n - 1) (total + 1); loop ${n} 0`,
  recursion: (n: number) => `fun depth 0 = 0 | depth n = 1 + depth (n - 1); depth ${n}`,
  "`shift` generator": (n: number) => `
    datatype items = Done | More of unit -> items
    fun from 0 = Done | from n = (shift More; from (n - 1))
    fun count Done total = total | count (More rest) total = count (rest ()) (total + 1);
    count (reset (fn () => from ${n})) 0`,
  "`control` loop": (n: number) => `
    fun loop 0 total = total | loop n total = loop (n - 1) (total + control (fn k => k 1));
    prompt (fn () => loop ${n} 0)`,
  "`callcc` loop": (n: number) => `
    fun loop 0 total = total | loop n total = loop (n - 1) (total + callcc (fn k => throw k 1));
    loop ${n} 0`,
};

/** The smaller size stands clear of the start-up time, if it takes this long. */
const leastSeconds = 0.2;
/** A deeper recursion, made ten times deeper, might not fit the heap. */
const deepest = 400_000;

function scale(engine: string, shape: keyof typeof shapes): string[] {
  function at(n: number, runs: number): Measurement {
    const measured = fastestOf(runs, concord("run", "--engine", engine, "-e", shapes[shape](n)));
    expectOutput(`${engine} on ${shape}`, measured.stdout, `${n}\n`);
    return measured;
  }
  const idle = at(0, 3).seconds;
  let n = 25_000;
  while (at(n, 1).seconds - idle < leastSeconds && (shape !== "recursion" || n < deepest)) n *= 2;
  const [small, large] = [at(n, 3), at(10 * n, 2)];
  const seconds = small.seconds - idle;
  return [
    ...[
      `\`${engine}\``,
      shape,
      figure(n),
      `${figure(seconds)} s`,
      times((large.seconds - idle) / seconds),
    ],
    ...[memory(small.mebibytes), memory(large.mebibytes)],
  ];
}

export const scaling = (): Section => ({
  title: "Scaling",
  table: [
    ["Engine", "Program", "n", "Time at n", "Time at 10n", "Memory at n", "Memory at 10n"],
    ...fiveEngines.flatMap((engine) =>
      (Object.keys(shapes) as (keyof typeof shapes)[]).map((shape) => scale(engine, shape)),
    ),
  ],
});
