// Resolves a pattern to the tests that it makes and the variables that it binds.
import {
  consTag,
  nilTag,
  recordTag,
  refuse,
  type Span,
  type Tag,
  tupleTag,
  type Value,
} from "@concord/core";
import type { List, LongName, Name, Pattern } from "../syntax.ts";
import { type Constructor, isConstructor } from "./meanings.ts";
import type { Place } from "./places.ts";
import type { Scope } from "./scope.ts";

/** What a place must hold. `open` always succeeds: it reads a ref, or one field of a record. */
export type Head =
  | { readonly kind: "tag"; readonly tag: Tag; readonly siblings: number }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "exception"; readonly name: string }
  | { readonly kind: "open"; readonly label: string | undefined }
  | { readonly kind: "or"; readonly alternatives: readonly Shape[] };

export interface Test {
  readonly place: Place;
  readonly head: Head;
  readonly span: Span;
  /** The places that passing this test reveals, and the tests to make on them. */
  readonly parts: readonly Place[];
  readonly then: Test[];
}

export interface Shape {
  readonly tests: Test[];
  /** By their names in the source. An or-pattern's variables are its `parts`, in name order. */
  readonly variables: Map<string, Place>;
}

export const emptyShape = (): Shape => ({ tests: [], variables: new Map() });

/** Whether a pattern is just a variable. */
export const isVariable = (pattern: LongName, scope: Scope): boolean => {
  const meaning = pattern.qualifiers.length === 0 && scope.find("values", pattern);
  return meaning !== false && !(meaning && isConstructor(meaning));
};

/** What a name in a pattern tests for. One that is not applied may instead be a variable. */
export type Constructors = (name: LongName, applied: boolean) => Head | undefined;

export const constructorsIn =
  (scope: Scope): Constructors =>
  (name, applied) =>
    !applied && isVariable(name, scope)
      ? undefined
      : headOf(constructorNamed(name, applied, scope));

/** Adds to `shape` what `pattern` asks of `place`. */
export function resolve(pattern: Pattern, place: Place, shape: Shape, named: Constructors): void {
  const { span } = pattern;
  const nested = (head: Head, inner: readonly (readonly [string, Pattern])[] = []): void => {
    const test = addTest(
      shape,
      place,
      head,
      span,
      inner.map(([key]) => key),
    );
    const below = { ...shape, tests: test.then };
    inner.forEach(([, part], at) => resolve(part, test.parts[at]!, below, named));
  };

  switch (pattern.kind) {
    case "wildcard":
      return;
    case "constant":
      return nested({ kind: "constant", value: pattern.value });
    case "typed":
      return resolve(pattern.pattern, place, shape, named);
    case "as":
      addVariable(shape, pattern.name, place);
      return resolve(pattern.pattern, place, shape, named);
    case "identifier": {
      const head = named(pattern, false);
      return head ? nested(head) : addVariable(shape, pattern, place);
    }
    case "construct": {
      const head = named(pattern.name, true)!;
      const arity = head.kind === "tag" ? head.tag.arity : 1;
      if (arity === 1) return nested(head, [["operand of", pattern.operand]]);
      const fields = fieldPatterns(pattern.name, pattern.operand, arity);
      return nested(
        head,
        fields.map((field, at) => [`field ${at}`, field]),
      );
    }
    case "tuple": {
      const fields = pattern.elements.map((element, at) => [`${at + 1}`, element] as const);
      return nested({ kind: "tag", tag: tupleTag(fields.length), siblings: 1 }, fields);
    }
    case "record": {
      const fields = new Map(pattern.fields.map(({ label, content }) => [label, content]));
      if (pattern.flexible) {
        return fields.forEach((part, label) => nested({ kind: "open", label }, [[label, part]]));
      }
      const tag = recordTag([...fields.keys()]);
      const sorted = [...tag.labels!.keys()].map((label) => [label, fields.get(label)!] as const);
      return nested({ kind: "tag", tag, siblings: 1 }, sorted);
    }
    case "list":
      return resolveList(pattern, place, shape, named);
    case "or":
      return resolveAlternatives(pattern.alternatives, span, place, shape, named);
  }
}

function addTest(shape: Shape, place: Place, head: Head, span: Span, keys: string[]): Test {
  const test = { place, head, span, parts: keys.map((key) => place.part(key)), then: [] };
  shape.tests.push(test);
  return test;
}

function addVariable({ variables }: Shape, { name, span }: Name, place: Place): void {
  if (variables.has(name)) refuse(span, `the variable \`${name}\` appears twice in one pattern`);
  variables.set(name, place);
}

function constructorNamed(used: LongName, applied: boolean, scope: Scope): Constructor {
  const meaning = scope.lookUp("values", used, "constructor");
  if (!isConstructor(meaning)) refuse(used.span, `\`${used.name}\` is not a constructor`);
  const takesOperand =
    meaning.kind === "ref" ||
    (meaning.kind === "constructor" && meaning.tag.arity > 0) ||
    (meaning.kind === "exception" && meaning.hasPayload);
  if (takesOperand === applied) return meaning;
  if (applied) refuse(used.span, `the constructor \`${used.name}\` takes no argument`);
  refuse(used.span, `the constructor \`${used.name}\` needs an argument`, {
    hint: `write \`(${used.name} _)\``,
  });
}

function headOf(meaning: Constructor): Head {
  if (meaning.kind === "constructor") return { ...meaning, kind: "tag" };
  return meaning.kind === "ref" ? { kind: "open", label: undefined } : meaning;
}

/** A constructor of several fields, such as `::`, holds no tuple that a variable could name. */
function fieldPatterns({ name }: LongName, operand: Pattern, arity: number): readonly Pattern[] {
  const pair = operand.kind === "wildcard" ? [operand, operand] : [];
  const fields = operand.kind === "tuple" ? operand.elements : pair;
  if (fields.length === arity) return fields;
  const wanted = arity === 2 ? "a pair" : `a tuple of ${arity}`;
  refuse(operand.span, `\`${name}\` in a pattern must be followed by ${wanted}`);
}

function resolveList(list: List<Pattern>, place: Place, shape: Shape, named: Constructors): void {
  const is = (tag: Tag): Head => ({ kind: "tag", tag, siblings: 2 });
  for (const element of list.elements) {
    const test = addTest(shape, place, is(consTag), list.span, ["field 0", "field 1"]);
    shape = { ...shape, tests: test.then };
    resolve(element, test.parts[0]!, shape, named);
    place = test.parts[1]!;
  }
  if (list.tail) resolve(list.tail, place, shape, named);
  else addTest(shape, place, is(nilTag), list.span, []);
}

function resolveAlternatives(
  patterns: readonly Pattern[],
  span: Span,
  place: Place,
  shape: Shape,
  named: Constructors,
): void {
  const alternatives = patterns.map((pattern) => {
    const own = emptyShape();
    resolve(pattern, place, own, named);
    return own;
  });
  const [names, ...others] = alternatives.map(({ variables }) => [...variables.keys()].sort());
  if (others.some((other) => other.join(" ") !== names!.join(" "))) {
    refuse(span, "the alternatives of a pattern must bind the same variables");
  }
  const keys = names!.map((name) => `or ${name}`);
  const { parts } = addTest(shape, place, { kind: "or", alternatives }, span, keys);
  names!.forEach((name, at) => addVariable(shape, { name, span }, parts[at]!));
}
