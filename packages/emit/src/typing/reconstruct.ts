// Finds the datatypes that make a core term well typed. The first attempt gives each field of a
// constructor one type. If that fails, a survey leaves each use of a constructor unconstrained, a
// type parameter goes wherever the uses differ, and inference runs again on those declarations.
import { type Diagnostic, generic, sizeOf, type Tag, type Term } from "@concord/core";
import type { Resolved } from "@concord/core/notation";
import { type Either, isRight, left, right } from "fp-ts/lib/Either.js";
import { Inference } from "./infer.ts";
import type { Signature } from "./signatures.ts";
import {
  type Constructed,
  Family,
  headOf,
  type Type,
  typeOf,
  Untypable,
  variableAt,
} from "./type.ts";
import { SmlUnifier } from "./unifier.ts";

export interface Datatype {
  readonly parameters: Type[];
  /** The types of each constructor's fields. */
  readonly constructors: Map<Tag, readonly Type[]>;
}

export interface Typing {
  readonly result: Type;
  readonly answer: Type;
  readonly datatypes: ReadonlyMap<Family, Datatype>;
  /** The type of each variable, or of an exception's payload. */
  readonly types: ReadonlyMap<string, Type>;
  readonly flexible: ReadonlyMap<Term, Type>;
  readonly shown: ReadonlyMap<Term, Type>;
  readonly unifier: SmlUnifier;
}

/** What is known of a constructor: its family, and its fields' types at each use. */
type Uses = Map<Tag, { readonly family: Family; readonly fields: (readonly Type[])[] }>;

/**
 * A typing, or where the term stops having one and what it needs there that SML lacks. With
 * `givesAnswer`, the program's own type must be the answer type of its delimiters.
 */
export function reconstruct(
  program: Resolved,
  { givesAnswer = false } = {},
): Either<Diagnostic, Typing> {
  const budget = 100_000 + 100 * sizeOf(program.term);

  function attempt(
    strategy: (unifier: SmlUnifier, infer: Infer) => Omit<Typing, "unifier">,
  ): Either<Diagnostic, Typing> {
    const unifier = new SmlUnifier(budget);
    let inference: Inference | undefined;
    try {
      const typing = strategy(unifier, (ownConstructor) => {
        inference = new Inference(program, unifier, ownConstructor);
        const { answer, types, flexible, shown } = inference;
        const result = inference.run();
        if (givesAnswer) unifier.unify(result, answer);
        return { result, answer, types, flexible, shown };
      });
      checkDatatypes(typing.datatypes, unifier);
      // Walking the types that may be printed holds them to the unifier's bounds.
      for (const type of printedTypes(program, typing)) unifier.variablesOf(type);
      return right({ ...typing, unifier });
    } catch (error) {
      if (error instanceof Untypable)
        return left({ span: inference!.span, message: error.message });
      throw error;
    }
  }

  const first = attempt(monomorphic);
  return isRight(first) ? first : attempt(polymorphic);
}

type Infer = (
  ownConstructor: (tag: Tag, level: number) => Signature,
) => Omit<Typing, "datatypes" | "unifier">;

function usesOf(uses: Uses, tag: Tag): { family: Family; fields: (readonly Type[])[] } {
  if (!uses.has(tag)) uses.set(tag, { family: new Family(), fields: [] });
  return uses.get(tag)!;
}

const variables = (count: number, level: number): Type[] =>
  Array.from({ length: count }, () => variableAt(level));

function monomorphic(_: SmlUnifier, infer: Infer): Omit<Typing, "unifier"> {
  const uses: Uses = new Map();
  const inferred = infer((tag) => {
    const { family, fields } = usesOf(uses, tag);
    return { operands: (fields[0] ??= variables(tag.arity, 0)), result: typeOf(family) };
  });
  const datatypes = emptyDatatypes(uses);
  for (const [tag, { family, fields }] of uses)
    datatypes.get(family.root)!.constructors.set(tag, fields[0]!);
  return { ...inferred, datatypes };
}

