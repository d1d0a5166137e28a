import type { BlockProgram, Statement } from "@concord/block";
import { type Answer, core, type Data, type Term } from "@concord/core";
import { answerOf } from "../ending.ts";
import { normalise } from "../normal-form/normalise.ts";
import { Labelling } from "./labelling.ts";
import { clearFrames, empty, halted, registers } from "./registers.ts";
import { assign, dispatch, primitive, sequence } from "./statements.ts";

/**
 * A block program that does what `term` does, by CPS and defunctionalisation: one loop, which runs
 * the code labelled `pc`. It ends with `Returned v` or `Raised v` in its one header variable.
 */
export function coreToBlock(term: Term): BlockProgram {
  const { body } = normalise(term);
  const program = new Labelling();
  const start = [
    clearFrames(program.routines),
    assign("trail", empty),
    assign("meta", empty),
    assign("store", primitive("emptyStore", core.unit)),
    assign(
      "pc",
      program.label(body, (code) => code.body(body, 0, [])),
    ),
  ];
  const pc = core.variable("pc");
  const loop: Statement = {
    kind: "while",
    test: primitive("notEqual", pc, halted),
    body: sequence(dispatch(pc, program.code())),
  };
  // The variables are a procedure's parameters because a list of those is flat, and blocks nest.
  const [answer, run] = [{ name: "answer" }, { name: "run" }];
  const values = [...registers, ...program.variables].map((name) => ({ name }));
  return {
    header: [{ kind: "var", id: answer, value: core.unit }],
    body: {
      kind: "block",
      declaration: {
        kind: "proc",
        id: run,
        variables: [answer],
        values,
        body: sequence([...start, loop]),
      },
      body: {
        kind: "call",
        procedure: run,
        variables: [answer],
        values: values.map(() => core.unit),
      },
    },
  };
}

/** How a term ended, given how its `coreToBlock` did. */
export const decodeAnswer = (answer: Answer): Answer =>
  answer.status === "value" ? answerOf((answer.value as Data).fields[0]!) : answer;
