// How the program's code calls, returns and leaves for the driver. The two translations differ in
// this alone.
import { core, type Span } from "@concord/core";
import type { BlockExpression, Identifier, ProcedureDeclaration, Statement } from "../syntax.ts";
import { assign, ifThenElse, plus, primitive, sequence, whileDo } from "./build.ts";
import {
  answer,
  arg,
  ask,
  asked,
  env,
  firstCodeLabel,
  frames,
  pc,
  popFrame,
  request,
  resume,
  stop,
  store,
  type Target,
  temporaries,
} from "./registers.ts";

export interface Linkage {
  /** A call that comes back with a value in `result`, if there are such. It is marked `waiting`. */
  readonly call:
    | ((result: Identifier, target: Target, waiting: BlockExpression, span?: Span) => Statement)
    | undefined;
  return(value: BlockExpression, span?: Span): Statement[];
  /** Follows an assignment to `request`. */
  leave(span?: Span): Statement;
  /** Meets one `request` after another, by running the program's `code` or by `serve`. */
  driver(code: Statement, serve: Statement): Statement;
  /** The driver's variables, besides the store, the request and the context. */
  readonly variables: readonly Identifier[];
}

const running = primitive("notEqual", pc, stop);
const unfinished = primitive("notEqual", asked.pc, stop);
const asksForCode = primitive("greaterOrEqual", asked.pc, core.constant(firstCodeLabel));

const load = [pc, env, arg, frames].map((each) => assign(each, core.select(each.name, request)));

/** Nothing but loops: a call pushes a frame, and a return pops it. */
export const jumpFree: Linkage = {
  call: undefined,
  return: (value, span) => [assign(arg, value, span), ...popFrame],
  leave: (span) => assign(pc, stop, span),
  driver: (code, serve) =>
    whileDo(unfinished, [ifThenElse(asksForCode, [...load, whileDo(running, [code])], [serve])]),
  variables: [pc, env, arg, frames, ...temporaries],
};

const [procedure, escape] = [{ name: "call" }, { name: "leave" }];

/** How many calls are in progress. */
const depth = core.variable("depth");

/** A call in progress takes far more space than its frame, so beyond this many they are all left. */
const greatestDepth = core.constant(200);

const deeper = plus(depth, 1);
const unset = temporaries.map(() => core.unit);

const callAt =
  (level: BlockExpression): NonNullable<Linkage["call"]> =>
  (result, target, waiting, span) => ({
    kind: "call",
    span,
    procedure,
    variables: [store, request, result],
    values: [target.pc, target.env, target.arg, waiting, level, ...unset],
  });

const leave = (span?: Span): Statement => ({ kind: "escape", span, target: escape, silent: true });

/** The driver gives the collected frames their values, one call for each. */
const drive = sequence([
  whileDo(asksForCode, [
    callAt(core.constant(0))(answer, asked, asked.frames),
    resume(asked.frames, answer),
  ]),
  ifThenElse(unfinished, [leave()], []),
]);

const declareProcedure = (code: Statement): ProcedureDeclaration => ({
  kind: "proc",
  id: procedure,
  variables: [store, request, answer],
  values: [pc, env, arg, frames, depth, ...temporaries],
  body: ifThenElse(
    primitive("less", depth, greatestDepth),
    [whileDo(running, [code])],
    [ask({ pc, env, arg }, frames), leave()],
  ),
});

/**
 * A call is a call of the one procedure, and a return is its return: the caller goes on with its
 * own variables. An escape is lexical, so it cannot stop to ask each caller for those. Each call is
 * therefore marked with its frame, and `esc leave` brings out the marks and the store in `var`
 * parameters, which every call on the way writes back.
 */
export const escaping: Linkage = {
  call: callAt(deeper),
  return: (value, span) => [assign(answer, value, span), assign(pc, stop, span)],
  leave,
  driver(code, serve) {
    const run: Statement = { kind: "block", declaration: declareProcedure(code), body: drive };
    const body = sequence([serve, run]);
    return { kind: "block", declaration: { kind: "esc", id: escape, body }, body: leave() };
  },
  variables: [],
};
