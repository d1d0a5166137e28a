// The statements of one JavaScript function. This is where continuations are made: at a `bind` that
// may need one, the function pushes a frame, and the remaining steps become that frame's code.
import { defaultTag, expected, sketchValue, type Span, type Value, Wrong } from "@concord/core";
import type * as Normal from "../normal-form/syntax.ts";
import type { Atom, Body, End, Procedure, Step, Variable } from "../normal-form/syntax.ts";
import { Closure } from "./continuation.ts";
import { isDirect, loops } from "./direct-style.ts";
import { type Linkage, localName } from "./linkage.ts";
import { operation } from "./operations.ts";
import { closureLayout, fill, frameLayout, heldBy, type Layout, slot } from "./records.ts";
import type { Runtime } from "./runtime.ts";
import type { Unit } from "./unit.ts";

/** How many calls in direct style may be on the host's stack. */
const directRoom = 700;

/** A function keeps any further variables in `spilled`, so that its stack frame is bounded. */
const mostLocals = 500;

/** A function is charged for the stack of one more call, for each so many variables. */
const localsPerCall = 32;

const notAFunction = (value: Value): never => expected("a function", value);
const notABoolean = (value: Value): never => expected("a boolean", value);
const noArm = (value: Value): never => {
  throw new Wrong(`no case applies to ${sketchValue(value)}`);
};

const tagOf = ({ at }: Normal.Capture): Atom => at?.tag ?? { kind: "constant", value: defaultTag };

/** A `target` is the variable of an enclosing `bind` that needs no frame, and is a labelled block. */
type Target = Variable | undefined;

export class Statements {
  text = "";
  /** Whether it calls a procedure in direct style. */
  calls = false;
  private margin = "  ";
  private locals = 0;

  constructor(
    private readonly unit: Unit,
    private readonly link: Linkage,
    /** The procedure being written, if it is in direct style. */
    private readonly direct?: Procedure,
  ) {}

  get stackCost(): number {
    return 1 + Math.floor(this.locals / localsPerCall);
  }

  line(statement: string): void {
    this.text += `${this.margin}${statement}\n`;
  }

  private block(header: string, writeInside: () => void): void {
    const { margin } = this;
    this.line(`${header} {`);
    this.margin += "  ";
    writeInside();
    this.margin = margin;
    this.line("}");
  }

  /** The code of a procedure or of its entry. A procedure in direct style counts its own calls. */
  enter(procedure: Procedure, body: Body): void {
    this.load(localName(procedure.variable), closureLayout, heldBy(procedure), body.free);
    const writeOnce = (): void => {
      if (this.direct) {
        this.line("runtime.fuel -= 1;");
        this.line("if (runtime.fuel < 0) runtime.count();");
      }
      this.body(body);
    };
    if (this.direct && loops(procedure)) this.block("again: for (;;)", writeOnce);
    else writeOnce();
  }

  /** No path through the text runs past its end. */
  body(body: Body, target?: Target, from = 0): void {
    const isDirectCallee = (callee: Procedure): boolean => this.unit.direct.has(callee);
    for (let index = from; index < body.steps.length; index++) {
      const step = body.steps[index]!;
      if (step.kind === "bind" && !this.direct && !isDirect(step.body, isDirectCallee)) {
        this.line(`k = ${this.frame(step, body, index + 1)};`);
        return this.body(step.body);
      }
      this.unit.tracer?.writeReport(this, step);
      this.step(step);
      if (step.kind !== "capture" || !step.removes) continue;
      this.line("k = done;");
      if (this.unit.hasMarks) {
        // Winds may have to be left first, so the remaining steps wait in a frame.
        const frame = this.frame(step, body, index + 1);
        const operands = this.link.atoms([tagOf(step), step.variable]);
        return this.line(`return runtime.discard(${frame}, ${operands.join(", ")});`);
      }
      this.line("runtime.trail = undefined;");
    }
    this.unit.tracer?.writeReport(this, body.end, target);
    this.end(body.end, target);
  }

  /** Copies variables out of a closure or a frame. */
  load(record: string, layout: Layout, held: readonly Variable[], used?: Body["free"]): void {
    held.forEach((variable, index) => {
      if (used && !used.has(variable)) return;
      this.define(variable, `${record}.${slot(layout, index, held.length)}`);
    });
  }

  private define(variable: Variable, value: string): void {
    const { link } = this;
    const onStack = !variable.global && this.locals < mostLocals;
    if (onStack) this.locals++;
    else if (!variable.global) link.spilled.set(variable, `spilled[${link.spilled.size}]`);
    this.line(`${onStack ? "let " : ""}${link.atom(variable)} = ${value};`);
  }

  private frame(
    step: Normal.Bind | Normal.Handle | Normal.Capture,
    body: Body,
    from: number,
  ): string {
    const layout = frameLayout(step.live.length);
    const values = fill(layout, this.link.atoms(step.live));
    const fields = values.map((value, index) => `${layout[index]}: ${value}`);
    return `{ code: ${this.unit.frame(step, body, from)}, next: k, ${fields.join(", ")} }`;
  }