const emptyDatatypes = (uses: Uses): Map<Family, Datatype> =>
  new Map(
    [...uses.values()].map(({ family }) => [
      family.root,
      { parameters: [], constructors: new Map() },
    ]),
  );

function polymorphic(unifier: SmlUnifier, infer: Infer): Omit<Typing, "unifier"> {
  const uses: Uses = new Map();
  infer((tag, level) => {
    const { family, fields } = usesOf(uses, tag);
    fields.push(variables(tag.arity, level));
    return { operands: fields.at(-1)!, result: typeOf(family) };
  });
  const datatypes = declare(uses, unifier);
  const inferred = infer((tag, level) => {
    const family = uses.get(tag)!.family.root;
    const { parameters, constructors } = datatypes.get(family)!;
    const copies = new Map<Type, Type>();
    const copy = (type: Type): Type => unifier.instantiate(type, level, copies);
    return {
      operands: constructors.get(tag)!.map(copy),
      result: copy(typeOf(family, ...parameters)),
    };
  });
  return { ...inferred, datatypes };
}

/** A datatype takes a parameter for each place where uses differ, in it or in one it mentions. */
function declare(uses: Uses, unifier: SmlUnifier): Map<Family, Datatype> {
  const datatypes = emptyDatatypes(uses);

  /** The most specific type of which all these, and all their instances, are instances. */
  function common(types: readonly Type[], depth: number): Type {
    const known: Constructed[] = [];
    const all = new Set(types);
    for (const each of all) {
      const type = unifier.visit(each, depth);
      if (type.kind === "constructed") known.push(type);
      else for (const instance of type.instances) all.add(instance);
    }
    const head = known[0] && headOf(known[0]);
    if (!head || known.some((type) => headOf(type) !== head)) return variableAt(generic);
    const column = (_: Type, index: number): Type =>
      common(
        known.map(({ parts }) => parts[index]!),
        depth + 1,
      );
    const parts =
      head instanceof Family ? datatypes.get(head)!.parameters : known[0]!.parts.map(column);
    return { kind: "constructed", head, parts };
  }

  for (const [tag, { family, fields }] of uses) {
    const types = fields[0]!.map((_, index) =>
      common(
        fields.map((use) => use[index]!),
        0,
      ),
    );
    datatypes.get(family.root)!.constructors.set(tag, types);
  }
  for (let growing = true; growing;) {
    growing = false;
    for (const { parameters, constructors } of datatypes.values()) {
      const mentioned = new Set(
        [...constructors.values()].flat().flatMap((type) => [...unifier.variablesOf(type)]),
      );
      const added = [...mentioned].filter((variable) => !parameters.includes(variable));
      parameters.push(...added);
      growing ||= added.length > 0;
    }
  }
  return datatypes;
}

/** A datatype that `=` compares has no function in it.  */
function checkDatatypes(datatypes: ReadonlyMap<Family, Datatype>, unifier: SmlUnifier): void {
  const fieldsOf = (family: Family): Type[] =>
    [...datatypes.get(family)!.constructors.values()].flat();
  const unchecked = new Set(datatypes.keys());

  for (let next; (next = [...unchecked].find((family) => family.needsEquality));) {
    unchecked.delete(next);
    for (const type of fieldsOf(next)) unifier.requireEquality(type);
  }
}

function printedTypes({ binders }: Resolved, typing: Omit<Typing, "unifier">): Type[] {
  const payloads = [...binders].flatMap(([key, { exception }]) =>
    exception ? [typing.types.get(key)!] : [],
  );
  const fields = [...typing.datatypes.values()].flatMap(({ constructors }) =>
    [...constructors.values()].flat(),
  );
  return [typing.result, typing.answer, ...payloads, ...fields, ...typing.shown.values()];
}
