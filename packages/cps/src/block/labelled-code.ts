// The statements under one label. They run straight through, and end by setting `pc`.
import type { Assignment, BlockExpression, Statement } from "@concord/block";
import { core, type Span } from "@concord/core";
import type * as Normal from "../normal-form/syntax.ts";
import type { Atom, Body, End, Procedure, Step, Variable } from "../normal-form/syntax.ts";
import type { Labelling } from "./labelling.ts";
import {
  arg,
  captured,
  clearFrames,
  delimit,
  discard,
  env,
  handle,
  k,
  next,
  reinstate,
  resume,
  store,
} from "./registers.ts";
import { assign, dispatch, field, ifThenElse, marked, primitive, sequence } from "./statements.ts";

export class LabelledCode {
  /** Where each local variable is: in `arg`, in `env` or in a temporary. */
  private readonly places = new Map<Variable, BlockExpression>();
  private temporaries = 0;

  constructor(private readonly program: Labelling) {}

  /** A function's code. Several arguments arrive as a tuple. */
  ofFunction({ parameters, body }: Normal.Code, { captured, span }: Procedure): Statement[] {
    captured.forEach((variable, index) => this.places.set(variable, field(index, env)));
    parameters.forEach((variable, index) =>
      this.places.set(variable, parameters.length === 1 ? arg : field(index, arg)),
    );
    const load = captured.length > 0 ? [assign("env", next, span)] : [];
    return this.body(body, 0, load);
  }

  /** A frame's code: that of `body`, from the step `from` on. */
  ofFrame(
    { variable, live, span }: Normal.Bind | Normal.Handle,
    body: Body,
    from: number,
  ): Statement[] {
    live.forEach((each, index) => this.places.set(each, field(index + 2, env)));
    const start = live.length > 0 ? [assign("env", k, span)] : [];
    start.push(assign("k", field(1, k), span));
    if (variable.global) start.push(this.define(variable, arg, span));
    else this.places.set(variable, arg);
    return this.body(body, from, start);
  }

  /** Adds to `out`. With a `target`, the body is simple and leaves its value in that variable. */
  body(body: Body, from: number, out: Statement[], target?: string): Statement[] {
    const { temporaries } = this;
    for (let index = from; index <= body.steps.length; index++) {
      const step = body.steps[index];
      if (!step) this.end(body.end, out, target);
      else if (step.kind !== "bind" || step.body.simple) this.step(step, out);
      else {
        out.push(assign("k", this.frame(step, body, index + 1), step.span));
        this.body(step.body, 0, out);
        break;
      }
    }
    this.temporaries = temporaries;
    return out;
  }

  private readonly atom = (atom: Atom): BlockExpression => {
    if (atom.kind === "constant") return atom;
    return atom.global ? core.variable(this.program.global(atom)) : this.places.get(atom)!;
  };

  private temporary(): string {
    return this.program.temporary(this.temporaries++);
  }

  private declare(variable: Variable): string {
    if (variable.global) return this.program.global(variable);
    const name = this.temporary();
    this.places.set(variable, core.variable(name));
    return name;
  }

  private define(variable: Variable, value: BlockExpression, span: Span | undefined): Assignment {
    return assign(this.declare(variable), value, span);
  }

  private frame(step: Normal.Bind | Normal.Handle, body: Body, from: number): BlockExpression {
    const label = this.program.label(step, (code) => code.ofFrame(step, body, from));
    return core.tuple([label, k, ...step.live.map(this.atom)]);
  }

  private step(step: Step, out: Statement[]): unknown {
    const { span } = step;
    const { routines } = this.program;
    switch (step.kind) {
      case "operate":
        return out.push(...this.operate(step));
      case "closures":
        return this.closures(step, out);
      case "bind":
        return this.body(step.body, 0, out, this.declare(step.variable));
      case "capture":
        if (step.as === "shift0" || step.at) throw new Error("a block program cannot have tags");
        out.push(marked("capture", this.define(step.variable, captured(step.as, routines), span)));
        return (
          (step.as === "control" || step.as === "shift") && out.push(...discard(routines, span))
        );
      case "handle":
        return out.push(...handle(this.frame(step, step.body, 0), routines, span));
      case "enclose":
      case "request":
        throw new Error(`a block program cannot have ${step.operator}`);
      case "delimit":
        return out.push(...delimit(span), clearFrames(routines, span));
    }
  }

  /** The store is a value like any other, threaded through the variable `store`. */
  private operate({ variable, operator, operands: atoms, span }: Normal.Operate): Statement[] {
    const operands = atoms.map(this.atom);
    if (operator.kind !== "effect") {
      const resolves = operator.kind === "primitive" && operator.readsStore;
      const given = resolves ? operands.map((each) => primitive("resolve", store, each)) : operands;
      return [this.define(variable, core.operation(operator, given), span)];
    }
    switch (operator.name) {
      case "ref": {
        const pair = this.temporary();
        this.places.set(variable, core.variable(pair));
        return [
          assign(pair, primitive("allocate", store, ...operands), span),
          assign("store", field(1, core.variable(pair)), span),
          assign(pair, field(0, core.variable(pair)), span),
        ];
      }
      case "deref":
        return [this.define(variable, primitive("fetch", store, ...operands), span)];
      case "assign":
        this.places.set(variable, core.unit);
        return [assign("store", primitive("update", store, ...operands), span)];
      case "print":
        this.places.set(variable, core.unit);
        // The statement would print any value. The effect goes wrong unless it is given a string.
        return [
          { kind: "print", span, value: primitive("concat", ...operands, core.constant("")) },
        ];
    }
  }

