// Duba and Harper, section 2. A continuation stored by one phrase ends by giving that phrase's
// value to the top level, which by then may expect another phrase's, of another type. So each phrase
// has its own delimiter, and ends by leaving its timestamp where the top level can check it.
import {
  constructorTag,
  core,
  type Data,
  type Declaration,
  declaredNames,
  fieldsOf,
  mapSubterms,
  recordTag,
  type Term,
  type Value,
} from "@concord/core";
import type { Phrase } from "./phrase.ts";

// No program can spell these names.
const [stampCell, exportsCell, audibleCell] = ["the stamp", "the exports", "is audible"];

const finishedTag = constructorTag("Finished", 1);
const staleTag = constructorTag("ThrewIntoPhrase", 1);
const abandonedTag = constructorTag("Abandoned", 1);

const read = (cell: string): Term => core.effect("deref", [core.variable(cell)]);
const write = (cell: string, value: Term): Term =>
  core.effect("assign", [core.variable(cell), value]);

const exportsOf = ({ declarations }: Phrase): string[] =>
  declarations.flatMap(declaredNames).filter((name) => name !== "_");

function delimited(phrase: Phrase): Term {
  const exports = exportsOf(phrase).map((name) => core.variable(name));
  const stamp = write(stampCell, core.constant(phrase.stamp));
  const result = phrase.isExpression ? exports[0]! : write(exportsCell, core.tuple(exports));
  return core.unary("prompt", core.letIn(phrase.declarations, core.sequence([stamp], result)));
}

const imports = (phrase: Phrase): Declaration[] =>
  exportsOf(phrase).map((name, at) => core.val(name, core.select(`${at + 1}`, read(exportsCell))));

/** Runs a phrase again, and binds what it bound. */
export function replay(phrase: Phrase, failed: boolean): readonly Declaration[] {
  if (failed) return [core.val("_", core.handle(delimited(phrase), "_", core.unit))];
  if (phrase.isExpression) return [core.val(exportsOf(phrase)[0]!, delimited(phrase))];
  if (phrase.declarations.every(({ kind }) => kind === "rec")) return phrase.declarations;
  return [core.val("_", delimited(phrase)), ...imports(phrase)];
}

/** Runs a new phrase. `endingOf` reads the value of this term. */
export function stamped(phrase: Phrase): Term {
  const answer = phrase.isExpression ? exportsOf(phrase)[0]! : "the answer";
  const tag = recordTag([...phrase.variables.keys()]);
  const record = (): Term => {
    const names = [...tag.labels!.keys()].map((label) => phrase.variables.get(label)!);
    const values = names.map((name) => core.variable(name));
    return core.construct(finishedTag, [core.construct(tag, values)]);
  };
  const when = (stamp: number, result: Term, otherwise: Term): Term =>
    core.ifThenElse(
      core.primitive("equal", [read(stampCell), core.constant(stamp)]),
      result,
      otherwise,
    );

  // An expression's value is whatever reaches its delimiter, but declarations must run to their end.
  const [finished, abandoned] = phrase.isExpression
    ? [record(), record()]
    : [
        core.letIn(imports(phrase), record()),
        core.construct(abandonedTag, [core.variable(answer)]),
      ];
  const stale = core.construct(staleTag, [read(stampCell)]);
  return core.sequence(
    [write(audibleCell, core.constant(true)), write(stampCell, core.constant(0))],
    core.letIn(
      [core.val(answer, delimited(phrase))],
      when(phrase.stamp, finished, when(0, abandoned, stale)),
    ),
  );
}

/** Declares the top level's cells, and silences what is printed before the new phrase starts. */
export function withTopLevel(term: Term): Term {
  const cell = (name: string, value: Term): Declaration =>
    core.val(name, core.effect("ref", [value]));
  const cells = [
    cell(stampCell, core.constant(0)),
    cell(exportsCell, core.unit),
    cell(audibleCell, core.constant(false)),
  ];
  return core.letIn(cells, muted(term));
}

function muted(given: Term): Term {
  const term = mapSubterms(given, muted);
  if (term.kind !== "operation" || term.operator.kind !== "effect") return term;
  if (term.operator.name !== "print") return term;
  const print = { ...term, operands: [core.variable("text")] };
  const body = core.ifThenElse(read(audibleCell), print, core.unit);
  return core.letIn([core.val("text", term.operands[0]!)], body);
}

export type Ending =
  | { readonly kind: "finished"; readonly values: ReadonlyMap<string, Value> }
  /** Declarations were cut short, by `abort` or a capture that was never resumed. */
  | { readonly kind: "abandoned"; readonly value: Value }
  /** It threw into the earlier phrase that has this timestamp. */
  | { readonly kind: "stale"; readonly stamp: number }
  /** It called `exit`. */
  | { readonly kind: "exited" };

export function endingOf(result: Value): Ending {
  const [stamp] = fieldsOf(result, staleTag) ?? [];
  if (stamp !== undefined) return { kind: "stale", stamp: stamp as number };
  const [value] = fieldsOf(result, abandonedTag) ?? [];
  if (value !== undefined) return { kind: "abandoned", value };
  const [record] = fieldsOf(result, finishedTag) ?? [];
  if (record === undefined) return { kind: "exited" };
  const { tag, fields } = record as Data;
  const values = [...tag.labels!].map(([name, at]) => [name, fields[at]!] as const);
  return { kind: "finished", values: new Map(values) };
}
