import { allFeatures, type Answer, type Engine, type Host, type Term, Wrong } from "@concord/core";
import { normalise } from "../normal-form/normalise.ts";
import type { Procedure } from "../normal-form/syntax.ts";
import { directProcedures } from "./direct-style.ts";
import { Linkage } from "./linkage.ts";
import { Runtime } from "./runtime.ts";
import { Tracer } from "./tracer.ts";
import type { Callable } from "./trampoline.ts";
import { Unit } from "./unit.ts";

function run(term: Term, host: Host): Answer {
  const program = normalise(term);
  const link = new Linkage();
  const runtime = new Runtime(host);
  const globals: unknown[] = [];

  function load<Result>(unit: Unit, result: string): Result {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- See linkage.ts.
    const loaded = new Function("runtime", "globals", "deep", "constants", unit.text(result));
    while (globals.length < link.globalCount) globals.push(undefined);
    return loaded.call(undefined, runtime, globals, deep, [...link.constants.keys()]) as Result;
  }

  /** The direct procedures again, in CPS. They are compiled when a recursion first gets deep. */
  let twins: Record<number, Callable> | undefined;
  function deep(id: number, operands: unknown[]): unknown {
    if (!twins) {
      const unit = new Unit(link, new Set(), program.hasMarks);
      const entries = [...direct].map((each) => `${each.variable.id}: ${unit.procedure(each)}`);
      twins = load<Record<number, Callable>>(unit, `{ ${entries.join(", ")} }`);
    }
    return runtime.runNested(twins[id]!, operands);
  }

  const direct = host.observe ? new Set<Procedure>() : directProcedures(program.procedures);
  const tracer = host.observe && new Tracer(link, runtime, host);
  const unit = new Unit(link, direct, program.hasMarks, tracer);
  const main = load<Callable>(unit, unit.main(program));
  try {
    return runtime.run(main);
  } catch (error) {
    if (!(error instanceof Wrong)) throw error;
    runtime.count();
    return { status: "wrong", message: error.message, span: link.spans[runtime.place] };
  }
}

export const cps: Engine = {
  name: "cps",
  description: "an optimising compiler to JavaScript, through continuation-passing style",
  features: allFeatures,
  run,
};
