// Calls. The library's `define-inline` procedures are copied to where they are called, so that
// `(car (f x))` is the primitive applied to `(f x)`, with nothing in between.
import {
  argumentsTag,
  core,
  type Declaration,
  factsOf,
  mapSubterms,
  nodesOf,
  subterms,
  type Term,
} from "@concord/core";
import type { Clause, Expression, Expressions, Variable } from "../expression.ts";
import type { Lowering } from "./lowering.ts";
import { lowerProcedure, takes } from "./procedures.ts";
import { asTest } from "./truth.ts";

export function lowerCall(operator: Expression, operands: Expressions, lowering: Lowering): Term {
  const { span } = lowering;
  const known = operator.kind === "reference" && lowering.libraryVariable(operator.variable);
  const [first] = operands;
  const isLetcc = known && known.name === "call/cc" && !lowering.library.features.inspects;
  if (isLetcc && operands.length === 1 && first?.kind === "procedure") {
    const [clause] = first.clauses;
    if (clause && takes(clause, 1) && !takes(clause, 0) && !takes(clause, 2)) {
      const receiver = lowerProcedure({ ...first, clauses: [clause] }, false, lowering);
      return core.letccFunction(receiver.parameter, receiver.body, span);
    }
  }
  const clause = known && inlineClause(known, operands.length, lowering);
  if (clause) {
    // The library itself may pass several values as one operand. The program may not.
    const isWritten = !operator.variable.library;
    const terms = lowering.lowerEach(operands);
    return inline(
      clause,
      isWritten ? terms.map((term) => single(term, lowering)) : terms,
      lowering,
    );
  }
  const callee = lowering.lower(operator);
  const terms = lowering.lowerEach(operands);
  const packed =
    terms.length === 1
      ? single(terms[0]!, lowering)
      : core.construct(argumentsTag(terms.length), terms);
  return core.apply(callee, packed, span);
}

export const expectsOneValue = "expects 1 value";

/** Goes wrong unless `operand` gives one value. */
export function single(operand: Term, { library, span }: Lowering, place = "an argument"): Term {
  const isPlain =
    isAtom(operand) ||
    operand.kind === "lambda" ||
    (operand.kind === "operation" && !operand.operator.name.startsWith("arguments"));
  if (isPlain || !library.features.multipleValues) return operand;
  return core.primitive(
    "singleValue",
    [core.constant(`${place} ${expectsOneValue}`), operand],
    span,
  );
}

function inlineClause(
  { library }: Variable,
  count: number,
  lowering: Lowering,
): Clause | undefined {
  const value = library!.value();
  if (!(library!.inline || lowering.inLibraryData) || value.kind !== "procedure") return undefined;
  return value.clauses.find((clause) => takes(clause, count));
}

/** One of the core's lists, as one of the program's. */
export const importList = (list: Term, lowering: Lowering): Term =>
  lowering.library.features.mutablePairs
    ? core.apply(lowering.read(lowering.library.variable("%import")), list)
    : list;

export const isAtom = ({ kind }: Term): boolean => kind === "variable" || kind === "constant";

function inline(clause: Clause, operands: readonly Term[], lowering: Lowering): Term {
  const { required, optional, rest } = clause;
  const held: (Declaration & { kind: "val" })[] = [];
  const pass = (variable: Variable, operand: Term): void => {
    if (isAtom(operand)) lowering.places.set(variable, { term: operand, holds: "value" });
    else held.push({ kind: "val", name: lowering.place(variable, "value"), bound: operand });
  };
  required.forEach((variable, index) => pass(variable, operands[index]!));
  optional.forEach(({ variable, value }, index) =>
    pass(variable, operands[required.length + index] ?? lowering.lower(value)),
  );
  if (rest) {
    const others = operands.slice(required.length + optional.length);
    pass(rest, importList(core.list(others, lowering.span), lowering));
  }

  let body = lowering.lower(clause.body);
  const mentions = [...nodesOf(body)].flatMap((node) =>
    node.kind === "variable" ? node.name : [],
  );
  for (let last = held.at(-1); last; last = held.at(-1)) {
    const { name, bound } = last;
    const once = mentions.indexOf(name) === mentions.lastIndexOf(name);
    const replaced = once && replaceFirstEvaluated(body, name, bound);
    if (!replaced) break;
    body = replaced;
    held.pop();
  }
  return core.letIn(held, body, lowering.span);
}

/** Puts `value` for the variable `name`, provided that only atoms are evaluated before it. */
function replaceFirstEvaluated(term: Term, name: string, value: Term): Term | undefined {
  if (term.kind === "variable") return term.name === name ? value : undefined;
  const { evaluates, binds, delimits, captures } = factsOf(term);
  // `value` must not move under a binder or a delimiter, nor into the operand of a capture.
  if (evaluates === "none" || binds || delimits || captures) return undefined;
  const parts = subterms(term).slice(0, evaluates === "first" ? 1 : undefined);
  const index = parts.findIndex((part) =>
    part.kind === "variable" ? part.name === name : !isAtom(part),
  );
  const replaced = index < 0 ? undefined : replaceFirstEvaluated(parts[index]!, name, value);
  if (!replaced) return undefined;
  if (term.kind === "operation" && term.operator.name === "isTrue") return asTest(replaced);
  let at = 0;
  return mapSubterms(term, (part) => (at++ === index ? replaced : part));
}
