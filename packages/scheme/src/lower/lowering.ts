// Expressions to core terms. A variable is a ref only if it is assigned, or used early.
import { core, type Declaration, type NamedFunction, type Span, type Term } from "@concord/core";
import type { Bounds } from "../bounds.ts";
import type { Expression, Expressions, Variable } from "../expression.ts";
import type { Library } from "../library/library.ts";
import { lowerCall } from "./calls.ts";
import { Faults } from "./faults.ts";
import { guard } from "./guards.ts";
import { lowerLetrec } from "./letrec.ts";
import { Names } from "./names.ts";
import { lowerProcedure } from "./procedures.ts";
import { conditional, isBoolean } from "./truth.ts";

/** Where a variable's value is. An `unset` ref may be read before its definition has run. */
export interface Place {
  readonly term: Term;
  readonly holds: "value" | "ref" | "unset ref";
}

const before = (declarations: readonly Declaration[], term: Term): Term =>
  term.kind === "let"
    ? core.letIn([...declarations, ...term.declarations], term.body)
    : core.letIn(declarations, term);

export class Lowering {
  readonly names = new Names();
  readonly places = new Map<Variable, Place>();
  /** The position of the innermost expression that has one. Inlined library code takes it. */
  span: Span | undefined;
  /** The library's data come before its functions, so every call in them is inlined. */
  inLibraryData = false;
  private readonly linked: { name: string; value: Expression; variable: Variable }[] = [];
  private readonly constants: Declaration[] = [];
  private faults: Faults | undefined;

  constructor(
    readonly library: Library,
    private readonly bounds: Bounds,
  ) {}

  /** The program, after the parts of the library that it needs. */
  program(program: Expression): Term {
    const { features } = this.library;
    if (features.catches) {
      const failure = this.read(this.library.variable("%failure"));
      this.faults = new Faults(features.dialect, failure, this.names);
    }
    const main = this.lower(program);
    const data: Declaration[] = [];
    const functions: NamedFunction[] = [];
    // Lowering one definition may link more.
    for (const { name, value, variable } of this.linked) {
      this.inLibraryData = value.kind !== "procedure";
      if (value.kind !== "procedure") data.push(core.val(name, this.lower(value)));
      else
        functions.push({
          name,
          lambda: lowerProcedure(value, !variable.name.startsWith("%"), this),
        });
    }
    const code = before(
      [...(functions.length ? [core.rec(functions)] : []), ...this.constants],
      main,
    );
    return before(
      data,
      this.faults || features.attaches ? guard(code, features, this.faults) : code,
    );
  }

  lower(expression: Expression): Term {
    const outer = this.span;
    const span = (this.span = expression.span ?? outer);
    this.bounds.enter(expression);
    const scope = this.names.open();
    const term = this.lowerAt(expression, span);
    this.names.close(scope);
    this.span = outer;
    return this.bounds.leave(term);
  }

  lowerEach(expressions: Expressions): Term[] {
    const terms: Term[] = [];
    for (const expression of expressions) terms.push(this.lower(expression));
    return terms;
  }

  private lowerAt(expression: Expression, span: Span | undefined): Term {
    switch (expression.kind) {
      case "constant":
        return core.constant(expression.value, span);
      case "reference":
        return this.read(expression.variable);
      case "assignment":
        return this.write(expression.variable, this.lower(expression.value));
      case "procedure":
        return lowerProcedure(expression, true, this);
      case "call":
        return lowerCall(expression.operator, expression.operands, this);
      case "if": {
        const [test, yes, no] = expression.parts;
        const branch = (part: Expression) => (): Term => this.lower(part);
        return conditional(this.lower(test), branch(yes), branch(no), span);
      }
      case "or": {
        const first = this.lower(expression.first);
        const second = (): Term => this.lower(expression.second);
        if (isBoolean(first)) return conditional(first, () => core.constant(true), second, span);
        const held = core.variable(this.names.fresh("value"));
        const test = conditional(held, () => held, second, span);
        return core.letIn([core.val(held.name, first)], test, span);
      }
      case "let": {
        const declarations: Declaration[] = [];
        for (const { variable, value } of expression.steps) {
          declarations.push(this.declare(variable, this.lower(value)));
        }
        return core.letIn(declarations, this.lower(expression.body), span);
      }
      case "letrec":
        return lowerLetrec(expression, this);
      case "once": {
        const name = this.names.global("quoted");
        this.constants.push(core.val(name, this.lower(expression.value)));
        return core.variable(name, span);
      }
      case "core":
        return expression.build(this.lowerEach(expression.operands), span);
    }
  }

  /** Gives a variable a place until the current expression ends, and returns its core name. */
  place(variable: Variable, holds: Place["holds"]): string {
    const name = this.names.fresh(variable.name);
    this.places.set(variable, { term: core.variable(name), holds });
    return name;
  }

  declare(variable: Variable | undefined, value: Term): Declaration {
    if (!variable) return core.val("_", value);
    if (!variable.assigned) return core.val(this.place(variable, "value"), value);
    return core.val(this.place(variable, "ref"), core.effect("ref", [value], value.span));
  }

  /** The library's variable that this one stands for, if any, past all synonyms. */
  libraryVariable(variable: Variable): Variable | undefined {
    const inherited = this.places.has(variable) ? undefined : variable.inherits;
    const found = variable.library ? variable : inherited;
    if (found) this.library.used.add(found.name);
    const value = found?.library!.value();
    return value?.kind === "reference" ? this.libraryVariable(value.variable) : found;
  }

  read(written: Variable): Term {
    const { span } = this;
    const variable = this.libraryVariable(written) ?? written;
    const place = this.places.get(variable) ?? this.link(variable);
    if (!place) {
      const message = core.constant(`unbound variable \`${variable.name}\``);
      return (
        this.faults?.raise("goWrong", [message], span) ?? core.primitive("goWrong", [message], span)
      );
    }
    if (place.holds === "value") return { ...place.term, span: place.term.span ?? span };
    const contents = core.effect("deref", [place.term], span);
    if (place.holds === "ref") return contents;
    return core.primitive("definedValue", [core.constant(variable.name), contents], span);
  }

  private write(variable: Variable, value: Term): Term {
    const place = this.places.get(variable);
    if (!place) return core.sequence([value], this.read(variable), this.span);
    const assign = (to: Term): Term => core.effect("assign", [place.term, to], this.span);
    if (place.holds === "ref") return assign(value);
    const held = core.variable(this.names.fresh("value"));
    return core.letIn(
      [core.val(held.name, value), core.val("_", this.read(variable))],
      assign(held),
    );
  }

  private link(variable: Variable): Place | undefined {
    if (!variable.library) return undefined;
    const name = this.names.global(variable.name.replace(/^%/, ""));
    this.linked.push({ name, value: variable.library.value(), variable });
    this.places.set(variable, { term: core.variable(name), holds: "value" });
    return this.places.get(variable);
  }
}
