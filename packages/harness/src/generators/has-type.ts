// Hindley–Milner checking for the core terms that the typed generator makes, and for what shrinking
// makes of them. It rejects every other shape. It is apart from the `types` package so that
// generated terms can test that package, and shrink while it is wrong.
import type * as Core from "@concord/core";
import {
  Char,
  Data,
  type Declaration,
  defaultTag,
  type Discipline,
  generic,
  illTyped,
  isContextual,
  isInteger,
  resolved,
  type Tag,
  type Term,
  Unifier,
  Unknown,
  type Value,
} from "@concord/core";
import { contextualTypes, fitsDiscipline, payloadTypes, signatures } from "./signatures.ts";
import { showTermType, type TermType, termTypes } from "./type.ts";

export interface Typing {
  /** `"cont"` by default. */
  readonly continuations?: Discipline;
  /** With `false`, every `let` generalises, which is unsound. */
  readonly valueRestriction?: boolean;
  /** The type of every delimiter. By default it is the whole term's. */
  readonly answer?: TermType;
  /** The free variables. There are none by default. */
  readonly scope?: Readonly<Record<string, TermType>>;
}

/** Whether the term has this type, or with none given, some type. */
export function hasType(term: Term, type: TermType | undefined, typing: Typing = {}): boolean {
  const whole = type ?? new Unknown<TermType>(0);
  let env: Env;
  for (const [name, type] of Object.entries(typing.scope ?? {})) env = { name, type, outer: env };
  try {
    const checker = new Checker(typing, typing.answer ?? whole);
    checker.check(term, whole, env);
    return checker.compared.every(admitsEquality);
  } catch (error) {
    if (error === illTyped) return false;
    throw error;
  }
}

const { int, bool, string, unit, exn, arrow, list, option, ref, cont } = termTypes;

/** For an exception's name, `type` is that of its payload. */
type Env = Entry | undefined;
interface Entry {
  readonly name: string;
  readonly type: TermType;
  readonly exception?: boolean;
  readonly polymorphic?: boolean;
  readonly outer: Env;
}

function ensure(condition: unknown): asserts condition {
  if (!condition) throw illTyped;
}

function lookUp(env: Env, term: Term | undefined, exception: boolean): Entry {
  ensure(term?.kind === "variable");
  while (env && env.name !== term.name) env = env.outer;
  ensure(env && (env.exception ?? false) === exception);
  return env;
}

const operandsOf = (term: Term | undefined, name: string): readonly Term[] | undefined =>
  term?.kind === "operation" && term.operator.name === name ? term.operands : undefined;

const constantOf = (term: Term | undefined): Value | undefined =>
  term?.kind === "constant" ? term.value : undefined;

export const isSyntacticValue = (term: Term): boolean =>
  term.kind === "operation"
    ? (term.operator.kind === "tag" || term.operator.name === "listOfTuple") &&
      term.operands.every(isSyntacticValue)
    : term.kind === "lambda" || term.kind === "constant" || term.kind === "variable";

function admitsEquality(type: TermType): boolean {
  const { kind, parts } = resolved(type);
  return (
    !["arrow", "cont", "tag", "key", "exn", "void"].includes(kind) && parts.every(admitsEquality)
  );
}

class Checker {
  /** The operands of `=`. Their types are never generalised. */
  readonly compared: TermType[] = [];
  private readonly unifier = new Unifier<TermType>();
  private level = 0;

  constructor(
    private readonly typing: Typing,
    private readonly answer: TermType,
  ) {}

  check(term: Term, expected: TermType, env: Env): TermType {
    this.unifier.unify(this.infer(term, env), expected);
    return expected;
  }

  private fresh(level = this.level): TermType {
    return new Unknown<TermType>(level);
  }

