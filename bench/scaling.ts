// Ten times the work should take ten times as long, and a loop should take no more memory.
import { concord, expectOutput, fastestOf, type Measurement } from "./measure.ts";
import { figure, memory, type Section, type Target, times } from "./section.ts";

const shapes = {
  loop: (n: number) =>
    `fun loop 0 total = total | loop n total = loop (n - 1) (total + 1); loop ${n} 0`,
  recursion: (n: number) => `fun depth 0 = 0 | depth n = 1 + depth (n - 1); depth ${n}`,
};

/** The smaller sizes. Each takes long enough to stand clear of the start-up time. */
const sizes = {
  msos: { loop: 50_000, recursion: 100_000 },
  denotational: { loop: 2_000_000, recursion: 1_000_000 },
  cps: { loop: 20_000_000, recursion: 1_000_000 },
  machine: { loop: 2_000_000, recursion: 1_000_000 },
  escape: { loop: 200_000, recursion: 100_000 },
};

const withTailCalls = ["denotational", "cps", "machine"];

export function scaling(): Section {
  const rows = Object.entries(sizes).flatMap(([engine, size]) =>
    (["loop", "recursion"] as const).map((shape) => {
      const [idle, small, large] = [0, size[shape], 10 * size[shape]].map((n) => {
        const measured = fastestOf(3, concord("run", "--engine", engine, "-e", shapes[shape](n)));
        expectOutput(`${engine} on ${shape}`, measured.stdout, `${n}\n`);
        return measured;
      }) as [Measurement, Measurement, Measurement];
      const seconds = small.seconds - idle.seconds;
      return {
        engine,
        shape,
        n: size[shape],
        small,
        large,
        seconds,
        ratio: (large.seconds - idle.seconds) / seconds,
      };
    }),
  );
  const loops = rows.filter(
    ({ engine, shape }) => shape === "loop" && withTailCalls.includes(engine),
  );
  const worst = (what: string, ratios: number[], atMost: number): Target => ({
    what,
    ratio: Math.max(...ratios),
    atMost,
  });
  return {
    title: "Scaling",
    table: [
      ["Engine", "Program", "n", "Time at n", "Time at 10n", "Memory at n", "Memory at 10n"],
      ...rows.map(({ engine, shape, n, small, large, seconds, ratio }) => [
        ...[`\`${engine}\``, shape, figure(n), `${figure(seconds)} s`, times(ratio)],
        ...[memory(small.mebibytes), memory(large.mebibytes)],
      ]),
    ],
    targets: [
      worst(
        "Time at 10× the size, worst engine",
        rows.map(({ ratio }) => ratio),
        15,
      ),
      worst(
        "Memory of a loop at 10× the length, worst of `machine`, `cps`, `denotational`",
        loops.map(({ small, large }) => large.mebibytes / small.mebibytes),
        1.2,
      ),
    ],
  };
}
