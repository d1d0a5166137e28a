// A procedure is a nested function, and an escape is a local label. A `goto` from a nested function
// to a label around it leaves every call on the way. A var parameter is a pointer, which
// block-to-core.ts shows to be the same as copying in and out.
import type * as Block from "@concord/block";
import { spanOf, type Statement } from "@concord/block";
import { code, type Code, commas } from "./code.ts";
import {
  condition,
  type Context,
  declaration,
  expression,
  expressionOfSort,
} from "./expression.ts";
import { Sort } from "./sort.ts";

/** Deeper parts are indented no further, so that the text stays linear in the program's size. */
const deepestIndent = 30;

export const lineAt = (depth: number, text: Code): Code => [
  "  ".repeat(Math.min(depth, deepestIndent)),
  text,
  "\n",
];

export function statement(node: Statement, depth: number, context: Context): Code {
  const line = (text: Code): Code => lineAt(depth, text);
  const inner = (part: Statement): Code => statement(part, depth + 1, context);
  switch (node.kind) {
    case "assign": {
      const target = context.names.variable(node.target.name);
      return line(code`${target.code} = ${expressionOfSort(target.sort, node.value, context)};`);
    }
    case "call":
      return line(call(node, context));
    case "escape":
      return line(`goto ${context.names.get(node.target.name).name};`);
    case "sequence":
      return node.statements.map((part) => statement(part, depth, context));
    case "if":
      return [
        line(code`if (${condition(node.test, context)}) {`),
        inner(node.consequent),
        node.alternative.kind === "skip" ? "" : [line("} else {"), inner(node.alternative)],
        line("}"),
      ];
    case "while":
      return [line(code`while (${condition(node.test, context)}) {`), inner(node.body), line("}")];
    case "block": {
      const contents = block(node, depth + 1, context);
      context.names.leave(node.declaration.id.name);
      return [line("{"), contents, line("}")];
    }
    case "skip":
      return "";
    case "print": {
      const { code: value, sort } = expression(node.value, context);
      return line(() =>
        sort.name === "string"
          ? code`fputs(${value}, stdout);`
          : code`puts(${context.helper(`show_${sort.name}`)}(${value}));`,
      );
    }
  }
}

function call(node: Block.Call, context: Context): Code {
  const { name, sorts } = context.names.get(node.procedure.name);
  const pointers = node.variables.map((id, index) => {
    const variable = context.names.get(id.name);
    sorts[index]!.require(variable.sorts[0]!, spanOf(id));
    return `${variable.indirect ? "" : "&"}${variable.name}`;
  });
  const values = node.values.map((value, index) =>
    expressionOfSort(sorts[pointers.length + index]!, value, context),
  );
  return code`${name}(${commas([...pointers, ...values])});`;
}

function block(
  { declaration: declared, body }: Block.Block,
  depth: number,
  context: Context,
): Code {
  const line = (text: Code): Code => lineAt(depth, text);
  const part = (node: Statement): Code => statement(node, depth, context);
  switch (declared.kind) {
    case "var":
      return [line(declaration(declared.id.name, declared.value, context)), part(body)];
    case "proc":
      return [procedure(declared, depth, context), part(body)];
    case "esc": {
      const label = context.names.enter(declared.id.name, []);
      return [
        line(`__label__ ${label}, ${label}_end;`),
        part(body),
        line(`goto ${label}_end;`),
        lineAt(depth - 1, `${label}:;`),
        part(declared.body),
        lineAt(depth - 1, `${label}_end:;`),
      ];
    }
  }
}

function procedure(declared: Block.ProcedureDeclaration, depth: number, context: Context): Code {
  const { names } = context;
  const formals = [...declared.variables, ...declared.values];
  const sorts = formals.map(() => new Sort());
  const name = names.enter(declared.id.name, sorts);
  const parameters = formals.map((id, index) => {
    const [sort, indirect] = [sorts[index]!, index < declared.variables.length];
    return [sort.declarator, indirect ? "*" : "", names.enter(id.name, [sort], indirect)];
  });
  const body = statement(declared.body, depth + 1, context);
  for (const id of formals) names.leave(id.name);
  const head = code`void ${name}(${formals.length > 0 ? commas(parameters) : "void"}) {`;
  return [lineAt(depth, head), body, lineAt(depth, "}")];
}
