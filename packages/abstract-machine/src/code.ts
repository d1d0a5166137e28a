// The terms that the machine runs: core terms, with each variable resolved to its depth in the
// environment and each `let` split into single declarations.
import {
  type ContextualKind,
  declaredNames,
  type Operator,
  type Tag,
  type Term,
  type Unary,
  type Value,
} from "@concord/core";

/** `term` is the core term that this code stands for. */
export type Code = { readonly term: Term } & (
  | Immediate
  | { readonly kind: "lambda"; readonly parameter: string; readonly body: Code }
  | { readonly kind: "apply"; readonly operator: Code; readonly operand: Code }
  | {
      readonly kind: "letcc";
      readonly name: string;
      readonly callable: boolean;
      readonly body: Code;
    }
  | { readonly kind: "throw"; readonly target: Code; readonly operand: Code }
  | { readonly kind: "operation"; readonly operator: Operator; readonly operands: readonly Code[] }
  | {
      readonly kind: "if";
      readonly test: Code;
      readonly consequent: Code;
      readonly alternative: Code;
    }
  | {
      readonly kind: "case";
      readonly subject: Code;
      readonly arms: readonly CodeArm[];
      readonly otherwise: Code | undefined;
    }
  | { readonly kind: "val"; readonly name: string; readonly bound: Code; readonly body: Code }
  | {
      readonly kind: "rec";
      readonly names: readonly string[];
      readonly lambdas: readonly CodeOf<"lambda">[];
      readonly body: Code;
    }
  | { readonly kind: "handle"; readonly body: Code; readonly name: string; readonly handler: Code }
  | { readonly kind: Unary["kind"]; readonly operand: Code }
  | {
      readonly kind: "contextual";
      readonly operator: ContextualKind;
      readonly operands: readonly Code[];
    }
);

export type CodeOf<Kind extends Code["kind"]> = Extract<Code, { readonly kind: Kind }>;

/** Code that neither calls nor jumps, such as `n - 1`. It needs no frame, and takes one step. */
export type Immediate =
  | { readonly kind: "variable"; readonly depth: number }
  | { readonly kind: "constant"; readonly value: Value }
  | {
      readonly kind: "immediate";
      readonly operator: Operator;
      readonly operands: readonly Immediate[];
    };

interface CodeArm {
  readonly tag: Tag;
  readonly names: readonly string[];
  readonly body: Code;
}

const isImmediate = (code: Code): code is Code & Immediate =>
  code.kind === "variable" || code.kind === "constant" || code.kind === "immediate";

export const load = (term: Term): Code => new Loader().load(term);

class Loader {
  private depth = 0;
  /** For each name, the depths of its binders in scope, innermost last. */
  private readonly binders = new Map<string, number[]>();

  load(term: Term): Code {
    switch (term.kind) {
      case "variable": {
        const depth = this.binders.get(term.name)?.at(-1);
        if (depth === undefined) throw new Error(`the term has the free variable ${term.name}`);
        return { kind: "variable", term, depth };
      }
      case "constant":
        return { kind: "constant", term, value: term.value };
      case "lambda": {
        const { parameter } = term;
        return { kind: "lambda", term, parameter, body: this.under([parameter], term.body) };
      }
      case "apply":
        return {
          kind: "apply",
          term,
          operator: this.load(term.operator),
          operand: this.load(term.operand),
        };
      case "letcc": {
        const [name, callable] = [term.name, term.binds === "function"];
        return { kind: "letcc", term, name, callable, body: this.under([name], term.body) };
      }
      case "throw":
        return {
          kind: "throw",
          term,
          target: this.load(term.target),
          operand: this.load(term.operand),
        };
      case "operation": {
        const [operator, operands] = [term.operator, term.operands.map((each) => this.load(each))];
        return operands.every(isImmediate)
          ? { kind: "immediate", term, operator, operands }
          : { kind: "operation", term, operator, operands };
      }
      case "if": {
        const [test, consequent] = [this.load(term.test), this.load(term.consequent)];
        return { kind: "if", term, test, consequent, alternative: this.load(term.alternative) };
      }
      case "case": {
        const arms = term.arms.map(({ tag, names, body }) => ({
          tag,
          names,
          body: this.under(names, body),
        }));
        const otherwise = term.otherwise && this.load(term.otherwise);
        return { kind: "case", term, subject: this.load(term.subject), arms, otherwise };
      }
      case "let":
        return this.loadLet(term);
      case "handle": {
        const [body, name] = [this.load(term.body), term.name];
        return { kind: "handle", term, body, name, handler: this.under([name], term.handler) };
      }
      case "prompt":
      case "reset":
      case "control":
      case "shift":
      case "abort":
      case "raise":
      case "ignore":
        return { kind: term.kind, term, operand: this.load(term.operand) };
      case "promptAt":
      case "prompt0At":
      case "handleAt":
      case "hasPrompt":
      case "abortAt":
      case "composableAt":
      case "controlAt":
      case "shiftAt":
      case "control0At":
      case "shift0At":
      case "callccAt":
      case "throwWith":
      case "dynamicWind":
      case "withBinding":
      case "bindingOf": {
        const operands = term.operands.map((each) => this.load(each));
        return { kind: "contextual", term, operator: term.kind, operands };
      }
    }
  }

  private loadLet(whole: Extract<Term, { kind: "let" }>): Code {
    const scopes = whole.declarations.map((declaration): ((body: Code) => Code) => {
      const names = declaredNames(declaration);
      const term = { ...whole, declarations: [declaration] };
      if (declaration.kind === "val") {
        const bound = this.load(declaration.bound);
        this.enter(names);
        return (body) => ({ kind: "val", term, name: declaration.name, bound, body });
      }
      this.enter(names);
      const lambdas = declaration.functions.map(
        ({ lambda }) => this.load(lambda) as CodeOf<"lambda">,
      );
      return (body) => ({ kind: "rec", term, names, lambdas, body });
    });
    const code = scopes.reduceRight((body, scope) => scope(body), this.load(whole.body));
    this.leave(whole.declarations.flatMap(declaredNames));
    return code;
  }

  private under(names: readonly string[], body: Term): Code {
    this.enter(names);
    const code = this.load(body);
    this.leave(names);
    return code;
  }

  private enter(names: readonly string[]): void {
    for (const name of names) {
      if (!this.binders.has(name)) this.binders.set(name, []);
      this.binders.get(name)!.push(++this.depth);
    }
  }

  private leave(names: readonly string[]): void {
    for (const name of names) this.binders.get(name)!.pop();
    this.depth -= names.length;
  }
}
