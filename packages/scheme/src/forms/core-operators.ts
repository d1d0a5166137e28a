// How the library reaches the core: `(#%add a b)` is the primitive, `(#%shift f)` the operator.
import {
  constructorTag,
  core,
  defaultTag,
  isContextualKind,
  isUnaryKind,
  type Lambda,
  primitiveNamed,
} from "@concord/core";
import type { ExpressionForm } from "../expander/scope.ts";
import { type Build, inCore } from "../expression.ts";
import { asTest } from "../lower/truth.ts";
import { expressionForm } from "./form.ts";
import { operandsOf } from "./shapes.ts";

/** Where the core binds a name, the library writes a `#%lambda`. */
function builder(name: string): Build | undefined {
  if (isUnaryKind(name)) return ([operand], span) => core.unary(name, operand!, span);
  if (isContextualKind(name)) return (operands, span) => core.contextual(name, operands, span);
  switch (name) {
    case "defaultTag":
      return (_, span) => core.constant(defaultTag, span);
    case "ref":
    case "deref":
    case "assign":
    case "print":
      return (operands, span) => core.effect(name, operands, span);
    case "apply":
      return ([operator, operand], span) => core.apply(operator!, operand!, span);
    case "throw":
      return ([target, operand], span) => core.throwTo(target!, operand!, span);
    case "letcc":
      return ([receiver], span) =>
        core.letccFunction((receiver as Lambda).parameter, (receiver as Lambda).body, span);
    case "handle":
      return ([body, handler], span) =>
        core.handle(body!, (handler as Lambda).parameter, (handler as Lambda).body, span);
    case "isTrue":
      return ([operand]) => asTest(operand!);
    case "void":
      return () => core.unit;
  }
  if (name.startsWith("make-")) {
    const tagName = name.slice("make-".length);
    return (fields, span) => core.construct(constructorTag(tagName, fields.length), fields, span);
  }
  const primitive = primitiveNamed(name);
  return primitive && ((operands, span) => core.operation(primitive, operands, span));
}

export function coreOperator(name: string): ExpressionForm | undefined {
  const build = name.startsWith("#%") ? builder(name.slice(2)) : undefined;
  return (
    build &&
    expressionForm((form, scope, expander) =>
      inCore(build, expander.expandEach(operandsOf(form), scope), form.span),
    )
  );
}
