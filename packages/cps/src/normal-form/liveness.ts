// Closures and frames are flat, and hold only what they will use. So a loop that passes
// continuations around keeps none of the old ones alive.
import type { Atom, Body, Code, End, Step, Variable } from "./syntax.ts";

/** The free variables of a function's or a handler's code, which may have several entries. */
export function capturedBy(codes: readonly Code[]): Variable[] {
  const captured = new Set<Variable>();
  for (const code of codes) include(captured, code.body, code.parameters);
  return [...captured];
}

function include(live: Set<Variable>, body: Body, bound: readonly Variable[] = []): void {
  for (const variable of body.free) live.add(variable);
  for (const variable of bound) live.delete(variable);
}

function use(live: Set<Variable>, atom: Atom): void {
  if (atom.kind !== "variable") return;
  if (!atom.global) live.add(atom);
  if (atom.procedure) atom.procedure.escapes = true;
}

/** Finishes a body, from its end backwards. Notes what each `bind` keeps, and what escapes. */
export function bodyOf(steps: readonly Step[], end: End): Body {
  const free = new Set<Variable>();
  let simple = throughEnd(end, free);
  for (let index = steps.length - 1; index >= 0; index--) {
    simple = throughStep(steps[index]!, free) && simple;
  }
  return { steps, end, free, simple };
}

// These two update `live` to what is live before the node, and say whether the node is simple.

function throughEnd(end: End, live: Set<Variable>): boolean {
  switch (end.kind) {
    case "return":
    case "raise":
    case "abort":
      use(live, end.operand);
      return end.kind === "return";
    case "jump":
      for (const operand of end.operands) use(live, operand);
      return false;
    case "call":
      if (!end.procedure.variable.global) live.add(end.procedure.variable);
      for (const operand of end.operands) use(live, operand);
      return false;
    case "apply":
    case "throw":
      use(live, end.operator);
      use(live, end.operand);
      return false;
    case "if":
      use(live, end.test);
      include(live, end.consequent);
      include(live, end.alternative);
      return end.consequent.simple && end.alternative.simple;
    case "case":
      use(live, end.subject);
      for (const { body, parameters } of end.arms) include(live, body, parameters);
      if (end.otherwise) include(live, end.otherwise);
      return end.arms.every(({ body }) => body.simple) && (end.otherwise?.simple ?? true);
  }
}

function throughStep(step: Step, live: Set<Variable>): boolean {
  switch (step.kind) {
    case "operate":
    case "request":
      live.delete(step.variable);
      for (const operand of step.operands) use(live, operand);
      return true;
    case "closures":
      for (const { captured } of step.procedures) for (const each of captured) live.add(each);
      for (const { variable } of step.procedures) live.delete(variable);
      return true;
    case "bind":
      live.delete(step.variable);
      if (!step.body.simple) step.live = [...live];
      include(live, step.body);
      return step.body.simple;
    case "capture":
      live.delete(step.variable);
      if (step.removes) step.live = [...live];
      if (step.at) use(live, step.at.tag);
      return false;
    case "enclose":
      for (const operand of step.operands) use(live, operand);
      return false;
    case "handle":
      for (const variable of step.live) live.add(variable);
      return false;
    case "delimit":
      return false;
  }
}
