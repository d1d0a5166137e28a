// A signature is a structure's members with some type names left open. Every use of one gets new
// names, so `where type` and `sharing` can close a name by giving it a definition in place.
import { refuse, type Span } from "@concord/core";
import type { sml } from "@concord/ml";
import { type Context, within } from "../context.ts";
import {
  declareAbbreviation,
  declareDatatypes,
  declareException,
  declareReplication,
  declareType,
} from "../core/type-declarations.ts";
import { schemeOf, typeFunctionOf } from "../core/written-types.ts";
import {
  type Entry,
  Environment,
  type SignatureEntry,
  spell,
  type Template,
} from "../environment.ts";
import type { Solver } from "../solver/solver.ts";
import { original, synonymOf } from "../solver/synonyms.ts";
import type { TypeName } from "../solver/type.ts";
import { requireEquality } from "../solver/unify.ts";
import { realise } from "./realise.ts";

export function declareSignature(context: Context, binding: sml.SignatureBinding): SignatureEntry {
  const signature = signatureOf({ ...context, path: [] }, binding.signature);
  return { kind: "signature", name: binding.name.name, span: binding.name.span, signature };
}

export function signatureOf(context: Context, signature: sml.Signature): Template {
  const after = context.solver.stamp;
  const members = membersOf(context, signature);
  return { members, after, until: context.solver.stamp };
}

function membersOf(context: Context, signature: sml.Signature): Environment {
  const { solver, environment, path } = context;
  const after = solver.stamp;
  switch (signature.kind) {
    case "named":
      return realise(solver, environment.require("signature", signature.name).signature, path);
    case "sig": {
      const scope = within(context);
      const members = new Environment();
      for (const specification of signature.specifications) {
        for (const entry of specify(scope, specification, { members, after })) {
          if (members.find(entry.kind, entry))
            refuse(specification.span, `\`${entry.name}\` is specified twice`);
          members.add([entry]);
          scope.environment.add([entry]);
        }
      }
      return new Environment(members.entries());
    }
    case "where": {
      const { name, parameters, type, span } = signature;
      const members = membersOf(context, signature.signature);
      const open = openName(solver, members.require("type", name).type, after, name);
      const definition = typeFunctionOf(context, parameters, type);
      if (open.arity !== parameters.length)
        refuse(span, `the type \`${spell(name)}\` has ${open.arity} parameters in the signature`);
      if (open.equality !== "never" && requireEquality(solver, solver.instantiate(definition.body)))
        refuse(type.span, `type error: \`${spell(name)}\` must be an equality type`);
      open.definition = definition;
      return members;
    }
  }
}

/** The specifications so far in one `sig`, whose type names are stamped later than `after`. */
type Earlier = Omit<Template, "until">;

function specify(context: Context, specification: sml.Specification, earlier: Earlier): Entry[] {
  switch (specification.kind) {
    case "val":
      return specification.bindings.map(({ name: { name, span }, type }) => ({
        ...{ kind: "value", name, span, status: "variable" },
        type: schemeOf(context, type),
      }));
    case "type":
    case "eqtype": {
      const equality = specification.kind === "type" ? "never" : "if operands do";
      return specification.bindings.map(({ type, ...head }) =>
        type
          ? declareAbbreviation(context, { ...head, type })
          : declareType(context, head, equality),
      );
    }
    case "datatype":
      return declareDatatypes(context, specification);
    case "replication":
      return declareReplication(context, specification);
    case "exception":
      return specification.bindings.map((binding) => declareException(context, binding));
    case "structure":
      return specification.bindings.map(({ name: { name, span }, signature }) => ({
        ...{ kind: "structure", name, span },
        members: membersOf({ ...context, path: [...context.path, name] }, signature),
      }));
    case "include":
      return specification.signatures.flatMap((each) => membersOf(context, each).entries());
    case "sharing": {
      const { of, names } = specification;
      const [{ solver }, { members, after }] = [context, earlier];
      for (const [index, a] of names.entries()) {
        for (const b of names.slice(index + 1)) {
          if (of === "structures") {
            const [x, y] = [a, b].map((name) => members.require("structure", name).members);
            shareStructures(solver, x!, y!, after, b.span);
          } else {
            const [x, y] = [a, b].map((name) => members.require("type", name).type);
            shareTypes(solver, x!, y!, after, b);
          }
        }
      }
      return [];
    }
  }
}

function shareStructures(
  solver: Solver,
  a: Environment,
  b: Environment,
  after: number,
  span: Span,
): void {
  for (const entry of a.entries()) {
    const other = b.find(entry.kind, entry);
    if (entry.kind === "type" && other?.kind === "type")
      shareTypes(solver, entry.type, other.type, after, { name: entry.name, span });
    if (entry.kind === "structure" && other?.kind === "structure")
      shareStructures(solver, entry.members, other.members, after, span);
  }
}

function shareTypes(solver: Solver, a: TypeName, b: TypeName, after: number, at: sml.Name): void {
  if (original(solver, a) === original(solver, b)) return;
  const [kept, closed] = [a, b]
    .map((name) => openName(solver, name, after, at))
    .sort((x, y) => x.stamp - y.stamp) as [TypeName, TypeName];
  if (kept.arity !== closed.arity)
    refuse(at.span, "types that are shared must have the same number of parameters");
  if (kept.equality === "never") kept.equality = closed.equality;
  closed.definition = synonymOf(kept);
}

function openName(solver: Solver, name: TypeName, after: number, at: sml.Name): TypeName {
  const open = original(solver, name);
  if (open.definition || open.stamp <= after)
    refuse(at.span, `the signature has already said which type \`${spell(at)}\` is`);
  return open;
}
