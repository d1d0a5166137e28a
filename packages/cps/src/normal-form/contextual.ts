// Tags, winds and bindings in normal form. Most are a step or two followed by a call of the body or
// the receiver. If that is a literal `fn`, the call is reduced, and no closure is made.
import { type Contextual, contextualOperands, core, type Term } from "@concord/core";
import { temporary } from "../regroup.ts";
import type { Normaliser } from "./normalise.ts";
import type { Atom, Capture, Enclose, End, Request, Variable } from "./syntax.ts";

const [callee, argument] = [temporary("callee"), temporary("argument")];

export function contextual({ kind, operands: terms, span }: Contextual, out: Normaliser): End {
  // The body of `throwWith` is run by the target, so it is an operand like any other.
  const calledAt = contextualOperands[kind].findIndex(
    (role) => role === "receiver" || (role === "body" && kind !== "throwWith"),
  );
  const called = terms[calledAt];
  const literal = called?.kind === "lambda" ? called : undefined;
  const atoms = terms.map((term, at) => out.atom(literal && at === calledAt ? core.unit : term));
  const operands = atoms.filter((_, at) => at !== calledAt);

  const callOf = (operator: Term): Term => core.apply(operator, core.variable(argument), span);
  const call = callOf(literal ?? core.variable(callee));
  const given = <Result>(operator: Atom, operand: Atom, write: () => Result): Result =>
    out.within(callee, operator, () => out.within(argument, operand, write));
  const goOnWith = (operand: Atom): End => given(atoms[calledAt]!, operand, () => out.end(call));
  const unit = out.atom(core.unit);

  function request(operator: Request["operator"]): Variable {
    const variable = out.fresh("");
    out.add({ kind: "request", span, variable, operator, operands });
    return variable;
  }

  function enclose(operator: Enclose["operator"], operands: readonly Atom[]): End {
    out.add({ kind: "enclose", span, operator, operands });
    return goOnWith(unit);
  }

  function capture(as: Capture["as"], removes: boolean): Variable {
    const variable = out.fresh(literal?.parameter ?? "k");
    const at = { operator: kind, tag: operands[0]! };
    out.add({ kind: "capture", span, variable, as, removes, at, live: [] });
    return variable;
  }

  switch (kind) {
    case "promptAt":
    case "prompt0At":
    case "handleAt":
    case "withBinding":
      return enclose(kind, operands);
    case "dynamicWind": {
      // The identity comes first, so that it is the same however often `before` returns.
      const wind = request("newWind");
      given(operands[0]!, unit, () => out.atom(callOf(core.variable(callee))));
      out.hasWinds = true;
      return enclose(kind, [wind]);
    }
    case "hasPrompt":
    case "bindingOf":
      return { kind: "return", span, operand: request(kind) };
    case "abortAt":
    case "throwWith":
      return { kind: "jump", span, operator: kind, operands };
    case "callccAt":
      return goOnWith(capture("continuation", false));
    case "composableAt":
      return goOnWith(capture("control", false));
    case "controlAt":
      return goOnWith(capture("control", true));
    case "shiftAt":
      return goOnWith(capture("shift", true));
    case "control0At":
    case "shift0At": {
      const k = capture(kind === "shift0At" ? "shift0" : "control", false);
      const thunk = given(atoms[calledAt]!, k, () => out.atom(core.lambda("_", call, span)));
      return { kind: "jump", span, operator: "abortAt", operands: [...operands, thunk] };
    }
  }
}
