// Core terms as Scheme expressions. The terms here have been through `resolveNames`.
import {
  call,
  type Case,
  type Contextual,
  contextualOperands,
  type Declaration,
  defaultTag,
  isInteger,
  type Let,
  type Operation,
  type PrimitiveName,
  type Recursion,
  refuse,
  type Span,
  type Term,
} from "@concord/core";
import {
  align,
  constantOf,
  constructionOf,
  type Doc,
  group,
  line,
  listShapeOf,
  newExceptionOf,
} from "@concord/core/notation";
import * as data from "./data.ts";
import type { Dialect, Operand } from "./dialects/dialect.ts";
import { bind, type Binding, bindInTurn, form, formOf, lambda, literal } from "./forms.ts";
import { hyphenated, type Names } from "./names.ts";
import { onIntegers, procedures } from "./procedures.ts";

/** Code is `pure` if no program can tell when it is evaluated. */
interface Code {
  readonly doc: Doc;
  readonly pure: boolean;
}

const pure = (doc: Doc): Code => ({ doc, pure: true });
const impure = (doc: Doc): Code => ({ doc, pure: false });

const effects = { ref: "ref", deref: "deref", assign: "assign!", print: "print*" };

const isEvidentlyInteger = (term: Term): boolean =>
  term.kind === "operation"
    ? term.operator.kind === "primitive" &&
      /^(add|subtract|multiply|negate|quot|rem|div|mod)$/.test(term.operator.name)
    : isInteger(constantOf(term) ?? false);

export class ExpressionPrinter {
  /** The nearest position that is known, for a refusal. */
  private span: Span = { start: 0, end: 0 };

  constructor(
    private readonly dialect: Dialect,
    private readonly names: Names,
    private readonly defines: (name: string) => boolean,
  ) {}

  *doc(term: Term): Recursion<Doc> {
    return (yield* call(this.code(term))).doc;
  }

  private *code(term: Term): Recursion<Code> {
    const { dialect, names } = this;
    this.span = term.span ?? this.span;
    switch (term.kind) {
      case "variable":
        return pure(names.variable(term.name));
      case "constant":
        return (yield* this.data(term)) ?? pure(literal(term.value));
      case "lambda":
        return pure(lambda(names.variable(term.parameter), yield* this.doc(term.body)));
      case "apply":
        return yield* this.inOrder([term.operator, term.operand], ([f, x]) => form(f!, x!));
      case "throw":
        return yield* this.inOrder([term.target, term.operand], ([k, x]) => form(k!, x!));
      case "letcc":
        return impure(dialect.letcc(names.variable(term.name), yield* this.doc(term.body)));
      case "operation":
        return (yield* this.data(term)) ?? (yield* this.operation(term));
      case "if": {
        const parts = yield* this.codes([term.test, term.consequent, term.alternative]);
        return {
          doc: formOf(
            "if",
            parts.map(({ doc }) => doc),
          ),
          pure: parts.every((part) => part.pure),
        };
      }
      case "case":
        return impure(yield* this.caseOf(term));
      case "let":
        return impure(yield* this.letIn(term));
      case "handle":
        return impure(
          dialect.handle(
            yield* this.doc(term.body),
            names.variable(term.name),
            yield* this.doc(term.handler),
          ),
        );
      case "prompt":
      case "reset":
        return impure(dialect.delimit(term.kind, yield* this.doc(term.operand)));
      case "control":
      case "shift":
        return impure(yield* this.capture(term.kind, term.operand));
      case "abort":
      case "raise":
        return impure(form(dialect[term.kind], yield* this.doc(term.operand)));
      case "ignore":
        return yield* call(this.code(term.operand));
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
      case "bindingOf":
        return impure(yield* this.contextual(term));
    }
  }

  private *codes(terms: readonly Term[]): Recursion<Code[]> {
    const codes: Code[] = [];
    for (const term of terms) codes.push(yield* call(this.code(term)));
    return codes;
  }

  /** Scheme leaves the order in a call open, so every impure part but the last is bound first. */
  private *inOrder(
    terms: readonly Term[],
    build: (parts: Doc[]) => Doc,
    isPure = false,
  ): Recursion<Code> {
    const codes = yield* this.codes(terms);
    const last = codes.findLastIndex((code) => !code.pure);
    const bindings: Binding[] = [];
    const parts = codes.map(({ doc, pure }, index) => {
      if (pure || index === last || this.dialect.leftToRight) return doc;
      bindings.push([this.names.temporary(), doc]);
      return bindings.at(-1)![0];
    });
    return { doc: bind("let*", bindings, [build(parts)]), pure: isPure && last === -1 };
  }

  private *data(term: Term): Recursion<Code | undefined> {
    const { elements, tail } = listShapeOf(term) ?? {};
    if (elements && !tail)
      return yield* this.inOrder(elements, (parts) => data.list(parts, undefined), true);
    if (elements)
      return yield* this.inOrder(
        [...elements, tail!],
        (parts) => data.list(parts.slice(0, -1), parts.at(-1)),
        true,
      );
    const built = constructionOf(term);
    return (
      built &&
      (yield* this.inOrder(built.fields, (parts) => data.construct(built.tag, parts), true))
    );
  }

