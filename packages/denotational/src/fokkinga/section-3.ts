// Section 3, no jumps at all. `Ms : Stmnt → Env → State → State` takes no continuation, so there
// is nothing that an escape could mean.
import type { BlockDeclaration, Statement } from "@concord/block";
import { asBoolean, Wrong } from "@concord/core";
import {
  actualsOf,
  afterCall,
  type Declaration,
  declareProcedure,
  declareVariable,
  formalsOf,
  sealedProc,
  type SealedProc,
} from "./declarations.ts";
import type { Env } from "./environment.ts";
import { clause, type Clause, type Run } from "./run.ts";
import { apply, type Final, later, type State } from "./state.ts";

type Meaning = (e: Env<SealedProc>, s: State) => Final;

const skip: Meaning = (_e, s) => s;

const sequence =
  (st1: Meaning, st2: Meaning): Meaning =>
  (e, s) =>
    apply((terminal) => st2(e, terminal), st1(e, s));

export function directMeanings(run: Run): (stmt: Statement) => Meaning {
  const { Me, id: idOf } = run;

  function Ms(stmt: Statement): Meaning {
    let known: Clause<Meaning> | undefined;
    const postponed: Meaning = (e, s) => later(() => self(e, s));
    const self: Meaning = (e, s) => {
      if (run.mustUnwind()) return postponed(e, s);
      const { equation, meaning } = (known ??= clauseFor(stmt, self));
      run.step(stmt, equation, s);
      return meaning(e, s);
    };
    return self;
  }

  function clauseFor(stmt: Statement, self: Meaning): Clause<Meaning> {
    switch (stmt.kind) {
      case "assign": {
        const [id, expr] = [idOf(stmt.target), Me(stmt.value)];
        return clause("Ms⟦id := expr⟧ e s = s[id ← val (Me expr s)]", (_e, s) =>
          s.with(id, expr(s)),
        );
      }
      case "sequence": {
        const parts = stmt.statements.map(Ms);
        return clause(
          "Ms⟦st1; st2⟧ e s = Ms st2 e (Ms st1 e s)",
          parts.reduceRight((st2, st1) => sequence(st1, st2), skip),
        );
      }
      case "if": {
        const [expr, st1, st2] = [Me(stmt.test), Ms(stmt.consequent), Ms(stmt.alternative)];
        return clause(
          "Ms⟦if expr then st1 else st2 fi⟧ e s = if Me expr s then Ms st1 e s else Ms st2 e s",
          (e, s) => (asBoolean(expr(s)) ? st1(e, s) : st2(e, s)),
        );
      }
      case "while": {
        const [expr, again] = [Me(stmt.test), sequence(Ms(stmt.body), self)];
        return clause(
          "Ms⟦while expr do stmnt od⟧ e s = if Me expr s then Ms⟦stmnt; while …⟧ e s else s",
          (e, s) => (asBoolean(expr(s)) ? again(e, s) : s),
        );
      }
      case "block": {
        const [decl, body] = [declare(stmt.declaration), Ms(stmt.body)];
        const { id } = decl;
        return clause("Ms⟦new decl in stmnt ni⟧ e s = (Ms stmnt newe news)[id ← s id]", (e, s) =>
          apply((fin) => fin.with(id, s.get(id)), body(decl.newe(e), decl.news(s))),
        );
      }
      case "call": {
        const actuals = actualsOf(run, stmt);
        return clause(
          "Ms⟦p(a : expr)⟧ e s = s[a ← (proc (e p)) (val (s a)) (Me expr s) x]",
          (e, s) => afterCall(actuals, e, s),
        );
      }
      case "escape":
        return clause("Ms⟦esc id⟧ e s = ⊤", () => {
          throw new Wrong("section 3 has no clause for an escape");
        });
      case "skip":
        return clause("Ms⟦skip⟧ e s = s", skip);
      case "print": {
        const expr = Me(stmt.value);
        return clause("Ms⟦print expr⟧ e s = s, writing Me expr s", (_e, s) => {
          run.print(expr(s));
          return s;
        });
      }
    }
  }

  function declare(decl: BlockDeclaration): Declaration<SealedProc> {
    const id = idOf(decl.id);
    switch (decl.kind) {
      case "var":
        return declareVariable(run, decl);
      case "proc": {
        const [formals, body] = [formalsOf(run, decl), Ms(decl.body)];
        return declareProcedure(id, (newe) => {
          const proce = newe.without(formals.xy);
          return sealedProc(formals, (procs) => body(proce, procs));
        });
      }
      case "esc": // Nothing can jump to it, so all that it does is to hide its name.
        return { kind: "esc", id, newe: (e) => e.without([id]), news: (s) => s.without([id]) };
    }
  }

  return Ms;
}
