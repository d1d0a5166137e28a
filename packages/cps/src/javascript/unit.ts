// A program as JavaScript: a flat list of functions, none inside another. A function in CPS takes
// its frames `k` last. One in direct style takes `room`, the stack that is left, and returns its
// value, or `undefined` if it has raised `runtime.packet`.
import type { NormalProgram } from "../normal-form/normalise.ts";
import type { Bind, Body, Capture, Code, Handle, Procedure } from "../normal-form/syntax.ts";
import { type Linkage, localName } from "./linkage.ts";
import { frameLayout } from "./records.ts";
import { Statements } from "./statements.ts";
import type { Tracer } from "./tracer.ts";

/** Each function is written when something first asks for its name. */
export class Unit {
  private readonly named = new Set<string>();
  private readonly unwritten: (() => string)[] = [];

  constructor(
    private readonly link: Linkage,
    /** The procedures to write in direct style. */
    readonly direct: ReadonlySet<Procedure>,
    /** If not, a capture need only take the frames and the trail. */
    readonly hasMarks: boolean,
    readonly tracer?: Tracer,
  ) {}

  /** The body of a function of `runtime`, `globals`, `deep` and `constants`. */
  text(result: string): string {
    let functions = "";
    while (this.unwritten.length > 0) functions += this.unwritten.pop()!();
    const names = [...this.link.constants.values()];
    const constants = names.map((name, index) => `var ${name} = constants[${index}];\n`).join("");
    return `"use strict";\nvar done = runtime.done;\n${constants}${functions}return ${result};`;
  }

  /** An expression. Its parentheses tell the host to compile it at once, which saves a parse. */
  main({ body }: NormalProgram): string {
    return `(${this.passing("main", ["k"], (out) => out.body(body))})`;
  }

  /** It takes its closure unless it is global, its arguments, and then `k` or `room`. */
  procedure(procedure: Procedure): string {
    const { variable, parameters, body } = procedure;
    return this.request(`procedure${variable.id}`, (name) => {
      const names = (variable.global ? parameters : [variable, ...parameters]).map(localName);
      if (this.direct.has(procedure)) return this.returning(name, names, procedure);
      return this.passing(name, [...names, "k"], (out) => out.enter(procedure, body));
    });
  }

  /** The code in a closure. It takes the closure, one operand and `k`. */
  entry(procedure: Procedure): string {
    const { variable, entry } = procedure;
    const direct = this.direct.has(procedure);
    if (!entry && !variable.global && !direct) return this.procedure(procedure);
    return this.request(`entry${variable.id}`, (name) => {
      const { parameters, body } = entry ?? (direct ? callOf(procedure) : procedure);
      const names = [variable, ...parameters].map(localName);
      return this.passing(name, [...names, "k"], (out) => out.enter(procedure, body));
    });
  }

  /** The code in a frame: that of `body`, from the step `from` on. */
  frame(step: Bind | Handle | Capture, body: Body, from: number): string {
    const { variable, live } = step;
    const name = `frame${variable.id}`;
    const write = (out: Statements): void => {
      out.line("let k = frame.next;");
      out.load("frame", frameLayout(live.length), live);
      if (variable.global) out.line(`${this.link.atom(variable)} = ${localName(variable)};`);
      out.body(body, undefined, from);
    };
    if (step.kind !== "capture") this.tracer?.nameFrame(name, step);
    return this.request(name, () => this.passing(name, ["frame", localName(variable)], write));
  }

  /** A function in continuation-passing style. It leaves by a call, until the stack is full. */
  private passing(name: string, names: string[], write: (out: Statements) => void): string {
    const out = new Statements(this, this.link);
    write(out);
    const suspend = `return runtime.suspend(${name}, [${names.join(", ")}]);`;
    const check = `  runtime.room -= ${out.stackCost};\n  if (runtime.room < 0) ${suspend}\n`;
    return this.declaration(name, names, check, out);
  }

  /** A function in direct style. When its room runs out, `deep` goes on in CPS. */
  private returning(name: string, names: string[], procedure: Procedure): string {
    const out = new Statements(this, this.link, procedure);
    out.enter(procedure, procedure.body);
    const deep = `return deep(${procedure.variable.id}, [${names.join(", ")}]);`;
    const check = out.calls ? `  room -= ${out.stackCost};\n  if (room < 0) ${deep}\n` : "";
    return this.declaration(name, [...names, "room"], check, out);
  }

  private declaration(name: string, names: string[], check: string, out: Statements): string {
    const { spilled } = this.link;
    let text = `function ${name}(${names.join(", ")}) {\n${check}`;
    if (out.calls) text += "  let result;\n";
    if (spilled.size > 0) text += `  const spilled = Array(${spilled.size});\n`;
    spilled.clear();
    return `${text}${out.text}}\n`;
  }

  private request(name: string, write: (name: string) => string): string {
    if (!this.named.has(name)) this.unwritten.push(() => write(name));
    this.named.add(name);
    return name;
  }
}

/** Code that passes its parameters on to the procedure. */
function callOf(procedure: Procedure): Code {
  const { parameters, span } = procedure;
  const end = { kind: "call", span, procedure, operands: parameters } as const;
  return { parameters, body: { steps: [], end, free: new Set(), simple: false } };
}
