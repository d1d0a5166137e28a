// Tells which of the hard cases of control a run of a term reaches, by watching the machine.
import { machine } from "@concord/abstract-machine";
import {
  core,
  execute,
  mapSubterms,
  showValue,
  type Step,
  type Term,
  type Value,
} from "@concord/core";
import { positionsOf } from "../../src/generators/binders.ts";

/** Makes every capture print when it is reached, and again each time that it returns. */
function announceCaptures(root: Term): Term {
  let sites = 0;
  return (function visit(original: Term): Term {
    const term = mapSubterms(original, visit);
    if (term.kind !== "letcc" && term.kind !== "shift" && term.kind !== "control") return term;
    const site = `${term.kind} ${sites++}`;
    const say = (text: string) => core.val("_", core.effect("print", [core.constant(text)]));
    const steps = [say(`+${site}`), core.val("result", term), say(`-${site}`)];
    return core.letIn(steps, core.variable("result"));
  })(root);
}

export function hardCasesOf(term: Term): Set<string> {
  const cases = new Set<string>();
  const rules = new Set<string>();

  function observe({ rule, event, view }: Step): void {
    rules.add(rule);
    if (event === "resume") cases.add("resumption");
    if (event !== "capture" && rule !== "o-throw" && rule !== "o-operate") return;
    const { stack = [] } = view();
    const handlers = stack.filter(({ kind }) => kind === "handler");
    if (handlers.some(({ captured }) => captured)) cases.add("handler around a capture");
    if (rule === "o-throw" && handlers.length > 0) cases.add("handler around a throw");
    if (stack.filter(({ kind }) => kind === "delimiter").length > 2) cases.add("nested delimiters");
  }
  const { status } = execute(machine, term, { fuel: 3000, observe });
  cases.add(status);
  if (rules.has("o-shift") && rules.has("o-control")) cases.add("mixed operators");
  if (rules.has("o-catch")) cases.add("caught exception");

  const pending = new Map<string, number>();
  function write(text: string): void {
    const [, sign, kind, site] = /^([+-])(\w+) (\d+)$/.exec(text) ?? [];
    if (site === undefined) return;
    pending.set(site, (pending.get(site) ?? 0) + (sign === "+" ? 1 : -1));
    if (pending.get(site)! >= 0) return;
    cases.add(kind === "letcc" ? "re-entry" : "multi-shot resumption");
  }
  execute(machine, announceCaptures(term), { fuel: 3000, write });
  execute(machine, watchOperands(term, cases), { fuel: 3000 });

  for (const { scope } of positionsOf(term)) {
    const names = scope().filter((name) => name !== "_" && name !== "packet");
    if (new Set(names).size < names.length) cases.add("shadowing");
  }
  return cases;
}

/** Notes each continuation that is put in a ref or in data. */
function watchOperands(original: Term, cases: Set<string>): Term {
  const term = mapSubterms(original, (subterm) => watchOperands(subterm, cases));
  if (term.kind !== "operation") return term;
  const { operator, operands } = term;
  if (operator.kind !== "tag" && operator.name !== "assign") return term;
  const apply = (value: Value): Value => {
    const place = operator.kind === "tag" ? "data" : "a ref";
    if (/\bcont\b/.test(showValue(value))) cases.add(`continuation in ${place}`);
    return value;
  };
  const probe = { kind: "primitive", name: "probe", arity: 1, readsStore: true, apply } as const;
  const watched = operands.map((operand, index) =>
    operator.kind === "tag" || index === 1 ? core.operation(probe, [operand]) : operand,
  );
  return core.operation(operator, watched);
}