  private closures({ procedures, span }: Normal.Closures, out: Statement[]): void {
    const group = new Map(procedures.map(({ variable }, index) => [variable, index]));
    const hold = (variable: Variable): BlockExpression =>
      group.has(variable)
        ? primitive("sibling", core.constant(group.get(variable)!))
        : this.atom(variable);
    const closure = (procedure: Procedure): BlockExpression => {
      const code = procedure.escapes
        ? this.label(procedure.entry ?? procedure, procedure)
        : core.unit;
      return primitive("closure", code, core.tuple(procedure.captured.map(hold)));
    };
    if (procedures.some(({ captured }) => captured.some((each) => group.has(each)))) {
      const tied = this.temporary();
      out.push(assign(tied, primitive("recursive", core.tuple(procedures.map(closure))), span));
      for (const [each, index] of group) this.places.set(each, field(index, core.variable(tied)));
      return;
    }
    for (const procedure of procedures) {
      if (procedure.variable.global && !procedure.escapes) continue;
      out.push(this.define(procedure.variable, closure(procedure), procedure.span));
    }
  }

  private label(code: Normal.Code, procedure: Procedure): BlockExpression {
    return this.program.label(code, (labelled) => labelled.ofFunction(code, procedure));
  }

  /** Any atom may be a part of `arg`, so none is read after that has been assigned. */
  private end(end: End, out: Statement[], target: string | undefined): unknown {
    const { span } = end;
    const { routines } = this.program;
    const set = (name: string, value: BlockExpression): unknown =>
      (value.kind === "variable" && value.name === name) || out.push(assign(name, value, span));
    switch (end.kind) {
      case "return":
        set(target ?? "arg", this.atom(end.operand));
        return target ?? out.push(resume(span));
      case "raise":
        set("arg", this.atom(end.operand));
        return out.push(marked("raise", assign("pc", routines("raise"), span)));
      case "abort":
        set("arg", this.atom(end.operand));
        return out.push(...discard(routines, span), marked("escape", resume(span)));
      case "jump":
        throw new Error(`a block program cannot have ${end.operator}`);
      case "throw":
        set("next", primitive("resumption", this.atom(end.operator)));
        set("arg", this.atom(end.operand));
        return out.push(...reinstate(undefined, span));
      case "apply":
        set("pc", primitive("codeOf", this.atom(end.operator)));
        set("next", primitive("environmentOf", this.atom(end.operator)));
        return set("arg", this.atom(end.operand));
      case "call": {
        const { procedure } = end;
        const operands = end.operands.map(this.atom);
        set("pc", this.label(procedure, procedure));
        if (procedure.captured.length > 0) {
          set("next", primitive("environmentOf", this.atom(procedure.variable)));
        }
        return set("arg", operands.length === 1 ? operands[0]! : core.tuple(operands));
      }
      case "if": {
        const branch = (body: Body): Statement[] => this.body(body, 0, [], target);
        return out.push(
          ifThenElse(this.atom(end.test), branch(end.consequent), branch(end.alternative), span),
        );
      }
      case "case":
        return this.caseOf(end, out, target);
    }
  }

  /** Only an expression can be a `case`. So one finds the arm's number, and others its fields. */
  private caseOf(end: Normal.Case, out: Statement[], target: string | undefined): void {
    const { arms, otherwise, span } = end;
    const subject = this.atom(end.subject);
    const choice = this.temporary();
    const numbers = arms.map(({ tag, parameters }, index) => ({
      tag,
      names: parameters.map(() => "_"),
      body: core.constant(index),
    }));
    out.push(
      assign(choice, core.caseOf(subject, numbers, otherwise && core.constant(arms.length)), span),
    );
    const choices = arms.map(({ tag, parameters, body }) => {
      const labels = tag.labels && [...tag.labels.keys()];
      for (const [index, variable] of parameters.entries()) {
        if (!body.free.has(variable)) continue;
        if (labels) this.places.set(variable, core.select(labels[index]!, subject));
        else {
          const names = parameters.map((each) => (each === variable ? "it" : "_"));
          this.places.set(
            variable,
            core.caseOf(subject, [{ tag, names, body: core.variable("it") }]),
          );
        }
      }
      return this.body(body, 0, [], target);
    });
    if (otherwise) choices.push(this.body(otherwise, 0, [], target));
    if (choices.length > 0)
      out.push(sequence(dispatch(core.variable(choice), choices, span), span));
  }
}
