// A signature is kept as a structure of placeholders. Matching it hides names, and checks no types.
import { didYouMean, refuse, type Span } from "@concord/core";
import type { Signature, Specification } from "../syntax.ts";
import type { Context } from "./context.ts";
import { declareDatatypes, declareTypes, replicate } from "./datatypes.ts";
import { simultaneously } from "./declarations.ts";
import { isConstructor, type Meaning, type Module } from "./meanings.ts";

export function signature(node: Signature, context: Context): Module {
  while (node.kind === "where") node = node.signature;
  if (node.kind === "named") return context.scope.lookUp("signatures", node.name);
  const outer = context.scope.mark();
  for (const each of node.specifications) specification(each, context);
  return context.scope.leave(outer);
}

function specification(node: Specification, context: Context): void {
  const { scope } = context;
  switch (node.kind) {
    case "val":
      return simultaneously(
        node.bindings,
        scope.values,
        () => ({ kind: "variable", name: "_" }) as const,
      );
    case "type":
    case "eqtype":
      return declareTypes(node.bindings, scope);
    case "datatype":
      return declareDatatypes(node, scope);
    case "replication":
      return replicate(node, scope);
    case "exception":
      return simultaneously(node.bindings, scope.values, ({ payload }): Meaning => {
        return { kind: "exception", name: "_", hasPayload: payload !== undefined };
      });
    case "structure":
      return simultaneously(node.bindings, scope.structures, (each) =>
        signature(each.signature, context),
      );
    case "include":
      return node.signatures.forEach((each) => context.open(signature(each, context), each.span));
    case "sharing":
      return;
  }
}

/** The part of `actual` that `wanted` specifies. */
export function thin(
  actual: Module,
  wanted: Module,
  span: Span,
  context: Context,
  path = "",
): Module {
  function each<Entry>(
    noun: string,
    tableOf: (module: Module) => ReadonlyMap<string, Entry>,
    narrow: (found: Entry, specified: Entry, name: string) => Entry,
  ): Map<string, Entry> {
    const [provided, required] = [tableOf(actual), tableOf(wanted)];
    context.expand(1 + required.size, span);
    const narrowed = new Map<string, Entry>();
    for (const [name, specified] of required) {
      const found = provided.get(name);
      if (found === undefined) {
        const hint = didYouMean(
          name,
          [...provided.keys()].filter((key) => !required.has(key)),
        );
        const message = `the structure lacks the ${noun} \`${path}${name}\` that its signature specifies`;
        refuse(span, message, hint === undefined ? {} : { hint });
      }
      narrowed.set(name, narrow(found, specified, `${path}${name}`));
    }
    return narrowed;
  }

  function value(found: Meaning, specified: Meaning, name: string): Meaning {
    if (!isConstructor(specified)) {
      return isConstructor(found) ? { kind: "demoted", original: found } : found;
    }
    if (found.kind === specified.kind) return found;
    const noun = specified.kind === "exception" ? "an exception" : "a datatype's constructor";
    refuse(span, `the signature specifies \`${name}\` as ${noun}, but in the structure it is not`);
  }

  context.descend(span);
  return context.ascend({
    types: each(
      "type",
      (module) => module.types,
      (found, specified) => (specified.size > 0 ? found : specified),
    ),
    values: each("value", (module) => module.values, value),
    structures: each(
      "structure",
      (module) => module.structures,
      (found, specified, name) => thin(found, specified, span, context, `${name}.`),
    ),
  });
}
