import { refuse } from "@concord/core";
import { whyMissing, whyMissingType } from "../basis/missing.ts";
import { nodesOfSyntax } from "../syntax-nodes.ts";
import type { LongName, Name, Program } from "../syntax.ts";
import type { Scope } from "./scope.ts";

/**
 * Elaboration ignores written types. Still `real` and its kin are refused, as their values are,
 * unless the program gives the name a meaning of its own.
 */
export function refuseMissingTypes(program: Program, scope: Scope): void {
  const declared = new Set<string>();
  const used: LongName[] = [];
  for (const { node } of nodesOfSyntax(program)) {
    const { kind, name, parameter } = node as { kind?: string; name?: Name; parameter?: Name };
    if (kind === "constructor") used.push(name as LongName);
    else if (parameter) declared.add(parameter.name);
    else if (name && (kind === "replication" || binders.some((key) => key in node))) {
      declared.add(name.name);
    }
  }
  for (const { qualifiers, name, span } of used.sort((a, b) => a.span.start - b.span.start)) {
    const [structure] = qualifiers;
    const first = structure ?? name;
    if (declared.has(first) || scope[structure ? "structures" : "types"].get(first)) continue;
    const hint = structure ? whyMissing(structure) : whyMissingType(name);
    if (!hint) continue;
    refuse(span, `the type \`${[...qualifiers, name].join(".")}\` is not supported`, { hint });
  }
}

/** A node with one of these binds or specifies a type or a structure. */
const binders = ["parameters", "structure", "signature"];
