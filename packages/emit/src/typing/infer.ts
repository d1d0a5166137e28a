// Hindley-Milner inference with the value restriction, for a term that has been through
// `resolveNames`. Each tag has one answer type, and `answer` is the default tag's.
import {
  call,
  type Case,
  Char,
  core,
  type Declaration,
  defaultTag,
  generic,
  type If,
  isInteger,
  type Operation,
  type PrimitiveName,
  recurse,
  type Recursion,
  resolved,
  type Span,
  type Tag,
  type Term,
  tupleTag,
  type Value,
} from "@concord/core";
import {
  constantOf,
  constructionOf,
  exceptionMatchOf,
  listShapeOf,
  type Resolved,
  variableOf,
} from "@concord/core/notation";
import {
  basisConstructor,
  contextualSignature,
  effectSignature,
  primitiveSignature,
  type Signature,
} from "./signatures.ts";
import { recordOf, type Type, typeOf, Untypable, variableAt } from "./type.ts";
import type { SmlUnifier } from "./unifier.ts";

const bool = typeOf("bool");
const exn = typeOf("exn");

export class Inference {
  readonly answer = variableAt(0);
  /** Each variable's type. For an exception, that of its payload. */
  readonly types = new Map<string, Type>();
  /** The record of each selection that is reached before all its labels are known. */
  readonly flexible = new Map<Term, Type>();
  /** What each `print` of a block program shows. */
  readonly shown = new Map<Term, Type>();
  /** Where inference has got to, and so where it failed. */
  span: Span = { start: 0, end: 0 };
  private level = 1;

  constructor(
    private readonly program: Resolved,
    private readonly unifier: SmlUnifier,
    private readonly ownConstructor: (tag: Tag, level: number) => Signature,
  ) {}

  run(): Type {
    return recurse(this.infer(this.program.term));
  }

  private readonly fresh = (): Type => variableAt(this.level);

  private *check(term: Term, type: Type): Recursion<Type> {
    const found = yield* call(this.infer(term));
    this.span = term.span ?? this.span;
    this.unifier.unify(type, found);
    return type;
  }

  private bind(name: string, type = this.fresh()): Type {
    this.types.set(name, type);
    return type;
  }

  private *infer(term: Term): Recursion<Type> {
    this.span = term.span ?? this.span;
    switch (term.kind) {
      case "variable":
        return this.unifier.instantiate(this.types.get(term.name) ?? this.fresh(), this.level);
      case "constant":
        if (term.value === defaultTag) return typeOf("tag", this.answer);
        return (yield* this.data(term)) ?? scalarType(term.value);
      case "lambda":
        return typeOf("->", this.bind(term.parameter), yield* call(this.infer(term.body)));
      case "apply": {
        const [operand, result] = [this.fresh(), this.fresh()];
        yield* this.check(term.operator, typeOf("->", operand, result));
        yield* this.check(term.operand, operand);
        return result;
      }
      case "letcc": {
        const type = this.fresh();
        const isFunction = term.binds === "function";
        this.bind(
          term.name,
          isFunction ? typeOf("->", type, variableAt(generic)) : typeOf("cont", type),
        );
        return yield* this.check(term.body, type);
      }
      case "throw": {
        const type = this.fresh();
        yield* this.check(term.target, typeOf("cont", type));
        yield* this.check(term.operand, type);
        return this.fresh();
      }
      case "operation":
        return (yield* this.data(term)) ?? (yield* this.operation(term));
      case "if":
        return yield* this.conditional(term);
      case "case":
        return yield* this.caseOf(term);
      case "let":
        for (const declaration of term.declarations) yield* this.declare(declaration);
        return yield* call(this.infer(term.body));
      case "handle":
        this.bind(term.name, exn);
        return yield* this.check(term.handler, yield* call(this.infer(term.body)));
      case "prompt":
      case "reset":
        return yield* this.check(term.operand, this.answer);
      case "control":
      case "shift": {
        const hole = this.fresh();
        yield* this.check(term.operand, typeOf("->", typeOf("->", hole, this.answer), this.answer));
        return hole;
      }
      case "abort":
      case "raise":
        yield* this.check(term.operand, term.kind === "abort" ? this.answer : exn);
        return this.fresh();
      case "ignore":
        return yield* call(this.infer(term.operand));
      case "promptAt":
      case "prompt0At":
      case "handleAt":
      case "hasPrompt":
      case "abortAt":
      case "composableAt":
      case "controlAt":
      case "shiftAt":
      case "control0At":
      case "shift0At":
      case "callccAt":
      case "throwWith":
      case "dynamicWind":
      case "withBinding":
      case "bindingOf":
        return yield* this.applied(contextualSignature(term.kind, this.level), term.operands);
    }
  }