  private step(step: Step): void {
    switch (step.kind) {
      case "operate":
        return this.define(step.variable, operation(step, this.link, this));
      case "closures":
        return this.closures(step.procedures);
      case "bind":
        if (!step.variable.global) this.define(step.variable, "void 0");
        return this.block(`bind${step.variable.id}:`, () => this.body(step.body, step.variable));
      case "capture": {
        const isPlain = !step.at && !this.unit.hasMarks;
        const extent = isPlain ? "" : `, ${this.invoke(step.span, "extent", [tagOf(step)])}`;
        return this.define(step.variable, `runtime.${step.as}(k${extent})`);
      }
      case "request":
        return this.define(step.variable, this.invoke(step.span, step.operator, step.operands));
      case "enclose":
        this.line(`${this.invoke(step.span, step.operator, step.operands, "k")};`);
        return this.line("k = done;");
      case "handle":
        this.line(`runtime.handle(k, ${this.frame(step, step.body, 0)});`);
        return this.line("k = done;");
      case "delimit":
        this.line("runtime.delimit(k);");
        return this.line("k = done;");
    }
  }

  /** Notes the place, and gives the call of an operator that may go wrong. */
  private invoke(
    span: Span | undefined,
    operator: keyof Runtime,
    operands: readonly Atom[],
    ...first: string[]
  ): string {
    this.line(this.link.place(span));
    return `runtime.${operator}(${[...first, ...this.link.atoms(operands)].join(", ")})`;
  }

  /** A closure that holds a later one of its group gets it once all have been made. */
  private closures(procedures: readonly Procedure[]): void {
    const { link } = this;
    const unmade = new Set(procedures.map(({ variable }) => variable));
    const knots: [holder: Variable, field: string, held: Variable][] = [];
    for (const procedure of procedures) {
      const { variable, escapes } = procedure;
      if (variable.global && !escapes) continue;
      const held = heldBy(procedure).map((each, index, { length }) => {
        if (!unmade.has(each)) return link.atom(each);
        knots.push([variable, slot(closureLayout, index, length), each]);
        return "0";
      });
      const fields = [escapes ? this.unit.entry(procedure) : "null", ...fill(closureLayout, held)];
      this.define(variable, `new ${link.constant(Closure)}(${fields.join(", ")})`);
      unmade.delete(variable);
    }
    for (const [holder, field, held] of knots) {
      this.line(`${link.atom(holder)}.${field} = ${link.atom(held)};`);
    }
  }

  private give(value: string, target: Target): void {
    if (!target) return this.line(this.direct ? `return ${value};` : `return k.code(k, ${value});`);
    this.line(`${this.link.atom(target)} = ${value};`);
    this.line(`break bind${target.id};`);
  }

  private end(end: End, target: Target): void {
    const { link } = this;
    switch (end.kind) {
      case "return":
        return this.give(link.atom(end.operand), target);
      case "raise":
        if (!this.direct) return this.line(`return runtime.raise(${link.atom(end.operand)});`);
        this.line(`runtime.packet = ${link.atom(end.operand)};`);
        return this.line("return;");
      case "abort":
        return this.line(`return runtime.abort(${link.atom(end.operand)});`);
      case "throw":
        return this.line(`return ${this.invoke(end.span, "throw", [end.operator, end.operand])};`);
      case "jump":
        return this.line(`return ${this.invoke(end.span, end.operator, end.operands)};`);
      case "apply": {
        const [f, x] = [link.atom(end.operator), link.atom(end.operand)];
        const closure = link.constant(Closure);
        this.line(`if (${f} instanceof ${closure}) return ${f}.code(${f}, ${x}, k);`);
        return this.line(`return ${link.fallible(end.span, notAFunction, f)};`);
      }
      case "call":
        return this.call(end, target);
      case "if": {
        const test = link.atom(end.test);
        this.block(`if (${test} === true)`, () => this.body(end.consequent, target));
        this.line(`if (${test} !== false) ${link.fallible(end.span, notABoolean, test)};`);
        return this.body(end.alternative, target);
      }
      case "case":
        return this.caseOf(end, target);
    }
  }

  private call({ procedure, operands }: Normal.Call, target: Target): void {
    if (procedure === this.direct && !target) return this.loop(procedure.parameters, operands);
    const { variable } = procedure;
    const values = this.link.atoms(variable.global ? operands : [variable, ...operands]);
    const call = (last: string | number): string =>
      `${this.unit.procedure(procedure)}(${[...values, last].join(", ")})`;
    if (!this.unit.direct.has(procedure)) return this.line(`return ${call("k")};`);
    this.calls = true;
    if (this.direct && !target) return this.line(`return ${call("room")};`);
    const passOnException = this.direct ? "return;" : "return runtime.raise(runtime.packet);";
    this.line(`result = ${call(this.direct ? "room" : directRoom)};`);
    this.line(`if (result === undefined) ${passOnException}`);
    this.give("result", target);
  }

  /** A tail call of the procedure itself is a simultaneous assignment to its parameters. */
  private loop(parameters: readonly Variable[], operands: readonly Atom[]): void {
    this.link.atoms(operands).forEach((value, at) => this.line(`const next${at} = ${value};`));
    this.link.atoms(parameters).forEach((name, at) => this.line(`${name} = next${at};`));
    this.line("continue again;");
  }

  private caseOf({ subject, arms, otherwise, span }: Normal.Case, target: Target): void {
    const value = this.link.atom(subject);
    const writeArm = ({ tag, parameters, body }: Normal.Arm): void =>
      this.block(`case ${this.link.constant(tag)}:`, () => {
        parameters.forEach((field, index) => {
          if (body.free.has(field)) this.define(field, `${value}.fields[${index}]`);
        });
        this.body(body, target);
      });
    this.block(`switch (${value}.tag)`, () => arms.forEach(writeArm));
    if (otherwise) this.body(otherwise, target);
    else this.line(`return ${this.link.fallible(span, noArm, value)};`);
  }
}
