// The statements of one JavaScript function. This is where continuations are made: at a `bind` that
// may need one, the function pushes a frame, and the remaining steps become that frame's code.
import { expected, sketchValue, type Value, Wrong } from "@concord/core";
import type * as Normal from "../normal-form/syntax.ts";
import type { Atom, Body, End, Procedure, Step, Variable } from "../normal-form/syntax.ts";
import type { Linkage } from "./linkage.ts";
import { operation } from "./operations.ts";
import { closureLayout, fill, frameLayout, heldBy, type Layout, slot } from "./records.ts";
import { Closure } from "./runtime.ts";
import type { Unit } from "./unit.ts";

/** How many calls in direct style may be on the host's stack. */
const directRoom = 700;

/** A function keeps any further variables in the array `w`, so that its stack frame is bounded. */
const mostLocals = 500;

const notAFunction = (value: Value): never => expected("a function", value);
const notABoolean = (value: Value): never => expected("a boolean", value);
const noArm = (value: Value): never => {
  throw new Wrong(`no case applies to ${sketchValue(value)}`);
};

/** A `target` is the variable of an enclosing `bind` that needs no frame, and is a labelled block. */
type Target = Variable | undefined;

export class Statements {
  /** Whether it calls a procedure in direct style. */
  calls = false;
  /** Whether it jumps back to its start. */
  loops = false;
  private locals = 0;
  private readonly link: Linkage;

  constructor(
    private readonly unit: Unit,
    /** The procedure being written, if it is in direct style. */
    private readonly direct: Procedure | undefined,
  ) {
    this.link = unit.link;
  }

  /** No path through the text runs past its end. */
  body(body: Body, from: number, target?: Target): string {
    let text = "";
    for (let index = from; index < body.steps.length; index++) {
      const step = body.steps[index]!;
      if (step.kind === "bind" && !this.direct && !this.unit.isDirect(step.body)) {
        return `${text}k=${this.frame(step, body, index + 1)};${this.body(step.body, 0)}`;
      }
      text += this.step(step);
    }
    return text + (this.unit.tracer?.before(body.end, target) ?? "") + this.end(body.end, target);
  }

  private atoms(atoms: readonly Atom[]): string[] {
    return atoms.map((atom) => this.link.atom(atom));
  }

  define(variable: Variable, value: string): string {
    const { spilled } = this.link;
    if (!variable.global && this.locals < mostLocals) {
      this.locals++;
      return `let v${variable.id}=${value};`;
    }
    if (!variable.global) spilled.set(variable, `w[${spilled.size}]`);
    return `${this.link.atom(variable)}=${value};`;
  }

  /** Copies variables out of a closure or a frame. */
  load(record: string, layout: Layout, held: readonly Variable[], used?: Body["free"]): string {
    let text = "";
    held.forEach((variable, index) => {
      if (used && !used.has(variable)) return;
      text += this.define(variable, `${record}.${slot(layout, index, held.length)}`);
    });
    return text;
  }

  /** Ends the function, and declares its scratch variables. */
  finish(): string {
    const { size } = this.link.spilled;
    if (size === 0) return "let t;";
    this.link.spilled.clear();
    return `let t,w=Array(${size});`;
  }

  /** A function with many variables takes the stack of several ordinary ones. */
  get stackCost(): number {
    return 1 + Math.floor(this.locals / 32);
  }

  private frame(step: Normal.Bind | Normal.Handle, body: Body, from: number): string {
    const layout = frameLayout(step.live.length);
    const fields = fill(layout, this.atoms(step.live)).map((value, at) => `${layout[at]}:${value}`);
    return `{code:${this.unit.frame(step, body, from)},next:k,${fields.join()}}`;
  }

  private step(step: Step): string {
    const report = this.unit.tracer?.before(step) ?? "";
    switch (step.kind) {
      case "operate":
        return this.define(step.variable, operation(step, this.link));
      case "closures":
        return this.closures(step.procedures);
      case "bind": {
        const { id, global } = step.variable;
        const declaration = global ? "" : this.define(step.variable, "void 0");
        return `${declaration}b${id}:{${this.body(step.body, 0, step.variable)}}`;
      }
      case "capture": {
        const removes = step.as === "control" || step.as === "shift";
        return report + this.define(step.variable, `m.${step.as}(k)`) + (removes ? "k=done;" : "");
      }
      case "handle":
        return `${report}m.handle(k,${this.frame(step, step.body, 0)});k=done;`;
      case "delimit":
        return `${report}m.delimit(k);k=done;`;
    }
  }

