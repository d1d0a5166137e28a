// Signature matching: find what the structure means by each open type name, then check that it has
// every member that the signature then asks for.
import { refuse, type Span } from "@concord/core";
import { type Context, within } from "../context.ts";
import { instantiateValue } from "../core/continuations.ts";
import type { Entry, Environment, Template, TypeEntry, ValueEntry } from "../environment.ts";
import { expectType } from "../report/mismatch.ts";
import { constructed, type TypeName, variable } from "../solver/type.ts";
import { requireEquality } from "../solver/unify.ts";
import { binds, type Realisation, realise } from "./realise.ts";

/** Where a structure meets a signature. */
interface Site {
  readonly context: Context;
  readonly span: Span;
  /** Qualifies the members' names, inside a substructure. */
  readonly prefix: string;
}

/** The structure as the signature shows it, and the meanings found for the open names. */
export function matchSignature(
  context: Context,
  structure: Environment,
  signature: Template,
  span: Span,
): { readonly view: Environment; readonly realisation: Realisation } {
  const site = { context, span, prefix: "" };
  const realisation = new Map<TypeName, TypeName>();
  forEachMember(site, structure, signature.members, (inner, actual, specified) => {
    if (actual.kind !== "type" || specified.kind !== "type") return;
    checkKind(inner, actual, specified);
    const open = specified.type;
    if (binds(signature, open) && !open.definition && !realisation.has(open))
      realisation.set(open, actual.type);
  });

  const view = realise(context.solver, signature, [], realisation);
  context.solver.level++;
  forEachMember(site, structure, view, (inner, actual, specified) => {
    if (actual.kind === "type" && specified.kind === "type") checkType(inner, actual, specified);
    if (actual.kind === "value" && specified.kind === "value") checkValue(inner, actual, specified);
  });
  context.solver.level--;
  return { view, realisation };
}

function forEachMember(
  outer: Site,
  structure: Environment,
  specifications: Environment,
  visit: (site: Site, actual: Entry, specified: Entry) => void,
): void {
  const site = { ...outer, context: within(outer.context, structure.entries()) };
  for (const specified of specifications.entries()) {
    const actual = structure.find(specified.kind, specified);
    if (!actual) fail(site, undefined, specified, `is missing from the structure`);
    if (actual.kind === "structure" && specified.kind === "structure") {
      const inner = { ...site, prefix: `${site.prefix}${actual.name}.` };
      forEachMember(inner, actual.members, specified.members, visit);
    } else visit(site, actual, specified);
  }
}

function fail(site: Site, actual: Entry | undefined, specified: Entry, fault: string): never {
  const { kind, name, span } = specified;
  return refuse(
    actual?.span ?? site.span,
    `signature mismatch: the ${kind} \`${site.prefix}${name}\` ${fault}`,
    { notes: span && [{ span, message: "it is specified here" }] },
  );
}

function checkKind(site: Site, actual: TypeEntry, specified: TypeEntry): void {
  const { solver } = site.context;
  const { arity, equality, definition } = specified.type;
  if (actual.type.arity !== arity)
    fail(site, actual, specified, `must have ${arity} parameter${arity === 1 ? "" : "s"}`);

  const names = (entry: TypeEntry): string[] => entry.constructors.map(({ name }) => name).sort();
  if (specified.constructors.length > 0) {
    const wanted = names(specified).join(", ");
    if (names(actual).join(", ") !== wanted)
      fail(site, actual, specified, `must be a datatype with just the constructors ${wanted}`);
  }
  const operands = Array.from({ length: arity }, () => solver.fresh());
  if (!definition && equality !== "never")
    if (requireEquality(solver, constructed(actual.type, operands)))
      fail(site, actual, specified, "must be an equality type");
}

function checkType({ context, span, prefix }: Site, actual: TypeEntry, specified: TypeEntry): void {
  const { solver } = context;
  const operands = Array.from({ length: actual.type.arity }, (_, index) =>
    variable(solver.level, false, `'${String.fromCharCode(97 + (index % 26))}`),
  );
  const [found, type] = [actual, specified].map((each) =>
    solver.head(constructed(each.type, operands)),
  );
  const expected = { type: type!, because: "the signature says", from: specified.span ?? span };
  const subject = `a value of the structure's \`${prefix}${actual.name}\``;
  expectType(context, actual.span ?? span, found!, expected, subject);
}

function checkValue(site: Site, actual: ValueEntry, specified: ValueEntry): void {
  const { context, span, prefix } = site;
  if (specified.status !== "variable" && actual.status !== specified.status) {
    const wanted = specified.status === "exception" ? "an exception" : "a constructor";
    fail(site, actual, specified, `must be ${wanted}`);
  }
  const at = actual.span ?? span;
  const type = context.solver.skolemise(specified.type);
  const expected = { type, because: "the signature says", from: specified.span ?? span };
  const found = instantiateValue(context, actual, at);
  expectType(context, at, found, expected, `\`${prefix}${actual.name}\``);
}
