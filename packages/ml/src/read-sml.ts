import {
  attempt,
  checkNesting,
  core,
  type Diagnostic,
  type Discipline,
  recordTag,
  type Term,
} from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import { link } from "./basis/link.ts";
import { Context } from "./elaborate/context.ts";
import { declarations, type Output } from "./elaborate/declarations.ts";
import { expression } from "./elaborate/expressions.ts";
import { refuseMissingTypes } from "./elaborate/missing-types.ts";
import { program } from "./parse/program.ts";
import { Tokens } from "./parse/tokens.ts";
import type { Program } from "./syntax.ts";

/** A closed core term, with the parts of the Basis that the program uses. */
export const readSml = (
  text: string,
  { continuations = "cont" }: { readonly continuations?: Discipline | undefined } = {},
): Either<Diagnostic, Term> =>
  attempt(() => {
    const [tree, context] = [program(new Tokens(text)), new Context(continuations)];
    return context.guarded(() => checkNesting(link(elaborate(tree, context), continuations)));
  });

/** A program's value is that of its final expression, or else the record of its `val` bindings. */
function elaborate(all: Program, context: Context): Term {
  refuseMissingTypes(all, context.scope);
  const last = all.at(-1);
  const result = last?.kind === "expression" ? last.expression : undefined;
  const out: Output = [];
  declarations(result ? all.slice(0, -1) : all, context, out);
  const body = result ? expression(result, context) : valueBindings(context);
  return core.letIn(out, body, last && { start: all[0]!.span.start, end: last.span.end });
}

function valueBindings({ scope }: Context): Term {
  const variables = new Map<string, Term>();
  for (const [label, meaning] of scope.values) {
    if (meaning.kind === "variable" && meaning.byVal)
      variables.set(label, core.variable(meaning.name));
  }
  const tag = recordTag([...variables.keys()]);
  return core.construct(
    tag,
    [...tag.labels!.keys()].map((label) => variables.get(label)!),
  );
}
