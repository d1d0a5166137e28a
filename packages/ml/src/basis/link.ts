import {
  core,
  type Declaration,
  declaredNames,
  type Discipline,
  freeVariables,
  type Let,
  mapSubterms,
  type Term,
} from "@concord/core";
import { Context } from "../elaborate/context.ts";
import { declarations, type Output } from "../elaborate/declarations.ts";
import { program } from "../parse/program.ts";
import { Tokens } from "../parse/tokens.ts";
import { smlBasis } from "./catalogue.ts";
import { basisModule } from "./modules.ts";

/** Puts before a term the Basis definitions that it uses, directly or not. */
export function link(term: Term, discipline: Discipline): Term {
  const library = definitionsOf(freeVariables(term), discipline);
  if (library.length === 0) return term;
  return term.kind === "let"
    ? { ...term, declarations: [...library, ...term.declarations] }
    : core.letIn(library, term, term.span);
}

/** Only the Basis has dotted names. Each definition comes after those that it uses. */
export function definitionsOf(names: Iterable<string>, discipline: Discipline): Declaration[] {
  const linked = new Map<string, Declaration>();
  function add(name: string): void {
    if (linked.has(name)) return;
    const declaration = define(name, discipline);
    freeVariables(core.letIn([declaration], core.unit)).forEach(add);
    linked.set(name, declaration);
  }
  for (const name of names) if (name.includes(".")) add(name);
  return [...linked.values()];
}

function define(longName: string, discipline: Discipline): Declaration {
  const dot = longName.lastIndexOf(".");
  const path = longName.slice(0, dot);
  const context = new Context(discipline);
  context.scope.open(basisModule(discipline, path));
  const out: Output = [];
  const { declaration } = smlBasis(discipline, path).values.get(longName.slice(dot + 1))!;
  declarations(program(new Tokens(declaration!)), context, out);

  const declared = out[0]!;
  const [own] = declaredNames(declared);
  /** Library code has no spans, and goes by its long name. */
  const detach = (term: Term): Term =>
    term.kind === "variable" && term.name === own
      ? core.variable(longName)
      : { ...mapSubterms(term, detach), span: undefined };
  const [detached] = (detach(core.letIn([declared], core.unit)) as Let).declarations;
  return detached!.kind === "val"
    ? core.val(longName, detached!.bound)
    : core.rec([{ name: longName, lambda: detached!.functions[0]!.lambda }]);
}
