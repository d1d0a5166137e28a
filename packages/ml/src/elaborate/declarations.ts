// Declarations change the scope, and append to a flat list of core declarations.
import { core, type Declaration as CoreDeclaration, refuse, type Term } from "@concord/core";
import type {
  Declaration,
  ExceptionBinding,
  FunctionBinding,
  Pattern,
  ValueBinding,
} from "../syntax.ts";
import type { Context } from "./context.ts";
import { declareDatatypes, declareTypes, replicate } from "./datatypes.ts";
import { expression } from "./expressions.ts";
import { destructure, ignoringUnit, lambda } from "./matches.ts";
import type { Meaning } from "./meanings.ts";
import { declareFunctor, structure } from "./modules.ts";
import { isVariable } from "./patterns.ts";
import { showType } from "./show-type.ts";
import { signature } from "./signatures.ts";

export type Output = CoreDeclaration[];

export function declarations(all: readonly Declaration[], context: Context, out: Output): void {
  for (const each of all) {
    context.descend(each.span);
    context.ascend(declaration(each, context, out));
  }
}

function declaration(node: Declaration, context: Context, out: Output): void {
  const { scope } = context;
  switch (node.kind) {
    case "val":
      return values(node, context, out);
    case "expression": {
      const bound = expression(node.expression, context);
      return void out.push(core.val(context.bind("it"), bound));
    }
    case "fun":
      return functions(node.bindings, context, out);
    case "type":
      return declareTypes(node.bindings, scope);
    case "datatype":
      return declareDatatypes(node, scope);
    case "replication":
      return replicate(node, scope);
    case "abstype": {
      const outer = scope.mark();
      declareDatatypes(node.datatypes, scope);
      const inner = scope.mark();
      declareTypes([...node.datatypes.bindings, ...node.datatypes.withtype], scope);
      declarations(node.body, context, out);
      return scope.hide(outer, inner);
    }
    case "exception":
      return simultaneously(node.bindings, scope.values, (each) => exception(each, context, out));
    case "local": {
      const outer = scope.mark();
      declarations(node.hidden, context, out);
      const inner = scope.mark();
      declarations(node.body, context, out);
      return scope.hide(outer, inner);
    }
    case "open":
      for (const module of node.structures.map((name) => scope.lookUp("structures", name))) {
        context.open(module, node.span);
      }
      return;
    case "structure":
      return simultaneously(node.bindings, scope.structures, (each) =>
        structure(each.structure, context, out),
      );
    case "signature":
      return simultaneously(node.bindings, scope.signatures, (each) =>
        signature(each.signature, context),
      );
    case "functor":
      return simultaneously(node.bindings, scope.functors, (each) => declareFunctor(each, context));
  }
}

/** Bindings that `and` joins do not see one another. */
export function simultaneously<Binding extends { readonly name: { readonly name: string } }, Entry>(
  bindings: readonly Binding[],
  table: { set: (name: string, entry: Entry) => void },
  elaborate: (binding: Binding) => Entry,
): void {
  const entries = bindings.map(elaborate);
  bindings.forEach(({ name }, at) => table.set(name.name, entries[at]!));
}

function functions(bindings: readonly FunctionBinding[], context: Context, out: Output): void {
  const names = bindings.map(({ name }) => context.bind(name.name));
  const defined = bindings.map(({ clauses, span }, at) => ({
    name: names[at]!,
    lambda: lambda(clauses, span, context),
  }));
  out.push(core.rec(defined));
}

function values(node: Declaration & { kind: "val" }, context: Context, out: Output): void {
  const { bindings, recursive } = node;
  const declared = new Map<string, Meaning>();
  for (const { pattern, bound } of bindings.flatMap((each) => separately(each, context))) {
    const define = (source: string, term: Term): void => {
      if (declared.has(source)) refuse(pattern.span, `the name \`${source}\` appears twice`);
      const name = context.names.fresh(source);
      declared.set(source, { kind: "variable", name, byVal: true });
      out.push(core.val(name, term));
    };
    const { variables, term } = valueOf(pattern, expression(bound, context), context);
    if (variables.length === 0) out.push(core.val("_", term));
    else if (variables.length === 1) define(variables[0]!, term);
    else {
      const all = context.names.fresh("all");
      out.push(core.val(all, term));
      variables.forEach((name, at) => {
        define(name, core.select(`${at + 1}`, core.variable(all, pattern.span), pattern.span));
      });
    }
  }
  if (recursive) {
    const twice = recursive.find(({ name }) => declared.has(name.name))?.name;
    if (twice) refuse(twice.span, `the name \`${twice.name}\` appears twice`);
    functions(recursive, context, out);
  }
  for (const [name, meaning] of declared) context.scope.values.set(name, meaning);
}

/** `val (a, b) = (x, y)` is `val a = x and b = y`, and needs no tuple. */
function separately(binding: ValueBinding, { scope }: Context): ValueBinding[] {
  const { pattern, bound, span } = binding;
  const isSimple = (part: Pattern): boolean =>
    part.kind === "identifier" && isVariable(part, scope);
  if (pattern.kind !== "tuple" || bound.kind !== "tuple") return [binding];
  if (pattern.elements.length !== bound.elements.length) return [binding];
  if (!pattern.elements.every(isSimple)) return [binding];
  return pattern.elements.map((part, at) => ({ pattern: part, bound: bound.elements[at]!, span }));
}

function valueOf(pattern: Pattern, term: Term, context: Context): ReturnType<typeof destructure> {
  while (pattern.kind === "typed") pattern = pattern.pattern;
  if (ignoringUnit(pattern).kind === "wildcard") return { variables: [], term };
  if (pattern.kind === "identifier" && isVariable(pattern, context.scope)) {
    return { variables: [pattern.name], term };
  }
  return destructure(pattern, term, context);
}

function exception(binding: ExceptionBinding, context: Context, out: Output): Meaning {
  const { alias, payload, span } = binding;
  if (alias) {
    const meaning = context.scope.lookUp("values", alias, "exception");
    if (meaning.kind !== "exception") refuse(alias.span, `\`${alias.name}\` is not an exception`);
    return meaning;
  }
  const name = context.names.fresh(binding.name.name);
  out.push(
    core.val(name, core.newException(binding.name.name, payload && showType(payload), span)),
  );
  return { kind: "exception", name, hasPayload: payload !== undefined };
}
