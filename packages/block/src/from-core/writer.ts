// The statements under one label: a function's, or those that a collected frame runs.
import { core, mapSubterms, type Span, subterms, type Variable } from "@concord/core";
import type { BlockExpression, Statement } from "../syntax.ts";
import { assign, field, ifThenElse, primitive } from "./build.ts";
import type { Linkage } from "./linkage.ts";
import type { Await, Body, Call, End, Request, Step } from "./lowered.ts";
import {
  answer,
  arg,
  ask,
  env,
  frames,
  pc,
  popFrame,
  type Routine,
  store,
  type Target,
  temporaries,
} from "./registers.ts";

/** The frame that waits at one step. */
export interface Frame {
  readonly label: BlockExpression;
  readonly live: readonly string[];
}

/** What the code under one label needs from the program as a whole. */
export interface Labels {
  readonly linkage: Linkage;
  routine(routine: Routine): BlockExpression;
  /** `live` is asked only if the step has no frame yet. */
  frame(step: Await, body: Body, index: number, live: () => string[]): Frame;
}

const readsArg = (expression: BlockExpression): boolean =>
  expression === arg || subterms(expression).some(readsArg);

export class Writer {
  private readonly out: Statement[] = [];

  constructor(
    private readonly labels: Labels,
    /** Where each variable is: in `arg`, in `env` or in a temporary. */
    private readonly places: Map<string, BlockExpression>,
    /**
     * A function's code goes on after a call. A frame's passes to the next frame's instead, so that
     * no step is written more than twice.
     */
    private readonly owner: "function" | "frame",
    /** The name of the function whose label and environment are in `pc` and `env`. */
    private self?: string,
    private temporariesInUse = 0,
  ) {}

  write(body: Body, from = 0): Statement[] {
    for (let index = from; index < body.steps.length; index++) {
      if (this.step(body.steps[index]!, body, index) === "left") return this.out;
    }
    this.end(body.end);
    return this.out;
  }

  private readonly placed = (expression: BlockExpression): BlockExpression => {
    if (expression.kind === "variable") return this.places.get(expression.name) ?? expression;
    if (expression.kind !== "operation") return mapSubterms(expression, this.placed);
    return core.operation(expression.operator, expression.operands.map(this.placed));
  };

  /** The variables that the step at `index` or a later one needs. */
  private liveAt({ lastUse }: Body, index: number): string[] {
    const live: string[] = [];
    for (const name of this.places.keys()) if ((lastUse.get(name) ?? -1) >= index) live.push(name);
    return live;
  }

  /** Where the step at `index` can put its value. This may move every variable. */
  private allocate(body: Body, index: number): Variable {
    const { name, span } = body.steps[index]!;
    if (body.lastUse.get(name)! <= index) return answer;
    if (this.temporariesInUse === temporaries.length) {
      const live = this.liveAt(body, index);
      this.out.push(assign(env, core.tuple(live.map((each) => this.places.get(each)!)), span));
      this.places.clear();
      live.forEach((each, at) => this.places.set(each, field(at, env)));
      this.temporariesInUse = 0;
      this.self = undefined;
    }
    return temporaries[this.temporariesInUse++]!;
  }

  private step(step: Step, body: Body, index: number): "left" | undefined {
    const { out } = this;
    const { name, span } = step;
    switch (step.kind) {
      case "alias":
        this.places.set(name, this.placed(step.value));
        return;
      case "value": {
        const place = this.allocate(body, index);
        out.push(assign(place, this.placed(step.value), span));
        this.places.set(name, place);
        return;
      }
      case "ref": {
        const place = this.allocate(body, index);
        out.push(
          assign(place, primitive("allocate", store, ...step.operands.map(this.placed)), span),
          assign(store, field(1, place), span),
          assign(place, field(0, place), span),
        );
        this.places.set(name, place);
        return;
      }
      case "assign":
        out.push(
          assign(store, primitive("update", store, ...step.operands.map(this.placed)), span),
        );
        return;
      case "print": {
        // The statement would print any value. The effect goes wrong unless it is given a string.
        const value = primitive("concat", ...step.operands.map(this.placed), core.constant(""));
        out.push({ kind: "print", span, value });
        return;
      }
      case "await":
        return this.await(step, body, index);
    }
  }

  private await(step: Await, body: Body, index: number): "left" | undefined {
    const { transfer } = step;
    const { span } = transfer;
    const { call } = this.labels.linkage;
    const frame = (): BlockExpression => {
      const { label, live } = this.labels.frame(step, body, index, () =>
        this.liveAt(body, index + 1),
      );
      return core.tuple([label, frames, ...live.map((each) => this.places.get(each)!)]);
    };
    if (transfer.kind === "request") {
      this.request(transfer, transfer.collects ? frame() : core.unit);
    } else if (call && this.owner === "function") {
      const place = this.allocate(body, index);
      this.out.push(call(place, this.target(transfer), frame(), span));
      this.places.set(step.name, place);
      return;
    } else {
      this.out.push(assign(frames, frame(), span));
      if (call) this.out.push(call(arg, this.target(transfer), frames, span), ...popFrame);
      else this.jump(this.target(transfer), span);
    }
    return "left";
  }

  private end(end: End): void {
    const { span } = end;
    switch (end.kind) {
      case "return":
        this.out.push(...this.labels.linkage.return(this.placed(end.value), span));
        return;
      case "if": {
        const { labels, places, owner, self, temporariesInUse } = this;
        const branch = (body: Body): Statement[] =>
          new Writer(labels, new Map(places), owner, self, temporariesInUse).write(body);
        const test = this.placed(end.test);
        this.out.push(ifThenElse(test, branch(end.consequent), branch(end.alternative), span));
        return;
      }
      case "call":
        return this.jump(this.target(end), span);
      case "request":
        return this.request(end, end.collects ? frames : core.unit);
    }
  }

  private target(call: Call): Target {
    const operand = this.placed(call.arg);
    if (call.callee !== undefined && call.callee === this.self) return { pc, env, arg: operand };
    return { pc: this.placed(call.pc), env: this.placed(call.env), arg: operand };
  }

  /** Assigns the three registers as if at once. */
  private jump(target: Target, span: Span | undefined): void {
    const { out } = this;
    if (target.pc !== pc) out.push(assign(pc, target.pc, span));
    const clashes = target.arg !== arg && readsArg(target.env);
    if (clashes) out.push(assign(answer, target.env, span));
    out.push(assign(arg, target.arg, span));
    if (target.env !== env) out.push(assign(env, clashes ? answer : target.env, span));
  }

  private request(request: Request, waiting: BlockExpression): void {
    const { routine, span, event } = request;
    const label = this.labels.routine(routine);
    const target = { pc: label, env: this.placed(request.env), arg: this.placed(request.arg) };
    this.out.push(ask(target, waiting, span, event), this.labels.linkage.leave(span));
  }
}
