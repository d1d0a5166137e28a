// A traced run has no code in direct style, and reports each call and control operator.
import {
  type ControlEvent,
  type Field,
  type Host,
  sketchTerm,
  sketchValue,
  type StackEntry,
  type Value,
} from "@concord/core";
import type { Atom, Bind, End, Handle, Step, Variable } from "../normal-form/syntax.ts";
import type { Linkage } from "./linkage.ts";
import type { Frame, Runtime, Trail } from "./runtime.ts";
import type { Statements } from "./statements.ts";

type Reported = Exclude<Step | End, { kind: "operate" | "closures" | "bind" | "if" | "case" }>;

const entriesInView = 24;

export class Tracer {
  private readonly frames = new Map<string, Bind | Handle>();

  constructor(
    private readonly link: Linkage,
    private readonly runtime: Runtime,
    private readonly host: Host,
  ) {}

  nameFrame(name: string, step: Bind | Handle): void {
    this.frames.set(name, step);
  }

  /** Writes the statement that reports a node. A value for a `target` goes to no continuation. */
  writeReport(out: Statements, node: Step | End, target?: Variable): void {
    if (!isReported(node) || (node.kind === "return" && target)) return;
    const report = (k: Frame, values: Value[]): void => this.report(node, k, values);
    out.line(`${this.link.constant(report)}(k, [${this.link.atoms(atomsOf(node)).join(", ")}]);`);
  }

  private report(node: Reported, k: Frame, values: readonly Value[]): void {
    const resumes = node.kind === "apply" && this.runtime.isCaptured(values[0]);
    const rule = resumes ? "resume" : ruleOf(node);
    this.host.step();
    this.host.observe?.({
      rule,
      span: node.span,
      event: resumes ? "resume" : events[node.kind],
      view: () => ({
        fields: [describe(node, values)],
        stack: this.stack(k, node.kind === "capture"),
      }),
    });
  }

  private stack(k: Frame, captures: boolean): StackEntry[] {
    const entries: StackEntry[] = [];
    let captured = captures;
    for (const [kind, text] of this.continuation(k)) {
      if (kind === "delimiter") captured = false;
      if (entries.length === entriesInView)
        return [...entries, { kind: "elided", text: "…", captured }];
      entries.push({ kind, text, captured });
    }
    return entries;
  }

  private *continuation(k: Frame): Generator<[StackEntry["kind"], string]> {
    const { trail, meta: outer } = this.runtime;
    for (let meta: typeof outer = { k, trail, outer }; meta; meta = meta.outer) {
      yield* this.waiting(meta.k);
      const pending: Trail[] = [meta.trail];
      while (pending.length > 0) {
        const first = pending.pop();
        if (!first) continue;
        pending.push(first.outer, first.inner);
        if (first.handler) yield ["handler", this.describeFrame(first.handler)];
        if (first.k) yield* this.waiting(first.k);
      }
      yield ["delimiter", "prompt"];
    }
  }

  private *waiting(k: Frame): Generator<["frame", string]> {
    for (; k.next; k = k.next) yield ["frame", this.describeFrame(k)];
  }

  private describeFrame({ code }: Frame): string {
    const { source } = this.frames.get(code.name)!;
    if (source.kind === "handle")
      return `handle ${source.name} => ${sketchTerm(source.handler, 50)}`;
    return `after ${sketchTerm(source, 50)}`;
  }
}

/** The nodes that a trace reports, and the control event that each is. */
const events: Record<Reported["kind"], ControlEvent | undefined> = {
  capture: "capture",
  throw: "resume",
  raise: "raise",
  abort: "escape",
  call: undefined,
  apply: undefined,
  return: undefined,
  handle: undefined,
  delimit: undefined,
};

const isReported = (node: Step | End): node is Reported => node.kind in events;

function ruleOf(node: Reported): string {
  if (node.kind === "capture") return node.removes ? node.as : "letcc";
  if (node.kind === "delimit") return "prompt";
  return node.kind === "apply" ? "call" : node.kind;
}

function atomsOf(node: Reported): readonly Atom[] {
  if (node.kind === "call") return node.operands;
  if ("operator" in node) return [node.operator, node.operand];
  return "operand" in node ? [node.operand] : [];
}

/** The name that the program gave something, unless it gave none. */
const nameOf = (atom: Atom): string | undefined =>
  atom.kind === "variable" && /^[^\0]/.test(atom.name) ? atom.name : undefined;

/** The call as it stands in continuation-passing style, where `κ` is the continuation shown. */
function describe(node: Reported, values: readonly Value[]): Field {
  const shown = values.map((value) => sketchValue(value));
  const call = (text: string): Field => ({ name: "call", text });
  switch (node.kind) {
    case "call":
      return call(`${nameOf(node.procedure.variable) ?? "fn"} (${[...shown, "κ"].join(", ")})`);
    case "apply":
      return call(`${nameOf(node.operator) ?? shown[0]} (${shown[1]}, κ)`);
    case "throw":
      return call(`${nameOf(node.operator) ?? shown[0]} (${shown[1]})`);
    case "return":
      return call(`κ (${shown[0]})`);
    case "raise":
    case "abort":
      return call(`${node.kind} (${shown[0]})`);
    case "capture":
      return call(`${nameOf(node.variable) ?? "k"} = ${ruleOf(node)} (κ)`);
    case "handle":
    case "delimit":
      return call(`${ruleOf(node)} (κ)`);
  }
}