  private infer(term: Term, env: Env): TermType {
    if (isContextual(term)) return this.contextual(term, env);
    const { unifier, answer } = this;
    const a = this.fresh();
    const under = (name: string, type: TermType): Env => ({ name, type, outer: env });
    switch (term.kind) {
      case "variable": {
        const { type, polymorphic } = lookUp(env, term, false);
        return polymorphic ? unifier.instantiate(type, this.level) : type;
      }
      case "constant":
        return this.constant(term.value);
      case "lambda":
        return arrow(a, this.infer(term.body, under(term.parameter, a)));
      case "apply":
        this.check(term.operator, arrow(this.infer(term.operand, env), a), env);
        return a;
      case "letcc": {
        const { continuations = "cont" } = this.typing;
        ensure((term.binds === "continuation") === (continuations === "cont"));
        const result = continuations === "void" ? termTypes.void : this.fresh(generic);
        const k = continuations === "cont" ? cont(a) : arrow(a, result);
        return this.check(term.body, a, {
          name: term.name,
          type: k,
          polymorphic: true,
          outer: env,
        });
      }
      case "throw":
        ensure((this.typing.continuations ?? "cont") === "cont");
        this.check(term.target, cont(this.infer(term.operand, env)), env);
        return a;
      case "operation":
        return this.operation(term, env);
      case "if":
        this.check(term.test, bool, env);
        return this.check(term.alternative, this.consequent(term, env), env);
      case "case":
        return this.caseOf(term, env);
      case "let":
        return this.infer(term.body, term.declarations.reduce(this.declare, env));
      case "handle":
        return this.check(term.handler, this.infer(term.body, env), under(term.name, exn));
      case "prompt":
      case "reset":
        return this.check(term.operand, answer, env);
      case "control":
      case "shift":
        return (this.check(term.operand, arrow(arrow(a, answer), answer), env), a);
      case "abort":
        return (this.check(term.operand, answer, env), a);
      case "raise":
        return (this.check(term.operand, exn, env), a);
      case "ignore":
        ensure(this.typing.continuations === "void");
        return (this.check(term.operand, termTypes.void, env), a);
    }
  }

  private contextual({ kind, operands }: Core.Contextual, env: Env): TermType {
    ensure(fitsDiscipline(kind, this.typing.continuations));
    const scheme = contextualTypes[kind];
    const { parameters, result } = scheme(this.fresh(), this.fresh(), this.fresh(), this.fresh());
    operands.forEach((operand, index) => this.check(operand, parameters[index]!, env));
    return result;
  }

  private constant(value: Value): TermType {
    if (isInteger(value)) return int;
    if (typeof value === "boolean") return bool;
    if (typeof value === "string") return string;
    if (value === defaultTag) return termTypes.tag(this.answer);
    if (value instanceof Char) return termTypes.char;
    ensure(value instanceof Data && value.fields.length === 0);
    return this.signatureOf(value.tag).type;
  }

  private signatureOf(tag: Tag): { fields: readonly TermType[]; type: TermType } {
    if (tag.labels) {
      const fields = Array.from(tag.labels, () => this.fresh());
      return { fields, type: termTypes.record(tag, fields) };
    }
    const a = this.fresh();
    const type = tag.name === "nil" || tag.name === "::" ? list(a) : option(a);
    ensure(type.kind === "list" || tag.name === "NONE" || tag.name === "SOME");
    return { fields: [a, type].slice(0, tag.arity), type };
  }

  /** A payload may be unpacked only just after a test of its exception: see `matchException`. */
  private consequent({ test, consequent }: Core.If, env: Env): TermType {
    const [name, packet] = operandsOf(test, "isException") ?? [];
    const [first, ...rest] = consequent.kind === "let" ? consequent.declarations : [];
    const [unpacked] = (first?.kind === "val" && operandsOf(first.bound, "exceptionPayload")) || [];
    if (!unpacked) return this.infer(consequent, env);
    ensure(packet?.kind === "variable" && unpacked.kind === "variable" && first?.kind === "val");
    const { type } = lookUp(env, name, true);
    ensure(packet.name === unpacked.name && type !== unit);
    const inner = rest.reduce(this.declare, { name: first.name, type, outer: env });
    return this.infer((consequent as Core.Let).body, inner);
  }