  private *operation(term: Operation): Recursion<Code> {
    const { operator, operands } = term;
    if (operator.kind !== "primitive") {
      return yield* this.inOrder(operands, (parts) =>
        formOf(effects[operator.name as keyof typeof effects], parts),
      );
    }
    const exception = newExceptionOf(term);
    if (exception)
      return impure(
        form("new-exception", literal(exception.label), literal(exception.payloadType)),
      );

    const name = operator.name as PrimitiveName;
    const standard =
      (operands.some(isEvidentlyInteger) ? onIntegers[name] : undefined) ?? procedures[name];
    const own = `$${hyphenated(name)}`;
    if (!standard && !this.defines(own)) refuse(this.span, `the primitive \`${name}\``);
    return yield* this.inOrder(
      operands,
      (parts) => formOf(standard ?? own, parts),
      !operator.readsStore && name !== "exit",
    );
  }

  private *capture(operator: "control" | "shift", receiver: Term): Recursion<Doc> {
    const { dialect, names } = this;
    if (receiver.kind === "lambda") {
      return dialect.capture(
        operator,
        names.variable(receiver.parameter),
        yield* this.doc(receiver.body),
      );
    }
    const [f, k] = [names.temporary(), names.temporary()];
    return bind(
      "let",
      [[f, yield* this.doc(receiver)]],
      [dialect.capture(operator, k, form(f, k))],
    );
  }

  /** A dialect may move an operand, or delay it, so all but the plainest are bound first. */
  private *contextual({ kind, operands: terms }: Contextual): Recursion<Doc> {
    const { names } = this;
    const bindings: Binding[] = [];
    const operands: Operand[] = [];
    for (const [index, term] of terms.entries()) {
      if (term.kind === "lambda") {
        const [parameter, body] = [names.variable(term.parameter), yield* this.doc(term.body)];
        const written = { parameter, isUsed: names.isUsed(term.parameter), body };
        operands.push({ doc: lambda(parameter, body), written });
        continue;
      }
      const { doc, pure } = yield* call(this.code(term));
      const isApplied = /^(body|before|after|receiver)$/.test(contextualOperands[kind][index]!);
      const stays = isApplied ? term.kind === "variable" : pure;
      if (!stays) bindings.push([names.temporary(), doc]);
      const isDefaultTag = constantOf(term) === defaultTag;
      operands.push({ doc: stays ? doc : bindings.at(-1)![0], isDefaultTag });
    }
    return bind("let*", bindings, [this.dialect.contextual(kind, operands)]);
  }

  private *caseOf({ subject, arms, otherwise }: Case): Recursion<Doc> {
    const { names } = this;
    const value = yield* this.doc(subject);
    const name = subject.kind === "variable" ? (value as string) : names.temporary();
    const clauses: [test: Doc, body: Doc][] = [];
    for (const { tag, names: keys, body } of arms) {
      const fields = keys.flatMap((key, index): Binding[] =>
        names.isUsed(key) ? [[names.variable(key), data.field(name, tag, index)]] : [],
      );
      clauses.push([data.hasTag(name, tag), bind("let", fields, [yield* this.doc(body)])]);
    }
    // A run in which no arm applies goes wrong, and nothing is expected of such a run.
    const last = otherwise ? yield* this.doc(otherwise) : (clauses.pop()?.[1] ?? "(car '())");
    const clause = ([test, body]: [Doc, Doc]): Doc => group("(", align(test, line, body), ")");
    const choice =
      clauses.length > 1
        ? formOf("cond", [...clauses.map(clause), clause(["else", last])])
        : clauses[0]
          ? form("if", ...clauses[0], last)
          : last;
    return bind("let", name === value ? [] : [[name, value]], [choice]);
  }

  /** Neighbouring declarations of one sort share a form. */
  private *letIn({ declarations, body }: Let): Recursion<Doc> {
    const groups: { keyword: "let*" | "letrec"; bindings: Binding[] }[] = [];
    const isStatement = (each: Declaration): boolean =>
      each.kind === "val" && !this.names.isUsed(each.name);
    const split = declarations.findLastIndex((each) => !isStatement(each)) + 1;
    const steps: Doc[] = [];
    for (const [index, declaration] of declarations.entries()) {
      if (declaration.kind === "rec") {
        if (groups.at(-1)?.keyword !== "letrec") groups.push({ keyword: "letrec", bindings: [] });
        for (const { name, lambda } of declaration.functions) {
          groups.at(-1)!.bindings.push([this.names.variable(name), yield* this.doc(lambda)]);
        }
        continue;
      }
      const doc = isStatement(declaration)
        ? yield* this.statement(declaration.bound)
        : yield* this.doc(declaration.bound);
      if (index >= split) steps.push(doc);
      else {
        if (groups.at(-1)?.keyword !== "let*") groups.push({ keyword: "let*", bindings: [] });
        groups.at(-1)!.bindings.push([this.names.variable(declaration.name), doc]);
      }
    }
    steps.push(yield* this.doc(body));
    return bindInTurn(groups, steps);
  }

  /** Where its value is dropped, `print` is plain `display`. */
  private *statement(term: Term): Recursion<Doc> {
    const prints =
      term.kind === "operation" &&
      term.operator.kind === "effect" &&
      term.operator.name === "print";
    return prints ? form("display", yield* this.doc(term.operands[0]!)) : yield* this.doc(term);
  }
}
