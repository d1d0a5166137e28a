// ⟦·⟧, by induction on the term. The walk happens once, before the program runs: it picks each
// node's equation and applies it to the meanings of the node's parts.
import { declaredNames, type Host, type Lambda, type Let, type Term } from "@concord/core";
import { Clock, type Meaning } from "./clock.ts";
import { contextual } from "./contextual.ts";
import { handle, unary } from "./control.ts";
import { branch, define, letrec, match, operation, type Rest, strict } from "./data.ts";
import { type Extend, type Lookup, Scope } from "./environment.ts";
import {
  application,
  apply,
  applying,
  closure,
  letcc,
  returning,
  throwTo,
} from "./lambda-calculus.ts";
import { directOperation, operatorMeaning } from "./operators.ts";

/** A term that makes no call and no jump also has a direct meaning: ⟦M⟧ρκ = κ(direct(ρ)). */
interface Denotation {
  readonly M: Meaning;
  readonly direct: Lookup | undefined;
}

/** ⟦M⟧ρ(λm. rest m ρ κ), with the redex reduced when `M` has a direct meaning. */
const andThen = ({ M, direct }: Denotation, rest: Rest): Meaning =>
  direct ? (ρ, κ) => rest(direct(ρ), ρ, κ) : (ρ, κ) => M(ρ, (m) => rest(m, ρ, κ));

export const meaningOf = (term: Term, host: Host): Meaning => new Walk(host).denote(term).M;

class Walk {
  private readonly scope = new Scope();
  private readonly clock: Clock;

  constructor(private readonly host: Host) {
    this.clock = new Clock(host);
  }

  denote(term: Term): Denotation {
    const { scope, clock, host } = this;
    switch (term.kind) {
      case "variable":
        return this.directly(term, scope.lookup(term.name));
      case "constant":
        return this.directly(term, () => term.value);
      case "lambda":
        return this.directly(term, this.closureOf(term));
      case "apply":
        return this.by(term, applyOf(this.denote(term.operator), this.denote(term.operand)));
      case "letcc": {
        const { binds, N } = this.under([term.name], term.body);
        return this.by(term, letcc(term, binds[0]!, N, clock));
      }
      case "throw":
        return this.by(term, throwTo(this.denote(term.target).M, this.denote(term.operand).M));
      case "operation": {
        const operands = term.operands.map((operand) => this.denote(operand));
        const directs = operands.flatMap(({ direct }) => direct ?? []);
        return directs.length === operands.length
          ? this.directly(term, directOperation(term.operator, directs, host))
          : this.by(
              term,
              operation(
                operatorMeaning(term.operator, host),
                operands.map(({ M }) => M),
                clock,
              ),
            );
      }
      case "if": {
        const rest = branch(this.denote(term.consequent).M, this.denote(term.alternative).M);
        return this.by(term, andThen(this.denote(term.test), rest));
      }
      case "case": {
        const arms = term.arms.map(({ tag, names, body }) => ({ tag, ...this.under(names, body) }));
        const rest = match(arms, term.otherwise && this.denote(term.otherwise).M);
        return this.by(term, andThen(this.denote(term.subject), rest));
      }
      case "let":
        return { M: this.letOf(term), direct: undefined };
      case "handle": {
        const { binds, N } = this.under([term.name], term.handler);
        return this.by(term, handle(this.denote(term.body).M, binds[0]!, N));
      }
      case "prompt":
      case "reset":
      case "control":
      case "shift":
      case "abort":
      case "raise":
      case "ignore":
        return this.by(term, unary(term, this.denote(term.operand).M, clock));
      case "promptAt":
      case "prompt0At":
      case "handleAt":
      case "hasPrompt":
      case "abortAt":
      case "composableAt":
      case "controlAt":
      case "shiftAt":
      case "control0At":
      case "shift0At":
      case "callccAt":
      case "throwWith":
      case "dynamicWind":
      case "withBinding":
      case "bindingOf": {
        const Ms = term.operands.map((operand) => this.denote(operand).M);
        return this.by(term, strict(Ms, contextual(term, clock)));
      }
    }
  }

  private letOf(term: Let): Meaning {
    const { scope, clock } = this;
    const equations = term.declarations.map((declaration): ((N: Meaning) => Meaning) => {
      const [shown, names] = [{ ...term, declarations: [declaration] }, scope.names];
      if (declaration.kind === "val") {
        const [bound, bind] = [this.denote(declaration.bound), scope.bind(declaration.name)];
        return (N) => clock.equation(shown, names, andThen(bound, define(bind, N)));
      }
      const binds = declaration.functions.map(({ name }) => scope.bind(name));
      const closures = declaration.functions.map(({ lambda }) => this.closureOf(lambda));
      return (N) => clock.equation(shown, names, letrec(binds, closures, N));
    });
    const meaning = equations.reduceRight((N, equation) => equation(N), this.denote(term.body).M);
    scope.unbind(term.declarations.flatMap(declaredNames).length);
    return meaning;
  }

  private closureOf({ parameter, body }: Lambda): Lookup {
    const { binds, N } = this.under([parameter], body);
    return closure(binds[0]!, N);
  }

  private under(names: readonly string[], body: Term): { binds: Extend[]; N: Meaning } {
    const binds = names.map((name) => this.scope.bind(name));
    const N = this.denote(body).M;
    this.scope.unbind(names.length);
    return { binds, N };
  }

  private by(term: Term, equation: Meaning): Denotation {
    return { M: this.clock.equation(term, this.scope.names, equation), direct: undefined };
  }

  private directly(term: Term, direct: Lookup): Denotation {
    return { M: this.by(term, returning(direct)).M, direct };
  }
}

/** The equation for application, with its redexes reduced where the parts have direct meanings. */
function applyOf(operator: Denotation, { M: N, direct: n }: Denotation): Meaning {
  const m = operator.direct;
  if (m && n) return (ρ, κ) => application(m(ρ), n(ρ), κ);
  return m ? (ρ, κ) => N(ρ, applying(m(ρ), κ)) : apply(operator.M, N);
}
