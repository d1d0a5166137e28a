// Tags, winds and bindings in normal form. Most are a step or two followed by a call of the body or
// the receiver. If that is a literal `fn`, the call is reduced, and no closure is made.
import { type Contextual, contextualOperands, core } from "@concord/core";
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

  const call = core.apply(literal ?? core.variable(callee), core.variable(argument), span);
  /** Puts the variables of `call` in scope. */
  const given = <Result>(operand: Atom, write: () => Result): Result =>
    out.within(callee, atoms[calledAt]!, () => out.within(argument, operand, write));
  const goOnWith = (operand: Atom): End => given(operand, () => out.end(call));

  function request(operator: Request["operator"]): Variable {
    const variable = out.fresh("");
    out.add({ kind: "request", span, variable, operator, operands });
    return variable;
  }

  function enclose(operator: Enclose["operator"], operands: readonly Atom[]): End {
    out.add({ kind: "enclose", span, operator, operands });
    if (operator !== "withBinding") out.hasMarks = true;
    return goOnWith(out.atom(core.unit));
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
      const before = core.apply(core.variable("before"), core.unit, span);
      out.within("before", operands[0]!, () => out.atom(before));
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
      const thunk = given(k, () => out.atom(core.lambda("_", call, span)));
      return {
        kind: "jump",
        span,
        operator: "abortAt",
        operands: [...operands, thunk],
        endsCapture: true,
      };
    }
  }
}