  private caseOf({ subject, arms, otherwise }: Core.Case, env: Env): TermType {
    const matched = this.infer(subject, env);
    const result = otherwise ? this.infer(otherwise, env) : this.fresh();
    ensure(arms.length + (otherwise ? 1 : 0) === (arms[0]?.tag.labels ? 1 : 2));
    ensure(arms[0]?.tag !== arms[1]?.tag);
    for (const { tag, names, body } of arms) {
      const { fields, type } = this.signatureOf(tag);
      this.unifier.unify(matched, type);
      const bind = (outer: Env, name: string, i: number): Env => ({
        name,
        type: fields[i]!,
        outer,
      });
      this.check(body, result, names.reduce(bind, env));
    }
    return result;
  }

  private readonly declare = (env: Env, declaration: Declaration): Env => {
    if (declaration.kind === "rec") {
      const { functions } = declaration;
      const types = functions.map(() => this.fresh());
      const inner = functions.reduce<Env>(
        (outer, { name }, index) => ({ name, type: types[index]!, outer }),
        env,
      );
      functions.forEach(({ lambda }, index) => this.check(lambda, types[index]!, inner));
      return inner;
    }
    const { name, bound } = declaration;
    const [label, payload, identity] = operandsOf(bound, "exceptionName") ?? [];
    if (label) {
      const text = constantOf(payload);
      const type = text === "" ? unit : payloadTypes.find((each) => showTermType(each) === text);
      ensure(type && constantOf(label) === name && operandsOf(identity, "ref"));
      return { name, type, exception: true, outer: env };
    }
    if (this.typing.valueRestriction !== false && !isSyntacticValue(bound))
      return { name, type: this.infer(bound, env), outer: env };
    this.level++;
    const type = this.infer(bound, env);
    this.unifier.generalise(type, --this.level);
    return { name, type, polymorphic: true, outer: env };
  };

  private operation({ operator, operands }: Core.Operation, env: Env): TermType {
    const { unifier } = this;
    const a = this.fresh();
    const [first, second] = operands;
    const taking = (parameters: readonly TermType[], result: TermType): TermType => {
      operands.forEach((operand, index) => this.check(operand, parameters[index]!, env));
      return result;
    };
    if (operator.kind === "tag") {
      const { fields, type } = this.signatureOf(operator);
      return taking(fields, type);
    }
    switch (operator.name) {
      case "ref":
        return taking([a], ref(a));
      case "deref":
        return taking([ref(a)], a);
      case "assign":
        return taking([ref(a), a], unit);
      case "newTag":
        return taking([unit], termTypes.tag(a));
      case "newKey":
        return taking([unit], termTypes.key(a));
      case "print":
        return taking([string], unit);
      case "equal":
        unifier.lower(a, 0);
        this.compared.push(a);
        return taking([a, a], bool);
      case "less":
        taking([a, a], bool);
        if (!["string", "char"].includes(resolved(a).kind)) unifier.unify(a, int);
        return bool;
      case "listOfTuple":
        ensure(first?.kind === "operation" && first.operator.name.startsWith("{1"));
        for (const element of first.operands) this.check(element, a, env);
        return list(a);
      case "select": {
        ensure(second?.kind === "operation" && second.operator.kind === "tag");
        const index = second.operator.labels?.get(constantOf(first) as string);
        ensure(index !== undefined);
        return this.infer(second, env).parts[index]!;
      }
      case "makeException": {
        const payload = lookUp(env, first, true).type;
        ensure(payload !== unit || second!.kind === "constant");
        return (this.check(second!, payload, env), exn);
      }
      case "isException":
        lookUp(env, first, true);
        return (unifier.unify(lookUp(env, second, false).type, exn), bool);
      default: {
        const signature = signatures.find(({ name }) => name === operator.name);
        ensure(signature && (signature.parameters[1] !== "divisor" || constantOf(second)));
        const parameters = signature.parameters.map((type) => (type === "divisor" ? int : type));
        return taking(parameters, signature.result);
      }
    }
  }
}
