import {
  attempt,
  checkNesting,
  core,
  type Declaration,
  declaredNames,
  type Diagnostic,
  type Discipline,
  freeVariables,
  nodesOf,
  type Span,
  type Term,
} from "@concord/core";
import { type Either, isLeft } from "fp-ts/lib/Either.js";
import { definitionsOf, link } from "../basis/link.ts";
import { Context } from "../elaborate/context.ts";
import { declarations, type Output } from "../elaborate/declarations.ts";
import { refuseMissingTypes } from "../elaborate/missing-types.ts";
import { unclosedComment } from "../parse/lexer.ts";
import { unclosedGap } from "../parse/literals.ts";
import { initialNotation } from "../parse/notation.ts";
import { phrase as parsePhrase } from "../parse/program.ts";
import { endOfInput, Tokens } from "../parse/tokens.ts";
import type { Program } from "../syntax.ts";
import { History } from "./history.ts";
import type { Phrase } from "./phrase.ts";
import { replay, stamped, withTopLevel } from "./timestamps.ts";

/** What ends a phrase: only a semicolon, or also the text if the phrase is whole, or even if not. */
export type Boundary = "semicolon" | "pause" | "end";

/** What to keep of a phrase that has run. */
export type Kept = "everything" | "effects" | "nothing";

/** An interactive top level. It reads phrases and makes programs of them, which its owner runs. */
export class SmlSession {
  /** All that was entered. Spans point into it. */
  text = "";
  readonly history = new History();
  private consumed = 0;
  private stamps = 0;
  private notation = initialNotation;
  private readonly context: Context;
  private retract = (): void => {};

  constructor(private readonly discipline: Discipline) {
    this.context = new Context(discipline);
  }

  /** Whether part of a phrase has been entered. */
  get isWaiting(): boolean {
    const first = attempt(() => new Tokens(this.text, this.consumed).peek());
    return isLeft(first) || first.right.kind !== "end";
  }

  discardInput(): void {
    this.consumed = this.text.length;
  }

  /** The next phrase, if it is all there. `settle` must follow before the one after. */
  next(boundary: Boundary): Either<Diagnostic, Phrase> | undefined {
    const tokens = new Tokens(this.text, this.consumed, this.notation);
    const parsed = attempt(() => {
      while (tokens.accept(";"));
      const first = tokens.peek();
      return {
        tree: parsePhrase(tokens),
        span: tokens.since(first),
        isEmpty: first.kind === "end",
      };
    });
    if (isLeft(parsed)) {
      if (boundary !== "end" && isUnfinished(parsed.left)) return undefined;
      this.discardInput();
      return parsed;
    }
    const { tree, span, isEmpty } = parsed.right;
    if (isEmpty) return void this.discardInput();
    if (!tokens.accept(";") && boundary === "semicolon") return undefined;
    this.consumed = tokens.end;

    const [notation, restore] = [this.notation, this.context.checkpoint()];
    this.notation = tokens.notation;
    this.retract = () => {
      this.notation = notation;
      restore();
    };
    const read = attempt(() =>
      this.context.guarded(() => this.elaborate(tree, span, tokens.fixities.mark() > 0)),
    );
    if (isLeft(read)) this.retract();
    return read;
  }

  /** A closed term that runs the phrase. `endingOf` reads its value. */
  programOf(phrase: Phrase): Term {
    const { history } = this;
    const earlier = history
      .runsBefore(phrase)
      .flatMap((each) => replay(each, history.hasFailed(each)));
    return withTopLevel(link(core.letIn(earlier, stamped(phrase)), this.discipline));
  }

  settle(phrase: Phrase, kept: Kept): void {
    if (kept !== "everything") this.retract();
    if (kept !== "nothing") this.history.add(phrase, kept === "everything");
  }

  private elaborate(tree: Program, span: Span, declaresFixity: boolean): Phrase {
    const { scope } = this.context;
    const mark = scope.values.mark();
    const out: Output = [];
    refuseMissingTypes(tree, scope);
    declarations(tree, this.context, out);
    const free = [...freeVariables(checkNesting(core.letIn(out, core.unit, span)))];

    const own = new Set(out.flatMap(declaredNames));
    const variables = new Map<string, string>();
    for (const [name, meaning] of scope.values.since(mark)) {
      if (meaning.kind === "variable" && own.has(meaning.name)) variables.set(name, meaning.name);
      else variables.delete(name);
    }
    const uses = this.history.ownersOf(free);
    const library = definitionsOf(free, this.discipline);
    return {
      stamp: ++this.stamps,
      span,
      declarations: out,
      isExpression: tree.length === 1 && tree[0]!.kind === "expression",
      isStatic:
        declaresFixity || tree.some(({ kind }) => !["val", "fun", "expression"].includes(kind)),
      variables,
      uses,
      hasState: uses.some(({ hasState }) => hasState) || makesRef([...library, ...out]),
      usesSettings: free.some((name) => name.startsWith("Control.Print.")),
    };
  }
}

const isUnfinished = ({ message }: Diagnostic): boolean =>
  message.endsWith(endOfInput) || message === unclosedComment || message === unclosedGap;

/** The ref that makes an exception generative is never assigned, and does not count. */
function makesRef(all: readonly Declaration[]): boolean {
  const names = [...nodesOf(core.letIn(all, core.unit))].map((term) =>
    term.kind === "operation" && term.operator.kind !== "tag" ? term.operator.name : "",
  );
  const count = (wanted: string): number => names.filter((name) => name === wanted).length;
  return count("ref") > count("exceptionName");
}
