// The one-pass transform. `end` is for a term in tail position, whose continuation is the dynamic
// one, and `atom` for a term whose continuation is the steps that its caller goes on to write.
import {
  type Apply,
  core,
  type Declaration,
  declaredNames,
  freeVariables,
  type Lambda,
  type Let,
  Scope,
  type Span,
  type Term,
} from "@concord/core";
import { nameOperands, regroup } from "../regroup.ts";
import { contextual } from "./contextual.ts";
import { argumentsFor, itself, plain, spineOf, split, type Split, unsplit } from "./conventions.ts";
import { countGlobals } from "./globals.ts";
import { bodyOf, capturedBy } from "./liveness.ts";
import type {
  Atom,
  Body,
  Capture,
  Code,
  Convention,
  End,
  Procedure,
  Step,
  Variable,
} from "./syntax.ts";

export interface NormalProgram {
  readonly body: Body;
  readonly procedures: readonly Procedure[];
  /** Whether it makes any wind, or any delimiter but those of `prompt` and `reset`. */
  readonly hasMarks: boolean;
}

export function normalise(program: Term): NormalProgram {
  const normaliser = new Normaliser();
  const body = normaliser.program(program);
  return { body, procedures: normaliser.procedures, hasMarks: normaliser.hasMarks };
}

/** A term nested deeper than this becomes a function, so that all generated code is shallow. */
const deepest = 64;

export class Normaliser {
  hasMarks = false;
  readonly procedures: Procedure[] = [];
  private readonly scope = new Scope<Atom>();
  private readonly postponed: (() => void)[] = [];
  private steps: Step[] = [];
  private variables = 0;
  private depth = 0;

  program(term: Term): Body {
    const declarations: Declaration[] = [];
    for (; term.kind === "let"; term = term.body) {
      for (const declaration of term.declarations) declarations.push(declaration);
    }
    const globals = countGlobals(declarations);
    for (const declaration of declarations.slice(0, globals)) this.declare(declaration, true);
    const body = bodyOf(this.steps, this.end(core.letIn(declarations.slice(globals), term)));
    for (const finish of this.postponed) finish();
    return body;
  }

  add(step: Step): void {
    this.steps.push(step);
  }

  within<Result>(name: string, atom: Atom, write: () => Result): Result {
    this.scope.enter(name, atom);
    const result = write();
    this.scope.leave(name);
    return result;
  }

  fresh(name: string, global = false): Variable {
    return { kind: "variable", id: this.variables++, name, global, procedure: undefined };
  }

  private enter(name: string, global = false): Variable {
    const variable = this.fresh(name, global);
    this.scope.enter(name, variable);
    return variable;
  }

  private code(names: readonly string[], term: Term): Code {
    const outer = this.steps;
    const steps = (this.steps = []);
    const parameters = names.map((name) => this.enter(name));
    const body = bodyOf(steps, this.end(term));
    for (const name of names) this.scope.leave(name);
    this.steps = outer;
    return { parameters, body };
  }

  end(term: Term): End {
    if (this.depth >= deepest && term.kind !== "variable" && term.kind !== "constant") {
      return this.postpone(term);
    }
    this.depth++;
    const end = this.endByKind(term);
    this.depth--;
    return end;
  }

  /** A call of a new function, whose body `term` is normalised once the host's stack is empty. */
  private postpone(term: Term): End {
    const { span } = term;
    const procedure = this.announce(this.fresh(""), span, plain);
    const free = [...freeVariables(term)].map((name) => [name, this.lookUp(name)] as const);
    const locals = free.flatMap(([, atom]) =>
      atom.kind === "variable" && !atom.global ? [atom] : [],
    );
    procedure.captured = [...new Set(locals)];
    this.postponed.push(() => {
      for (const [name, atom] of free) this.scope.enter(name, atom);
      Object.assign(procedure, this.code(["_"], term));
      for (const [name] of free) this.scope.leave(name);
    });
    this.steps.push({ kind: "closures", procedures: [procedure] });
    return { kind: "call", span, procedure, operands: [this.atom(core.unit)] };
  }

  private lookUp(name: string): Atom {
    const atom = this.scope.get(name);
    if (!atom) throw new Error(`the variable ${name} is not bound`);
    return atom;
  }

  private endByKind(term: Term): End {
    if ("operands" in term && term.kind !== "operation") return contextual(term, this);
    const { span } = term;
    switch (term.kind) {
      case "variable":
      case "constant":
      case "lambda":
      case "operation":
        return { kind: "return", span, operand: this.atom(term) };
      case "apply":
        return this.application(term);
      case "throw": {
        const operator = this.atom(term.target);
        return { kind: "throw", span, operator, operand: this.atom(term.operand) };
      }
      case "if":
        return {
          kind: "if",
          span,
          test: this.atom(term.test),
          consequent: this.code([], term.consequent).body,
          alternative: this.code([], term.alternative).body,
        };
      case "case":
        return {
          kind: "case",
          span,
          subject: this.atom(term.subject),
          arms: term.arms.map(({ tag, names, body }) => ({ tag, ...this.code(names, body) })),
          otherwise: term.otherwise && this.code([], term.otherwise).body,
        };
      case "let":
        return this.letIn(regroup(term));
      case "letcc":
        return this.capture({ span, as: term.binds, removes: false }, term.name, term.body);
      case "handle": {
        const handler = this.code([term.name], term.handler);
        const [variable, live] = [handler.parameters[0]!, capturedBy([handler])];
        this.steps.push({ kind: "handle", span, variable, body: handler.body, source: term, live });
        return this.end(term.body);
      }
      case "prompt":
      case "reset":
        this.steps.push({ kind: "delimit", span });
        return this.end(term.operand);
      case "control":
      case "shift": {
        const { operand } = term;
        const how = { span, as: term.kind, removes: true };
        if (operand.kind === "lambda") return this.capture(how, operand.parameter, operand.body);
        const [operator, variable] = [this.atom(operand), this.fresh("k")];
        this.steps.push({ kind: "capture", variable, live: [], ...how });
        return { kind: "apply", span, operator, operand: variable };
      }
      case "abort":
      case "raise":
        return { kind: term.kind, span, operand: this.atom(term.operand) };
      case "ignore":
        return this.end(term.operand);
    }
  }

