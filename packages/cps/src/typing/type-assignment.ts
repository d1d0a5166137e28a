// Type assignment with no polymorphism. It shares nothing with packages/types, so that Lemma 3.2
// sets two independent checkers against each other.
import {
  call,
  Char,
  fieldsOf,
  illTyped,
  isInteger,
  recurse,
  type Recursion,
  resolved,
  Scope,
  type Term,
  Unifier,
  unit,
  Unknown,
  type Value,
} from "@concord/core";
import { inPapersFragment } from "../printed/transform.ts";
import { computationType, showSimpleType, type SimpleType, type SourceType } from "./types.ts";

/** The rules that a term may use: those of the simply typed λ-calculus, or all of section 3.1. */
type Calculus = "simple" | "continuations";

/** A type that may have unknowns in it. A base type's `identity` is its name. */
interface Shape {
  readonly kind: string;
  readonly identity?: string;
  readonly parts: readonly Shape[];
}

const unknown = (): Shape => new Unknown<Shape>(0);
const base = (name: string): Shape => ({ kind: "base", identity: name, parts: [] });
const arrow = (from: Shape, to: Shape): Shape => ({ kind: "arrow", parts: [from, to] });
const cont = (of: Shape): Shape => ({ kind: "cont", parts: [of] });

function shapeOf(type: SimpleType): Shape {
  return type.kind === "base" ? base(type.name) : arrow(shapeOf(type.from), shapeOf(type.to));
}

function baseTypeOf(value: Value): string | undefined {
  if (isInteger(value)) return "int";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "string") return "string";
  if (value instanceof Char) return "char";
  return fieldsOf(value, unit.tag) && "unit";
}

/** Whether `Γ ⊢ term : type`. It fills in the unknowns of `type`. */
function derivable(calculus: Calculus, Γ: Scope<Shape>, term: Term, type: Shape): boolean {
  const unifier = new Unifier<Shape>();

  function equate(a: Shape | undefined, b: Shape): boolean {
    if (a) unifier.unify(a, b);
    return a !== undefined;
  }

  function* under(x: string, σ: Shape, M: Term, τ: Shape): Recursion<boolean> {
    Γ.enter(x, σ);
    const result = yield* call(has(M, τ));
    Γ.leave(x);
    return result;
  }

  function* has(M: Term, τ: Shape): Recursion<boolean> {
    const [τ1, τ2] = [unknown(), unknown()];
    switch (M.kind) {
      case "constant": {
        const name = baseTypeOf(M.value);
        return name !== undefined && equate(base(name), τ);
      }
      case "variable": // (var)
        return equate(Γ.get(M.name), τ);
      case "lambda": // (abs)
        return equate(arrow(τ1, τ2), τ) && (yield* under(M.parameter, τ1, M.body, τ2));
      case "apply": // (app)
        return (yield* call(has(M.operator, arrow(τ1, τ)))) && (yield* call(has(M.operand, τ1)));
      case "letcc": // (letcc)
        return calculus === "continuations" && (yield* under(M.name, cont(τ), M.body, τ));
      case "throw": // (throw)
        if (calculus === "simple") return false;
        return (yield* call(has(M.target, cont(τ1)))) && (yield* call(has(M.operand, τ1)));
      case "operation":
      case "if":
      case "case":
      case "let":
      case "handle":
      case "prompt":
      case "reset":
      case "control":
      case "shift":
      case "abort":
      case "raise":
      case "ignore":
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
        return false;
    }
  }

  try {
    return recurse(has(term, type));
  } catch (error) {
    if (error === illTyped) return false;
    throw error;
  }
}

/** Whether `context ⊢ term : type` in the simply typed λ-calculus with constants. */
export function hasSimpleType(
  term: Term,
  type: SimpleType,
  context: Readonly<Record<string, SimpleType>> = {},
): boolean {
  const Γ = new Scope<Shape>();
  for (const [name, each] of Object.entries(context)) Γ.enter(name, shapeOf(each));
  return derivable("simple", Γ, term, shapeOf(type));
}

/** A principal type can be exponentially larger than its term. */
const largestTypeShown = 500;

/**
 * The type that Lemma 3.2 gives to `cpsTransform(term)`, in SML's notation with `ans` for α. There
 * is none unless the term is in the paper's fragment, and has a type that is small enough to read.
 */
export function translatedType(term: Term): string | undefined {
  const principal = unknown();
  if (!inPapersFragment(term) || !derivable("continuations", new Scope(), term, principal)) {
    return undefined;
  }
  const variables: Shape[] = [];
  let size = 0;
  function read(shape: Shape): SourceType {
    const type = resolved(shape);
    const [first, second] = ++size > largestTypeShown ? [] : type.parts.map(read);
    if (first)
      return second ? { kind: "arrow", from: first, to: second } : { kind: "cont", of: first };
    if (type.identity !== undefined) return { kind: "base", name: type.identity };
    if (!variables.includes(type)) variables.push(type);
    const index = variables.indexOf(type);
    return {
      kind: "base",
      name: index < 26 ? `'${String.fromCharCode(97 + index)}` : `'t${index}`,
    };
  }
  const type = read(principal);
  return size > largestTypeShown ? undefined : showSimpleType(computationType(type));
}
