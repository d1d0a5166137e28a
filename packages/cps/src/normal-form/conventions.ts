// Uncurrying. A named function of several arguments is split in two: the procedure takes them all
// at once, and its entry takes the one operand that an unknown caller passes.
import { type Apply, core, fieldsOf, type Lambda, type Tag, type Term } from "@concord/core";
import { temporary } from "../regroup.ts";
import type { Convention } from "./syntax.ts";

export const plain: Convention = { kind: "plain" };

const mostArguments = 16;

/** Tuples, records and Scheme's argument lists: no program can tell two equal ones apart. */
const packsArguments = (tag: Tag): boolean =>
  tag.arity <= mostArguments && (tag.labels !== undefined || tag.name === "arguments");

export interface Split {
  readonly convention: Convention;
  readonly parameters: readonly string[];
  readonly body: Term;
  /** The name of the packed operand, which `body` may use as a whole too. */
  readonly whole?: string;
  /** It calls the procedure by the name `itself`. */
  readonly entry?: Lambda;
}

export const itself = temporary("itself");

export const unsplit = ({ parameter, body }: Lambda): Split => ({
  convention: plain,
  parameters: [parameter],
  body,
});

export function split(lambda: Lambda): Split {
  const { parameter, body, span } = lambda;
  if (body.kind === "lambda") return splitCurried(lambda);
  if (body.kind !== "case" || body.subject.kind !== "variable") return unsplit(lambda);
  const [arm, ...others] = body.arms;
  if (body.subject.name !== parameter || !arm || others.length > 0 || !packsArguments(arm.tag)) {
    return unsplit(lambda);
  }
  const names = arm.names.map((_, index) => temporary(index));
  const packed = core.operation(arm.tag, variables(names));
  const arms = [{ tag: arm.tag, names, body: core.apply(core.variable(itself), packed, span) }];
  return {
    convention: { kind: "packed", tag: arm.tag },
    parameters: arm.names,
    body: arm.body,
    whole: parameter,
    entry: { ...lambda, body: { ...body, arms } },
  };
}

const variables = (names: readonly string[]): Term[] => names.map((name) => core.variable(name));

function splitCurried(lambda: Lambda): Split {
  const parameters: string[] = [];
  let body: Term = lambda;
  for (; body.kind === "lambda" && parameters.length < mostArguments; body = body.body) {
    parameters.push(body.parameter);
  }
  const names = parameters.map((_, index) => temporary(index));
  const call = variables(names).reduce(
    (operator, operand) => core.apply(operator, operand, lambda.span),
    core.variable(itself),
  );
  const entry = names.reduceRight((inner, name) => core.lambda(name, inner, lambda.span), call);
  const convention: Convention = { kind: "curried", count: names.length };
  return { convention, parameters, body, entry: entry as Lambda };
}

/** The variable at the head of `f a b`, and the operands. */
export function spineOf(term: Apply): { name: string; operands: Term[] } | undefined {
  const operands: Term[] = [];
  let head: Term = term;
  for (; head.kind === "apply" && operands.length < mostArguments; head = head.operator) {
    operands.unshift(head.operand);
  }
  return head.kind === "variable" ? { name: head.name, operands } : undefined;
}

/** The arguments that these operands amount to, if they are exactly what the convention takes. */
export function argumentsFor(
  convention: Convention,
  operands: readonly Term[],
): readonly Term[] | undefined {
  if (operands.length !== (convention.kind === "curried" ? convention.count : 1)) return undefined;
  if (convention.kind !== "packed") return operands;
  const operand = operands[0]!;
  if (operand.kind === "operation" && operand.operator === convention.tag) return operand.operands;
  const fields = operand.kind === "constant" ? fieldsOf(operand.value, convention.tag) : undefined;
  return fields?.map((field) => core.constant(field));
}
