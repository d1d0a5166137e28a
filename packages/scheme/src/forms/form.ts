import type { DefinitionForm, ExpressionForm } from "../expander/scope.ts";

export type FormTable = Readonly<Record<string, ExpressionForm | DefinitionForm>>;

export const expressionForm = (expand: ExpressionForm["expand"]): ExpressionForm => ({
  kind: "expression",
  expand,
});

export const definitionForm = (scan: DefinitionForm["scan"]): DefinitionForm => ({
  kind: "definition",
  scan,
});
