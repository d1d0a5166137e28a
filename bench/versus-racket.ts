// Whole processes at full size. Each system's time on an empty module is subtracted.
import {
  type Command,
  concord,
  expectOutput,
  fastestOf,
  geometricMean,
  measure,
  scratchFile,
} from "./measure.ts";
import { programs } from "./programs.ts";
import { figure, memory, type Section, times } from "./section.ts";

const engines = ["cps", "machine", "denotational"];

function racket(file: string): Command {
  measure(["raco", "make", file]);
  return ["racket", file];
}

export function versusRacket(): Section {
  const systems = [
    racket,
    ...engines.map((engine) => (file: string) => concord("run", "--engine", engine, file)),
  ];
  const rows = programs.map(({ name, source, output, usesControl }) => {
    const file = scratchFile(`${name}.rkt`, source);
    const header = source.split("\n").filter((line) => /^(#lang|\(require)/.test(line));
    const empty = scratchFile(`${name}-empty.rkt`, header.join("\n"));
    const runs = systems.map((command) => {
      const { seconds, mebibytes, stdout } = fastestOf(3, command(file));
      expectOutput(command(file).join(" "), stdout, output);
      return { seconds: seconds - fastestOf(3, command(empty)).seconds, mebibytes };
    });
    return {
      name,
      usesControl,
      runs,
      ratios: runs.map(({ seconds }) => seconds / runs[0]!.seconds),
    };
  });

  const meanOf = (engine: string): number =>
    geometricMean(
      rows
        .filter(({ usesControl }) => usesControl)
        .map(({ ratios }) => ratios[engines.indexOf(engine) + 1]!),
    );
  return {
    title: "Time and peak memory, against Racket CS",
    table: [
      ["Program", "Racket", ...engines.map((engine) => `\`${engine}\``)],
      ...rows.map(({ name, runs, ratios }) => [
        name,
        ...runs.map(
          ({ seconds, mebibytes }, at) =>
            `${at === 0 ? `${figure(seconds)} s` : times(ratios[at]!)}, ${memory(mebibytes)}`,
        ),
      ]),
      ["Mean, without fib", "", ...engines.map((engine) => times(meanOf(engine)))],
    ],
  };
}
