// The translation from the core language to funcons. It is the same for every variant.
import {
  type Case,
  consTag,
  Data,
  type Declaration,
  listOf,
  nil,
  type Operation,
  type Span,
  type Tag,
  type Term as CoreTerm,
  tupleTag,
} from "@concord/core";
import { builtinNamed } from "./terms/builtins.ts";
import { Application, atom, funconNamed, type Term } from "./terms/term.ts";

const make = (name: string, span: Span | undefined, ...args: Term[]): Term =>
  new Application(funconNamed(name, args.length), args, span);

/** `#SOME(_)`: a constructor, as an operator. */
const constructorOf = (tag: Tag): Term => new Data(tag, Array<Term>(tag.arity).fill(atom("_")));

/**
 * Funcons have no implicit delimiter, so the program gets one. It is `reset` if the program uses
 * `shift` and not `control`, so that the translation does not itself mix the two pairs.
 */
export function toFuncons(program: CoreTerm): Term {
  const translation = new Translation();
  const body = translation.term(program);
  const { used } = translation;
  return make(used.has("shift") && !used.has("control") ? "reset" : "prompt", program.span, body);
}

class Translation {
  readonly used = new Set<"shift" | "control">();

  term(term: CoreTerm): Term {
    const { span } = term;
    switch (term.kind) {
      case "constant":
        return term.value;
      case "variable":
        return make("bv", span, atom(term.name));
      case "lambda":
        return make("lambda", span, atom(term.parameter), this.term(term.body));
      case "apply":
        return make("apply", span, this.term(term.operator), this.term(term.operand));
      case "letcc":
        return term.binds === "continuation"
          ? make("letcc", span, atom(term.name), this.term(term.body))
          : make("callcc", span, make("lambda", span, atom(term.name), this.term(term.body)));
      case "throw":
        return make("throw-to", span, this.term(term.target), this.term(term.operand));
      case "operation":
        return this.operation(term);
      case "if": {
        const test = this.term(term.test);
        return make("if", span, test, this.term(term.consequent), this.term(term.alternative));
      }
      case "case":
        return make("case", span, this.term(term.subject), this.arms(term));
      case "let":
        return term.declarations.reduceRight(
          (body, declaration) => this.declaration(declaration, body, span),
          this.term(term.body),
        );
      case "handle": {
        const handler = make("lambda", span, atom(term.name), this.term(term.handler));
        return make("catch", span, this.term(term.body), handler);
      }
      case "raise":
        return make("throw", span, this.term(term.operand));
      case "control":
      case "shift":
        this.used.add(term.kind);
        return make(term.kind, span, this.term(term.operand));
      case "prompt":
      case "reset":
      case "abort":
        return make(term.kind, span, this.term(term.operand));
      case "ignore":
        return this.term(term.operand);
    }
  }

  private operation({ operator, operands, span }: Operation): Term {
    const args: Term[] = [];
    for (const operand of operands) args.push(this.term(operand));
    if (operator.kind === "effect") return make(operator.name, span, ...args);
    const op = operator.kind === "tag" ? constructorOf(operator) : builtinNamed(operator.name)!;
    if (args.length === 1) return make("unary", span, op, ...args);
    if (args.length === 2) return make("binary", span, op, ...args);
    const cons = constructorOf(consTag);
    const list = args.reduceRight((rest, arg) => make("binary", span, cons, arg, rest), nil);
    return make("nary", span, op, list);
  }

  private arms({ arms, otherwise, span }: Case): Term {
    return arms.reduceRight(
      (rest, { tag, names, body }) =>
        make("arm", span, new Data(tag, names.map(atom)), this.term(body), rest),
      otherwise ? make("otherwise", span, this.term(otherwise)) : atom("no-arm"),
    );
  }

  private declaration(declaration: Declaration, body: Term, span: Span | undefined): Term {
    if (declaration.kind === "rec") {
      const functions = declaration.functions.map(
        ({ name, lambda }) =>
          new Data(tupleTag(3), [atom(name), atom(lambda.parameter), this.term(lambda.body)]),
      );
      return make("let-rec", span, listOf(functions), body);
    }
    const { name, bound } = declaration;
    return name === "_"
      ? make("seq", span, this.term(bound), body)
      : make("let-in", span, atom(name), this.term(bound), body);
  }
}
