// The translation from the core language to funcons. It is the same for every variant.
import {
  basicFeatures,
  type Case,
  consTag,
  type ContextualKind,
  Data,
  type Declaration,
  defaultTag,
  firstBeyond,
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

/** Evaluates the operands from left to right, and applies the operator to their values. */
function strict(op: Term, span: Span | undefined, args: Term[]): Term {
  if (args.length === 1) return make("unary", span, op, ...args);
  if (args.length === 2) return make("binary", span, op, ...args);
  const cons = constructorOf(consTag);
  const list = args.reduceRight((rest, arg) => make("binary", span, cons, arg, rest), nil);
  return make("nary", span, op, list);
}

/** `name(…known, …args)`, once `args` are values. */
const strictly = (name: string, span: Span | undefined, known: Term[], args: Term[]): Term =>
  strict(make(name, span, ...known, ...args.map(() => atom("_"))), span, args);

const contextualFuncons: Record<Exclude<ContextualKind, "throwWith">, string> = {
  promptAt: "%prompt-at",
  prompt0At: "%prompt0-at",
  handleAt: "%handle-at",
  hasPrompt: "%has-prompt",
  abortAt: "%abort-at",
  composableAt: "%composable-at",
  controlAt: "%control-at",
  shiftAt: "%shift-at",
  control0At: "%control0-at",
  shift0At: "%shift0-at",
  callccAt: "%callcc-at",
  dynamicWind: "%dynamic-wind",
  withBinding: "%with-binding",
  bindingOf: "%binding-of",
};

/** A control operator of the paper's, from the translations of its operands. */
type Operators = Record<
  "prompt" | "reset" | "control" | "shift" | "abort" | "callcc" | "letcc" | "throw-to",
  (span: Span | undefined, ...args: Term[]) => Term
>;

const delimit: Operators["prompt"] = (span, body) =>
  make("%delimit", span, defaultTag, atom("%again"), body);

const atDefaultTag =
  (name: string): Operators["prompt"] =>
  (span, operand) =>
    strictly(name, span, [defaultTag], [operand]);

/** The paper's own know nothing of tags and winds, so a program with those has these throughout. */
const restated: Operators = {
  prompt: delimit,
  reset: delimit,
  control: atDefaultTag("%control-at"),
  shift: atDefaultTag("%shift-at"),
  abort: atDefaultTag("%abort"),
  callcc: (span, receiver) => {
    // The receiver is bound first, so that `k` hides none of its variables.
    const [f, k, x] = [atom("f"), atom("k"), atom("x")];
    const [bvF, bvK, bvX] = [make("bv", span, f), make("bv", span, k), make("bv", span, x)];
    const callable = make("lambda", span, x, restated["throw-to"](span, bvK, bvX));
    const body = restated.letcc(span, k, make("apply", span, bvF, callable));
    return make("let-in", span, f, receiver, body);
  },
  letcc: (span, name, body) => atDefaultTag("%callcc-at")(span, make("lambda", span, name, body)),
  "throw-to": (span, ...args) => strictly("%throw-to", span, [], args),
};

/**
 * Funcons have no implicit delimiter, so the program gets one. It is `reset` if the program uses
 * `shift` and not `control`, so that the translation does not itself mix the two pairs.
 */
export function toFuncons(program: CoreTerm): Term {
  const translation = new Translation(firstBeyond(program, basicFeatures) !== undefined);
  const body = translation.term(program);
  const { used } = translation;
  const delimiter = used.has("shift") && !used.has("control") ? "reset" : "prompt";
  return translation.control(delimiter, program.span, body);
}

/** Whether a translation has the restated funcons. Its outermost delimiter shows that. */
export const isRestated = (translation: Term): boolean =>
  translation instanceof Application && translation.funcon.name === "%delimit";

class Translation {
  readonly used = new Set<"shift" | "control">();

  constructor(private readonly isRestated: boolean) {}

  control(name: keyof Operators, span: Span | undefined, ...args: Term[]): Term {
    return this.isRestated ? restated[name](span, ...args) : make(name, span, ...args);
  }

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
          ? this.control("letcc", span, atom(term.name), this.term(term.body))
          : this.control(
              "callcc",
              span,
              make("lambda", span, atom(term.name), this.term(term.body)),
            );
      case "throw":
        return this.control("throw-to", span, this.term(term.target), this.term(term.operand));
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
        return this.control(term.kind, span, this.term(term.operand));
      case "prompt":
      case "reset":
      case "abort":
        return this.control(term.kind, span, this.term(term.operand));
      case "ignore":
        return this.term(term.operand);
      case "throwWith":
        return make("throw-to", span, ...this.all(term.operands));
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
      case "dynamicWind":
      case "withBinding":
      case "bindingOf":
        return strictly(contextualFuncons[term.kind], span, [], this.all(term.operands));
    }
  }

  private all(terms: readonly CoreTerm[]): Term[] {
    const translated: Term[] = [];
    for (const term of terms) translated.push(this.term(term));
    return translated;
  }

  private operation({ operator, operands, span }: Operation): Term {
    const args = this.all(operands);
    if (operator.kind === "effect") return make(operator.name, span, ...args);
    const op = operator.kind === "tag" ? constructorOf(operator) : builtinNamed(operator.name)!;
    const makesLabel = operator.kind !== "tag" && ["newTag", "newKey"].includes(operator.name);
    return makesLabel ? strictly("%new-label", span, [op], args) : strict(op, span, args);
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
