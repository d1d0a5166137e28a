// `@concord/core/notation`: core terms in SML's notation. Traces sketch terms with it, and the
// printers of whole programs are built on it.
export { contextualNamesIn } from "./contextual.ts";
export { declarations, expression } from "./expression.ts";
export { alphanumeric, isSmlConstructor, isSymbolicConstructor } from "./identifiers.ts";
export {
  align,
  type Doc,
  filled,
  group,
  join,
  line,
  lineOr,
  nest,
  newline,
  pageWidth,
  render,
  separated,
  widthOf,
} from "./layout.ts";
export { NameSupply } from "./name-supply.ts";
export { chooseNames, type Names } from "./names.ts";
export { basisOperation, call, data, scalar } from "./operations.ts";
export { application, atLeast, atom, fn, headed, leftInfix, Level, type Phrase } from "./phrase.ts";
export { type Binder, type Resolved, resolveNames } from "./resolve-names.ts";
export {
  constantOf,
  constructionOf,
  exceptionMatchOf,
  listShapeOf,
  newExceptionOf,
  operandsOf,
  variableOf,
} from "./shapes.ts";
export { plainStyle, type Style } from "./style.ts";
