// The text that `check` prints for one program.
import { escapeText, outOfSteps, positionAt, renderDiagnostic, type Source } from "@concord/core";
import {
  conflict,
  firstDifference,
  groupByAnswer,
  isFinished,
  type Report,
  type Result,
} from "@concord/harness";
import { describeEnding, fuelHint } from "./results.ts";
import { clip, grouped, tabulate } from "./table.ts";
import { colour } from "./terminal.ts";

type Timing = ((result: Result) => number) | undefined;

export function renderReport(source: Source, report: Report, secondsOf?: Timing): string[] {
  return [
    ...table(report.results, secondsOf).map((line) => `  ${line}`),
    ...conclusion(source, report),
  ];
}

const quoted = (output: string, width: number): string =>
  clip(`"${escapeText(output.slice(0, width))}"`, width);

const namesOf = (results: readonly Result[]): string =>
  results.map(({ engine }) => engine).join(", ");

function table(results: readonly Result[], secondsOf: Timing): string[] {
  const rows = results.map((result) => [
    result.engine,
    clip(describeEnding(result), 48),
    quoted(result.output, 28),
    grouped(result.steps),
    ...(secondsOf ? [secondsOf(result).toFixed(3)] : []),
    result.via ? colour.dim(`via ${result.via}`) : "",
  ]);
  const numbers = secondsOf ? ["steps", "seconds"] : ["steps"];
  const heading = [...["engine", "result", "output", ...numbers].map(colour.dim), ""];
  return tabulate(
    [heading, ...rows],
    numbers.map((_, at) => 3 + at),
  );
}

function conclusion(source: Source, { verdict, results }: Report): string[] {
  const ran = results.filter(({ status }) => status !== "unsupported");
  const refusals = results.flatMap(({ engine, status, span, message }) =>
    status === "unsupported" && span
      ? [renderDiagnostic(source, { span, message: `${engine}: ${message}` })]
      : [],
  );
  switch (verdict) {
    case "agree":
      return [...refusals, ...agreement(source, ran)];
    case "disagree":
      return [...refusals, ...disagreement(source, ran)];
    case "inconclusive": {
      const unfinished = ran.filter((result) => !isFinished(result));
      const reason =
        unfinished.length > 0
          ? `${namesOf(unfinished)} did not finish`
          : "it takes two engines that support the program to compare";
      const starved = unfinished.filter(({ message }) => message === outOfSteps);
      const limits = unfinished.map((result) =>
        starved.includes(result)
          ? fuelHint(Math.max(...starved.map(({ steps }) => steps)))
          : describeEnding(result),
      );
      return [...refusals, `${colour.yellow("inconclusive")}: ${reason}`, ...new Set(limits)];
    }
  }
}

function agreement(source: Source, ran: readonly Result[]): string[] {
  const agree = `${colour.green("agree")}: ${ran.length} engines`;
  if (ran[0]!.status !== "wrong") return [`${agree} give the same answer`];
  // The shortest explanation is the one in the program's terms, and not in the engine's.
  const byLength = ran.toSorted((a, b) => a.message!.length - b.message!.length);
  const message = `wrong: ${byLength[0]!.message}`;
  const span = byLength.find((result) => result.span)?.span;
  const where = span ? renderDiagnostic(source, { span, message }) : `${source.name}: ${message}`;
  return [where, `${agree} find that the program goes wrong`];
}

function disagreement(source: Source, ran: readonly Result[]): string[] {
  const groups = groupByAnswer(ran);
  const answers = groups.flatMap((group) => {
    const [first] = group as [Result];
    const [ending, ...explanation] = describeEnding(first).split("\n");
    const output = first.output === "" ? "" : `, after printing ${quoted(first.output, 40)}`;
    const place = first.span && positionAt(source.text, first.span.start);
    const where = place ? ` (at ${place.line}:${place.column})` : "";
    return [
      `  ${colour.bold(namesOf(group))}: ${clip(ending!, 100)}${where}${output}`,
      ...explanation.map((line) => `    ${clip(line, 160)}`),
    ];
  });
  const pairs = ran.flatMap((a, index) => ran.slice(index + 1).map((b) => [a, b] as const));
  const clash = pairs.find(([a, b]) => conflict(a, b));
  const reason = clash ? `${groups.length} different answers` : "an engine crashed";
  return [
    `${colour.red("disagree")}: ${reason}`,
    ...answers,
    ...(clash ? difference(...clash) : []),
  ];
}

function difference(a: Result, b: Result): string[] {
  const { part, offset } = firstDifference(a, b);
  if (part === "status")
    return [`${a.engine} and ${b.engine} print the same, and first differ in how they end.`];

  const escape = part === "output" ? escapeText : (text: string): string => text;
  const start = Math.max(0, offset - 30);
  const common = (start > 0 ? "…" : "") + escape(a[part]!.slice(start, offset));
  const excerpt = (result: Result): string[] => {
    const rest = clip(escape(result[part]!.slice(offset, offset + 31)), 30);
    return [result.engine, common + colour.red(rest === "" ? "(ends here)" : rest)];
  };
  const { line, column } = positionAt(a[part]!, offset);
  const place = part === "output" ? `line ${line}, column ${column}` : `character ${offset + 1}`;
  const rows = [excerpt(a), excerpt(b), ["", `${" ".repeat([...common].length)}^`]];
  return [
    `They first differ in the ${part}, at ${place}:`,
    ...tabulate(rows).map((row) => `  ${row}`),
  ];
}
