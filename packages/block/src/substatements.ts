import { spanning } from "@concord/core";
import type { Statement } from "./syntax.ts";

/** The immediate parts of a statement that are statements, in the order in which they are written. */
export function substatements(statement: Statement): readonly Statement[] {
  switch (statement.kind) {
    case "sequence":
      return statement.statements;
    case "if":
      return [statement.consequent, statement.alternative];
    case "while":
      return [statement.body];
    case "block": {
      const { declaration, body } = statement;
      return declaration.kind === "var" ? [body] : [declaration.body, body];
    }
    case "assign":
    case "call":
    case "escape":
    case "skip":
    case "print":
      return [];
  }
}

/** Every statement inside `root`, itself included, each before its parts. */
export function* statementsOf(root: Statement): Generator<Statement> {
  const pending = [root];
  for (let statement = pending.pop(); statement; statement = pending.pop()) {
    yield statement;
    for (const part of substatements(statement).toReversed()) pending.push(part);
  }
}

/** `st1; st2; …`, with no sequence directly inside another. */
export function sequenceOf(parts: readonly Statement[]): Statement {
  const statements = parts.flatMap((part) => (part.kind === "sequence" ? part.statements : [part]));
  if (statements.length < 2) return statements[0] ?? { kind: "skip" };
  const [first, last] = [statements[0]!.span, statements.at(-1)!.span];
  return { kind: "sequence", span: first && last && spanning(first, last), statements };
}