  private capture(how: Pick<Capture, "span" | "as" | "removes">, name: string, body: Term): End {
    this.steps.push({ kind: "capture", variable: this.enter(name), live: [], ...how });
    const end = this.end(body);
    this.scope.leave(name);
    return end;
  }

  atom(term: Term, name = ""): Atom {
    if (term.kind === "constant") return term;
    if (term.kind === "lambda") return this.closure(term, name);
    if (term.kind === "variable") return this.lookUp(term.name);
    if (term.kind === "operation") term = nameOperands(term);
    if (term.kind !== "operation" || this.depth >= deepest)
      return this.bind(term, this.fresh(name));
    this.depth++;
    const operands = term.operands.map((operand) => this.atom(operand));
    this.depth--;
    const { span, operator } = term;
    const variable = this.fresh(name);
    this.steps.push({ kind: "operate", span, variable, operator, operands });
    return variable;
  }

  private bind(source: Term, variable: Variable): Variable {
    const { body } = this.code([], source);
    this.steps.push({ kind: "bind", variable, body, source, live: [] });
    return variable;
  }

  private application(term: Apply): End {
    const { operator, operand, span } = term;
    if (operator.kind === "lambda") {
      const declarations = [core.val(operator.parameter, operand)];
      return this.letIn({ kind: "let", declarations, body: operator.body });
    }
    const spine = spineOf(term);
    const head = spine && this.scope.get(spine.name);
    const procedure = head?.kind === "variable" ? head.procedure : undefined;
    const operands = procedure && argumentsFor(procedure.convention, spine!.operands);
    const atoms = operands?.map((each) => this.atom(each));
    if (procedure && atoms) return { kind: "call", span, procedure, operands: atoms };
    return { kind: "apply", span, operator: this.atom(operator), operand: this.atom(operand) };
  }

  private letIn({ declarations, body }: Let): End {
    for (const declaration of declarations) this.declare(declaration, false);
    const end = this.end(body);
    for (const each of declarations) for (const name of declaredNames(each)) this.scope.leave(name);
    return end;
  }

  private declare(declaration: Declaration, global: boolean): void {
    if (declaration.kind === "rec") {
      const { functions } = declaration;
      const splits = functions.map(({ lambda }) => split(lambda));
      const procedures = functions.map(({ name, lambda }, index) =>
        this.announce(this.enter(name, global), lambda.span, splits[index]!.convention),
      );
      for (const [index, procedure] of procedures.entries()) this.define(procedure, splits[index]!);
      this.steps.push({ kind: "closures", procedures });
      return;
    }
    const { name, bound } = declaration;
    if (bound.kind === "lambda") {
      this.scope.enter(name, this.closure(bound, name, split(bound), global));
    } else if (global && bound.kind !== "variable" && bound.kind !== "constant") {
      this.scope.enter(name, this.bind(bound, this.fresh(name, name !== "_")));
    } else this.scope.enter(name, this.atom(bound, name));
  }

  private closure(lambda: Lambda, name: string, parts = unsplit(lambda), global = false): Variable {
    const procedure = this.announce(this.fresh(name, global), lambda.span, parts.convention);
    this.define(procedure, parts);
    this.steps.push({ kind: "closures", procedures: [procedure] });
    return procedure.variable;
  }

  /** Makes a function known, so that calls can be written before `define` gives it a body. */
  private announce(variable: Variable, span: Span | undefined, convention: Convention): Procedure {
    variable.procedure = {
      variable,
      span,
      convention,
      parameters: [],
      body: undefined as never,
      entry: undefined,
      captured: [],
      escapes: false,
    };
    this.procedures.push(variable.procedure);
    return variable.procedure;
  }

  private define(procedure: Procedure, parts: Split): void {
    const whole = parts.whole === undefined ? undefined : this.enter(parts.whole);
    const { parameters, body } = this.code(parts.parameters, parts.body);
    procedure.parameters = parameters;
    procedure.body = whole ? repack(whole, procedure, body) : body;
    if (whole) this.scope.leave(whole.name);
    if (parts.entry) {
      this.scope.enter(itself, procedure.variable);
      procedure.entry = this.code([parts.entry.parameter], parts.entry.body);
      this.scope.leave(itself);
    }
    procedure.captured = capturedBy(procedure.entry ? [procedure, procedure.entry] : [procedure]);
  }
}

/** Builds the packed operand again, if the body uses it as a whole. */
function repack(variable: Variable, { convention, parameters }: Procedure, body: Body): Body {
  if (convention.kind !== "packed" || !body.free.has(variable)) return body;
  const operator = convention.tag;
  const pack: Step = { kind: "operate", span: undefined, variable, operator, operands: parameters };
  return bodyOf([pack, ...body.steps], body.end);
}