  private *applied({ operands, result }: Signature, terms: readonly Term[]): Recursion<Type> {
    for (const [index, term] of terms.entries()) yield* this.check(term, operands[index]!);
    return result;
  }

  private constructorOf(tag: Tag): Signature {
    return basisConstructor(tag, this.level) ?? this.ownConstructor(tag, this.level);
  }

  private *data(term: Term): Recursion<Type | undefined> {
    const list = listShapeOf(term);
    if (!list) {
      const built = constructionOf(term);
      return built && (yield* this.applied(this.constructorOf(built.tag), built.fields));
    }
    const type = typeOf("list", this.fresh());
    for (const element of list.elements) yield* this.check(element, type.parts[0]!);
    return list.tail ? yield* this.check(list.tail, type) : type;
  }

  private *operation(term: Operation): Recursion<Type> {
    const { operator, operands } = term;
    if (operator.kind === "effect")
      return yield* this.applied(effectSignature(operator.name, this.level), operands);
    const name = operator.name as PrimitiveName;
    const label = constantOf(operands[0]);
    if (name === "select" && typeof label === "string") {
      const record = yield* call(this.infer(operands[1]!));
      if (resolved(record).kind === "variable") this.flexible.set(term, record);
      return this.unifier.field(record, label);
    }
    if (name === "printedForm") {
      // It is printed by a function made for one type, so that type cannot be generalised.
      this.shown.set(term, yield* this.check(operands[0]!, variableAt(0)));
      return typeOf("string");
    }
    const payload = this.payloadOf(variableOf(operands[0]));
    if (payload && name === "makeException")
      return yield* this.applied({ operands: [payload], result: exn }, operands.slice(1));
    if (payload) return yield* this.applied({ operands: [exn], result: bool }, operands.slice(1));
    return yield* this.applied(primitiveSignature(name, this.level), operands);
  }

  private payloadOf(name: string | undefined): Type | undefined {
    return name !== undefined && this.program.binders.get(name)!.exception
      ? this.types.get(name)
      : undefined;
  }

  private *conditional(term: If): Recursion<Type> {
    yield* this.check(term.test, bool);
    const match = exceptionMatchOf(term);
    if (match?.payload !== undefined) this.bind(match.payload, this.payloadOf(match.name));
    return yield* this.check(
      term.alternative,
      yield* call(this.infer(match?.matched ?? term.consequent)),
    );
  }

  private *caseOf({ subject, arms, otherwise }: Case): Recursion<Type> {
    const [type, result] = [yield* call(this.infer(subject)), this.fresh()];
    for (const { tag, names, body } of arms) {
      const signature = this.constructorOf(tag);
      this.unifier.unify(type, signature.result);
      names.forEach((name, index) => this.bind(name, signature.operands[index]));
      yield* this.check(body, result);
    }
    return otherwise ? yield* this.check(otherwise, result) : result;
  }

  private *declare(declaration: Declaration): Recursion<void> {
    if (declaration.kind === "val" && this.program.binders.get(declaration.name)!.exception) {
      return void this.bind(declaration.name, variableAt(0));
    }
    const bindings =
      declaration.kind === "val"
        ? [declaration]
        : declaration.functions.map(({ name, lambda }) => ({ name, bound: lambda }));
    this.level++;
    const types = bindings.map(({ name }) => this.bind(name));
    for (const [index, { bound }] of bindings.entries()) yield* this.check(bound, types[index]!);
    this.level--;
    const group = recordOf(tupleTag(types.length), types);
    if (bindings.every(({ bound }) => isValue(bound))) this.unifier.generalise(group, this.level);
    else this.unifier.lower(group, this.level);
  }
}

function scalarType(value: Value): Type {
  if (typeof value === "symbol") throw new Untypable("a symbol");
  if (isInteger(value)) return typeOf("int");
  return value instanceof Char
    ? typeOf("char")
    : typeof value === "string"
      ? typeOf("string")
      : bool;
}

/** Whether the printed form is non-expansive. */
function isValue(root: Term): boolean {
  const pending = [root];
  for (const term of pending) {
    if (term.kind === "variable" || term.kind === "lambda" || term.kind === "constant") continue;
    const list = listShapeOf(term);
    const parts = list
      ? [...list.elements, list.tail ?? core.constant(0)]
      : constructionOf(term)?.fields;
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
