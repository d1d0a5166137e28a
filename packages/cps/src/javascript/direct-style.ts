// Which code can do without a continuation: it calls only known procedures that can, and the one
// control operator that it uses is `raise`. It may look at the delimiters and bindings around it.
import { type Body, branchesOf, type Procedure } from "../normal-form/syntax.ts";

/** Whether a body never needs its continuation, given which callees never do. */
export function isDirect(body: Body, calleeIsDirect: (callee: Procedure) => boolean): boolean {
  if (body.simple) return true;
  for (const step of body.steps) {
    if (step.kind === "operate" || step.kind === "closures" || step.kind === "request") continue;
    if (step.kind !== "bind" || !isDirect(step.body, calleeIsDirect)) return false;
  }
  const { end } = body;
  switch (end.kind) {
    case "call":
      return calleeIsDirect(end.procedure);
    case "apply":
    case "throw":
    case "jump":
    case "abort":
      return false;
    case "return":
    case "raise":
    case "if":
    case "case":
      return branchesOf(end).every((branch) => isDirect(branch, calleeIsDirect));
  }
}

/** Whether a procedure calls itself in tail position. */
export function loops(procedure: Procedure, { end } = procedure.body): boolean {
  if (end.kind === "call") return end.procedure === procedure;
  return branchesOf(end).some((branch) => loops(procedure, branch));
}

/** The greatest set of procedures that are direct if all their callees are. */
export function directProcedures(procedures: readonly Procedure[]): Set<Procedure> {
  const direct = new Set(procedures);
  const callers = new Map<Procedure, Procedure[]>();
  const failed = procedures.filter(
    (caller) =>
      !isDirect(caller.body, (callee) => {
        if (!callers.get(callee)?.push(caller)) callers.set(callee, [caller]);
        return true;
      }),
  );
  for (let procedure = failed.pop(); procedure; procedure = failed.pop()) {
    if (direct.delete(procedure))
      for (const each of callers.get(procedure) ?? []) failed.push(each);
  }
  return direct;
}
