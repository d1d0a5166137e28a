// Section 4: `Ms : Stmnt → Cont → Env → State → State`, with the clauses that hold whatever kind of
// escape is allowed. A `Definition` gives the remaining ones.
import type { BlockDeclaration, Statement } from "@concord/block";
import { asBoolean } from "@concord/core";
import {
  type Actuals,
  actualsOf,
  type Declaration,
  declareProcedure,
  declareVariable,
  type Formals,
  formalsOf,
} from "./declarations.ts";
import type { Env } from "./environment.ts";
import { clause, type Clause, type Run } from "./run.ts";
import { type Cont, type Final, later, type State } from "./state.ts";
import type { Id } from "./table.ts";

/** `Ms stmnt` */
export type Meaning<Proc> = (c: Cont, e: Env<Proc>, s: State) => Final;

/** All that differs between sections 5 to 8. */
export interface Definition<Proc> {
  /** `Ms⟦new decl in stmnt ni⟧` */
  block(decl: Declaration<Proc>, stmnt: Meaning<Proc>): Clause<Meaning<Proc>>;
  /** The meaning `f` of `proc id(x : y) = body`. */
  procedure(formals: Formals, body: Meaning<Proc>, newe: Env<Proc>): Proc;
  /** `Ms⟦p(a : expr)⟧` */
  call(actuals: Actuals): Clause<Meaning<Proc>>;
}

const sequence =
  <Proc>(st1: Meaning<Proc>, st2: Meaning<Proc>): Meaning<Proc> =>
  (c, e, s) =>
    st1((terminal) => st2(c, e, terminal), e, s);

/**
 * `[id ← esc f]` in `e` and `[id ← udef!]` in `s`, where `f = λs. Ms body newc newe s`.
 * Section 6 has `rest id s f` for `f`. That changes no result, since `newc` restores `id` anyway,
 * but it would put a variable that the escape hides into the state of `body`.
 */
const declareEscape = <Proc>(id: Id, body: Meaning<Proc>): Declaration<Proc> => ({
  kind: "esc",
  id,
  newe(e, newc: Cont) {
    const newe: Env<Proc> = e.withEsc(id, (s) => body(newc, newe, s));
    return newe;
  },
  news: (s) => s.without([id]),
});

/** Replaces the meaning of any statement. The paper's lemmas are tested through one. */
export type Revision<Proc> = (stmt: Statement, meaning: Meaning<Proc>) => Meaning<Proc>;

export function continuationMeanings<Proc>(
  definition: Definition<Proc>,
  run: Run,
  revise?: Revision<Proc>,
): (stmt: Statement) => Meaning<Proc> {
  const { Me, id: idOf } = run;
  const skip: Meaning<Proc> = (c, _e, s) => c(s);

  function Ms(stmt: Statement): Meaning<Proc> {
    let known: Clause<Meaning<Proc>> | undefined;
    const postponed: Meaning<Proc> = (c, e, s) => later(() => given(c, e, s));
    const given: Meaning<Proc> = (c, e, s) => {
      if (run.mustUnwind()) return postponed(c, e, s);
      const { equation, meaning } = (known ??= clauseFor(stmt, self));
      run.step(stmt, equation, s);
      return meaning(c, e, s);
    };
    const self = revise ? revise(stmt, given) : given;
    return self;
  }

  function clauseFor(stmt: Statement, self: Meaning<Proc>): Clause<Meaning<Proc>> {
    switch (stmt.kind) {
      case "sequence": {
        const parts = stmt.statements.map(Ms);
        const last = parts.pop() ?? skip;
        return clause(
          "Ms⟦st1; st2⟧ c e s = Ms st1 (Ms st2 c e) e s",
          parts.reduceRight((st2, st1) => sequence(st1, st2), last),
        );
      }
      case "if": {
        const [expr, st1, st2] = [Me(stmt.test), Ms(stmt.consequent), Ms(stmt.alternative)];
        return clause(
          "Ms⟦if expr then st1 else st2 fi⟧ c e s = if Me expr s then Ms st1 c e s else Ms st2 c e s",
          (c, e, s) => (asBoolean(expr(s)) ? st1(c, e, s) : st2(c, e, s)),
        );
      }
      case "while": {
        const [expr, again] = [Me(stmt.test), sequence(Ms(stmt.body), self)];
        return clause(
          "Ms⟦while expr do stmnt od⟧ c e s = if Me expr s then Ms⟦stmnt; while …⟧ c e s else c s",
          (c, e, s) => (asBoolean(expr(s)) ? again(c, e, s) : c(s)),
        );
      }
      case "assign": {
        const [id, expr] = [idOf(stmt.target), Me(stmt.value)];
        return clause("Ms⟦id := expr⟧ c e s = c s[id ← val (Me expr s)]", (c, _e, s) =>
          c(s.with(id, expr(s))),
        );
      }
      case "escape": {
        const id = idOf(stmt.target);
        return clause("Ms⟦esc id⟧ c e s = (esc (e id)) s", (_c, e, s) => e.esc(id)(s));
      }
      case "skip":
        return clause("Ms⟦skip⟧ c e s = c s", skip);
      case "print": {
        const expr = Me(stmt.value);
        return clause("Ms⟦print expr⟧ c e s = c s, writing Me expr s", (c, _e, s) => {
          run.print(expr(s));
          return c(s);
        });
      }
      case "block":
        return definition.block(declare(stmt.declaration), Ms(stmt.body));
      case "call":
        return definition.call(actualsOf(run, stmt));
    }
  }

  function declare(decl: BlockDeclaration): Declaration<Proc> {
    switch (decl.kind) {
      case "var":
        return declareVariable(run, decl);
      case "proc": {
        const [formals, body] = [formalsOf(run, decl), Ms(decl.body)];
        return declareProcedure(idOf(decl.id), (newe) => definition.procedure(formals, body, newe));
      }
      case "esc":
        return declareEscape(idOf(decl.id), Ms(decl.body));
    }
  }

  return Ms;
}
