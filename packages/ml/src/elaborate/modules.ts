// Structures are flattened into the enclosing declarations. A functor is expanded at each use.
import { nodesOfSyntax } from "../syntax-nodes.ts";
import type { FunctorBinding, Structure } from "../syntax.ts";
import type { Context } from "./context.ts";
import { declarations, type Output } from "./declarations.ts";
import type { Functor, Module } from "./meanings.ts";
import { Scope } from "./scope.ts";
import { signature, thin } from "./signatures.ts";

export function structure(node: Structure, context: Context, out: Output): Module {
  context.descend(node.span);
  return context.ascend(translate(node, context, out));
}

function translate(node: Structure, context: Context, out: Output): Module {
  const { scope } = context;
  const outer = scope.mark();
  switch (node.kind) {
    case "struct":
      declarations(node.declarations, context, out);
      return scope.leave(outer);
    case "named":
      return scope.lookUp("structures", node.name);
    case "ascription": {
      const actual = structure(node.structure, context, out);
      return thin(actual, signature(node.signature, context), node.signature.span, context);
    }
    case "apply": {
      const functor = scope.lookUp("functors", node.functor);
      const actual = structure(node.argument, context, out);
      context.expand(functor.size, node.span);
      return apply(functor, thin(actual, functor.formal, node.span, context), context, out);
    }
    case "let": {
      declarations(node.declarations, context, out);
      const body = structure(node.body, context, out);
      scope.leave(outer);
      return body;
    }
  }
}

/** The body is elaborated once here, so that its faults are found even if it is never applied. */
export function declareFunctor(binding: FunctorBinding, context: Context): Functor {
  const mentioned = new Set<string>();
  let size = 0;
  for (const { node } of nodesOfSyntax(binding.body)) {
    const { name, qualifiers = [] } = node as { name?: unknown; qualifiers?: string[] };
    if (typeof name === "string") mentioned.add(qualifiers[0] ?? name);
    if ("kind" in node) size++;
  }
  const formal = signature(binding.signature, context);
  const functor = { binding, formal, closure: context.scope.capture([...mentioned]), size };
  context.names.within(() => apply(functor, formal, context, []));
  return functor;
}

function apply(
  { binding, closure }: Functor,
  argument: Module,
  context: Context,
  out: Output,
): Module {
  const caller = context.scope;
  context.scope = new Scope(caller.basis, closure);
  if (binding.parameter) context.scope.structures.set(binding.parameter.name, argument);
  else context.open(argument, binding.span);
  const result = structure(binding.body, context, out);
  context.scope = caller;
  return result;
}
