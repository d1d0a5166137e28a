// A program as JavaScript: a flat list of functions, none inside another. In them, `m` is the
// runtime, `g` the global variables, `k` the frames, and `s` the function's own closure or frame.
import type { NormalProgram } from "../normal-form/normalise.ts";
import type { Bind, Body, Code, Handle, Procedure, Variable } from "../normal-form/syntax.ts";
import { isDirect } from "./direct-style.ts";
import type { Linkage } from "./linkage.ts";
import { closureLayout, frameLayout, heldBy } from "./records.ts";
import { Statements } from "./statements.ts";
import type { Tracer } from "./tracer.ts";

/** Each function is written when something first asks for its name. */
export class Unit {
  private readonly named = new Set<string>();
  private readonly unwritten: (() => string)[] = [];

  constructor(
    readonly link: Linkage,
    /** The procedures to write in direct style. */
    readonly direct: ReadonlySet<Procedure>,
    readonly tracer?: Tracer,
  ) {}

  /** The body of a function of `m`, `g`, `deep` and the constants `c`, which returns `result`. */
  text(result: string): string {
    let functions = "";
    for (let write = this.unwritten.pop(); write; write = this.unwritten.pop())
      functions += write();
    const constants = [...this.link.constants.values()].map((name, at) => `,${name}=c[${at}]`);
    return `"use strict";var done=m.done${constants.join("")};\n${functions}return ${result};`;
  }

  isDirect(body: Body): boolean {
    return isDirect(body, (callee) => this.direct.has(callee));
  }

  main({ body }: NormalProgram): string {
    return this.request("main", () => this.passing("main", ["k"], () => "", body));
  }

  /** It takes its closure unless it is global, its arguments, and then `k` or the stack left. */
  procedure(procedure: Procedure): string {
    const name = `p${procedure.variable.id}`;
    return this.request(name, () => {
      const { variable, parameters, body } = procedure;
      const names = this.names(variable.global ? parameters : [variable, ...parameters]);
      const loads = loadClosure(procedure, body);
      if (this.direct.has(procedure)) return this.returning(name, names, loads, procedure);
      return this.passing(name, [...names, "k"], loads, body);
    });
  }

  /** The code in a closure. It takes the closure, one operand and `k`. */
  entry(procedure: Procedure): string {
    const { variable, entry, span } = procedure;
    if (!entry && !variable.global && !this.direct.has(procedure)) return this.procedure(procedure);
    const name = `e${variable.id}`;
    return this.request(name, () => {
      const operands = procedure.parameters;
      const call = { kind: "call", span, procedure, operands } as const;
      const { parameters, body }: Code =
        entry ??
        (this.direct.has(procedure)
          ? { parameters: operands, body: { steps: [], end: call, free: new Set(), simple: false } }
          : procedure);
      const names = [`v${variable.id}`, ...this.names(parameters), "k"];
      return this.passing(name, names, loadClosure(procedure, body), body);
    });
  }

  /** The code in a frame: that of `body`, from the step `from` on. */
  frame(step: Bind | Handle, body: Body, from: number): string {
    const { variable, live } = step;
    const name = `k${variable.id}`;
    this.tracer?.nameFrame(name, step);
    return this.request(name, () => {
      const value = `v${variable.id}`;
      const store = variable.global ? `${this.link.atom(variable)}=${value};` : "";
      const start: Start = (statements) =>
        `let k=s.next;${statements.load("s", frameLayout(live.length), live)}${store}`;
      return this.passing(name, ["s", value], start, body, from);
    });
  }

  private request(name: string, write: () => string): string {
    if (!this.named.has(name)) this.unwritten.push(write);
    this.named.add(name);
    return name;
  }

  private names(variables: readonly Variable[]): string[] {
    return variables.map((variable) => this.link.atom(variable));
  }

  /** A function in continuation-passing style. It leaves by a call, until the stack is full. */
  private passing(name: string, names: string[], start: Start, body: Body, from = 0): string {
    const statements = new Statements(this, undefined);
    const text = start(statements) + statements.body(body, from);
    const suspend = `return m.suspend(${name},[${names.join()}]);`;
    const check = `if((m.room-=${statements.stackCost})<0)${suspend}`;
    return `function ${name}(${names.join()}){${check}${statements.finish()}${text}}\n`;
  }

  /** A function in direct style. When the stack left, `d`, runs out, `deep` goes on in CPS. */
  private returning(name: string, names: string[], start: Start, procedure: Procedure): string {
    const statements = new Statements(this, procedure);
    const loads = start(statements);
    const once = `if(--m.fuel<0)m.count();${statements.body(procedure.body, 0)}`;
    const text = loads + (statements.loops ? `again:for(;;){${once}}` : once);
    const deep = `return deep(${procedure.variable.id},[${names.join()}]);`;
    const check = statements.calls ? `if((d-=${statements.stackCost})<0)${deep}` : "";
    return `function ${name}(${[...names, "d"].join()}){${check}${statements.finish()}${text}}\n`;
  }
}

/** Writes what a function does before its body. */
type Start = (statements: Statements) => string;

const loadClosure =
  (procedure: Procedure, { free }: Body): Start =>
  (statements) =>
    statements.load(`v${procedure.variable.id}`, closureLayout, heldBy(procedure), free);