  /** A closure that holds a later one of its group gets it once all have been made. */
  private closures(procedures: readonly Procedure[]): string {
    const unmade = new Set(procedures.map(({ variable }) => variable));
    const knots: (() => string)[] = [];
    let text = "";
    for (const procedure of procedures) {
      const { variable, escapes } = procedure;
      if (variable.global && !escapes) continue;
      const held = heldBy(procedure).map((each, index, { length }) => {
        if (!unmade.has(each)) return this.link.atom(each);
        const field = slot(closureLayout, index, length);
        knots.push(() => `${this.link.atom(variable)}.${field}=${this.link.atom(each)};`);
        return "0";
      });
      const fields = [escapes ? this.unit.entry(procedure) : "null", ...fill(closureLayout, held)];
      text += this.define(variable, `new ${this.link.constant(Closure)}(${fields.join()})`);
      unmade.delete(variable);
    }
    return text + knots.map((tie) => tie()).join("");
  }

  private give(value: string, target: Target): string {
    if (target) return `${this.link.atom(target)}=${value};break b${target.id};`;
    return this.direct ? `return ${value};` : `return k.code(k,${value});`;
  }

  private end(end: End, target: Target): string {
    const { link } = this;
    switch (end.kind) {
      case "return":
        return this.give(link.atom(end.operand), target);
      case "raise":
        if (this.direct) return `m.packet=${link.atom(end.operand)};return;`;
        return `return m.raise(${link.atom(end.operand)});`;
      case "abort":
        return `return m.abort(${link.atom(end.operand)});`;
      case "throw":
        return `${link.place(end.span)};return m.throw(${link.atom(end.operator)},${link.atom(end.operand)});`;
      case "apply": {
        const [f, x] = [link.atom(end.operator), link.atom(end.operand)];
        const wrong = link.fallible(end.span, notAFunction, [f]);
        return `return ${f} instanceof ${link.constant(Closure)}?${f}.code(${f},${x},k):${wrong};`;
      }
      case "call":
        return this.call(end, target);
      case "if": {
        const test = link.atom(end.test);
        const consequent = this.body(end.consequent, 0, target);
        const check = `if(${test}!==false)${link.fallible(end.span, notABoolean, [test])};`;
        return `if(${test}===true){${consequent}}${check}${this.body(end.alternative, 0, target)}`;
      }
      case "case":
        return this.caseOf(end, target);
    }
  }

  private call({ procedure, operands }: Normal.Call, target: Target): string {
    if (procedure === this.direct && !target) return this.loop(procedure.parameters, operands);
    const { variable } = procedure;
    const values = this.atoms(variable.global ? operands : [variable, ...operands]);
    const call = (last: string | number): string =>
      `${this.unit.procedure(procedure)}(${[...values, last].join()})`;
    if (!this.unit.direct.has(procedure)) return `return ${call("k")};`;
    this.calls = true;
    if (this.direct && !target) return `return ${call("d")};`;
    const raised = this.direct ? "return;" : "return m.raise(m.packet);";
    return `if((t=${call(this.direct ? "d" : directRoom)})===undefined)${raised}${this.give("t", target)}`;
  }

  /** A tail call of the procedure itself is a simultaneous assignment to its parameters. */
  private loop(parameters: readonly Variable[], operands: readonly Atom[]): string {
    this.loops = true;
    const reads = this.atoms(operands).map((value, index) => `const n${index}=${value};`);
    const writes = parameters.map(({ id }, index) => `v${id}=n${index};`);
    return `{${reads.join("")}${writes.join("")}continue again;}`;
  }

  private caseOf({ subject, arms, otherwise, span }: Normal.Case, target: Target): string {
    const value = this.link.atom(subject);
    let text = `switch(${value}.tag){`;
    for (const { tag, parameters, body } of arms) {
      text += `case ${this.link.constant(tag)}:{`;
      parameters.forEach((field, index) => {
        if (body.free.has(field)) text += this.define(field, `${value}.fields[${index}]`);
      });
      text += `${this.body(body, 0, target)}}`;
    }
    if (otherwise) return `${text}}${this.body(otherwise, 0, target)}`;
    return `${text}}return ${this.link.fallible(span, noArm, [value])};`;
  }
}
