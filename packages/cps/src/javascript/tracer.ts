// A traced run has no code in direct style, and reports each call and control operator.
import {
  type ControlEvent,
  defaultTag,
  type Host,
  sketchTerm,
  sketchValue,
  type Span,
  type StackEntry,
  type StepView,
  type Value,
} from "@concord/core";
import type { Atom, Bind, End, Handle, Step, Variable } from "../normal-form/syntax.ts";
import type { Frame, Mark, Trail } from "./continuation.ts";
import type { Linkage } from "./linkage.ts";
import type { Runtime } from "./runtime.ts";
import type { Statements } from "./statements.ts";

type Reported = Exclude<Step | End, { kind: "operate" | "closures" | "bind" | "if" | "case" }>;

const entriesInView = 24;

/** An entry of the stack, and its tag if it is a delimiter. */
type Entry = [kind: StackEntry["kind"], text: string, tag?: symbol];

export class Tracer {
  private readonly frames = new Map<string, Bind | Handle>();
  /** Tags and keys are numbered as they are first used, so that a reader can tell them apart. */
  private readonly labels = new Map<Value, string>([[defaultTag, "defaultTag"]]);

  constructor(
    private readonly link: Linkage,
    private readonly runtime: Runtime,
    private readonly host: Host,
  ) {
    runtime.report = (rule, operands, k) => {
      const text = (): string => callOf(rule, [...this.show(operands), "κ"]);
      this.observe(rule, link.spans[runtime.place], undefined, text, k);
    };
  }

  nameFrame(name: string, step: Bind | Handle): void {
    this.frames.set(name, step);
  }

  /** Writes the statement that reports a node. A value for a `target` goes to no continuation. */
  writeReport(out: Statements, node: Step | End, target?: Variable): void {
    if (!isReported(node) || (node.kind === "return" && target)) return;
    if (node.kind === "request" && node.operator === "newWind") return;
    const report = (k: Frame, values: Value[]): void => this.report(node, k, values);
    out.line(`${this.link.constant(report)}(k, [${this.link.atoms(atomsOf(node)).join(", ")}]);`);
  }

  private report(node: Reported, k: Frame, values: readonly Value[]): void {
    const [first] = values;
    if (node.kind === "enclose" && typeof first === "symbol" && !this.labels.has(first)) {
      this.labels.set(first, `${sketchValue(first)}${this.labels.size}`);
    }
    const text = (): string => describe(node, this.show(values));
    if (node.kind === "apply" && this.runtime.isCaptured(first)) {
      return this.observe("resume", node.span, "resume", text, k);
    }
    const event =
      node.kind === "jump" && node.operator === "throwWith" ? "resume" : events[node.kind];
    const isSilent = node.kind === "jump" && node.endsCapture;
    const upTo = node.kind === "capture" ? (first ?? defaultTag) : undefined;
    this.observe(ruleOf(node), node.span, isSilent ? undefined : event, text, k, upTo);
  }

  /** `upTo` is the tag at which the step captures, if it does. */
  private observe(
    rule: string,
    span: Span | undefined,
    event: ControlEvent | undefined,
    text: () => string,
    k: Frame,
    upTo?: Value,
  ): void {
    const view = (): StepView => ({
      fields: [{ name: "call", text: text() }],
      stack: this.stack(k, upTo),
    });
    this.host.step();
    this.host.observe?.({ rule, span, event, view });
  }

  private show(values: readonly Value[]): string[] {
    return values.map((value) => this.labels.get(value) ?? sketchValue(value));
  }

  private stack(k: Frame, upTo: Value | undefined): StackEntry[] {
    const entries: StackEntry[] = [];
    let captured = upTo !== undefined;
    for (const [kind, text, tag] of this.continuation(k)) {
      if (tag === upTo) captured = false;
      if (entries.length === entriesInView)
        return [...entries, { kind: "elided", text: "…", captured }];
      entries.push({ kind, text, captured });
    }
    return entries;
  }

  private *continuation(k: Frame): Generator<Entry> {
    yield* this.inside(k, this.runtime.trail);
    for (let { meta } = this.runtime; meta; meta = meta.outer) {
      yield this.describeMark(meta.mark);
      yield* this.inside(meta.k, meta.trail);
    }
    yield ["delimiter", "prompt", defaultTag];
  }

  /** What lies inside a mark. */
  private *inside(k: Frame, trail: Trail): Generator<Entry> {
    yield* this.waiting(k);
    const pending = [trail];
    while (pending.length > 0) {
      const first = pending.pop();
      if (!first) continue;
      pending.push(first.outer, first.inner);
      if (!first.k) continue;
      if (first.handler) yield ["handler", this.describeFrame(first.handler)];
      if (first.key)
        yield ["binding", `binding ${this.show([first.key, first.value!]).join(" = ")}`];
      yield* this.waiting(first.k);
    }
  }

  private describeMark(mark: Mark): Entry {
    if (mark.tag === undefined) return ["wind", "wind"];
    const { tag, operator } = mark;
    const isPlain = tag === defaultTag && operator === "promptAt";
    return ["delimiter", isPlain ? "prompt" : `${operator} ${this.labels.get(tag)}`, tag];
  }

  private *waiting(k: Frame): Generator<Entry> {
    for (; k.next; k = k.next) yield ["frame", this.describeFrame(k)];
  }

  private describeFrame({ code, purpose }: Frame): string {
    if (purpose) return purpose;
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
  jump: "escape",
  enclose: undefined,
  request: undefined,
  call: undefined,
  apply: undefined,
  return: undefined,
  handle: undefined,
  delimit: undefined,
};

const isReported = (node: Step | End): node is Reported => node.kind in events;

function ruleOf(node: Reported): string {
  if (node.kind === "capture") return node.at?.operator ?? (node.removes ? node.as : "letcc");
  if (node.kind === "enclose" || node.kind === "request" || node.kind === "jump")
    return node.operator;
  if (node.kind === "delimit") return "prompt";
  return node.kind === "apply" ? "call" : node.kind;
}

function atomsOf(node: Reported): readonly Atom[] {
  if (node.kind === "capture") return node.at ? [node.at.tag] : [];
  // A wind is not a value of the program.
  if (node.kind === "enclose" && node.operator === "dynamicWind") return [];
  if ("operands" in node) return node.operands;
  if ("operator" in node) return [node.operator, node.operand];
  return "operand" in node ? [node.operand] : [];
}

/** The name that the program gave something, unless it gave none. */
const nameOf = (atom: Atom): string | undefined =>
  atom.kind === "variable" && /^[^\0]/.test(atom.name) ? atom.name : undefined;

const callOf = (callee: string, operands: readonly string[]): string =>
  `${callee} (${operands.join(", ")})`;

/** The call as it stands in continuation-passing style, where `κ` is the continuation shown. */
function describe(node: Reported, shown: readonly string[]): string {
  switch (node.kind) {
    case "call":
      return callOf(nameOf(node.procedure.variable) ?? "fn", [...shown, "κ"]);
    case "apply":
      return callOf(nameOf(node.operator) ?? shown[0]!, [shown[1]!, "κ"]);
    case "throw":
      return callOf(nameOf(node.operator) ?? shown[0]!, [shown[1]!]);
    case "return":
      return callOf("κ", shown);
    case "raise":
    case "abort":
    case "jump":
    case "request":
      return callOf(ruleOf(node), shown);
    case "capture":
      return `${nameOf(node.variable) ?? "k"} = ${callOf(ruleOf(node), [...shown, "κ"])}`;
    case "handle":
    case "delimit":
    case "enclose":
      return callOf(ruleOf(node), [...shown, "κ"]);
  }
}
