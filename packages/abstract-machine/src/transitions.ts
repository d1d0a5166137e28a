// The rules of Duba, Harper and MacQueen, "Typing first-class continuations in ML", section 4,
// and their extension to the whole core. Each has one premise with the same answer as its conclusion,
// so reading it upwards gives a transition.
import { Data, type Host, sketchValue, unit, type Value } from "@concord/core";
import type { Code, CodeOf } from "./code.ts";
import { bind, type Env, lookup } from "./environment.ts";
import {
  andThen,
  app,
  awaitOperand,
  farg,
  type Frame,
  knownValues,
  targ,
  thr,
  top,
} from "./frames.ts";
import { valueOf } from "./immediate.ts";
import { answer, evaluate, type Judgement, pass, type State, wrong } from "./state.ts";
import { join, type Meta, splitTrail, type Trail } from "./trail.ts";
import { Captured, Clsr, isCnt } from "./values.ts";

export class Machine {
  // The paper's rules leave these two alone, but for `o-letcc` and `o-thr`, which save and restore the trail.
  trail: Trail;
  meta: Meta;

  constructor(private readonly host: Host) {}

  step(state: Judgement): State {
    return state.form === "evaluate"
      ? this.onTerm(state.code, state.env, state.frame)
      : this.onValue(state.value, state.frame);
  }

  /** The rules for `E; K ⊢ M ⇒ A`. */
  private onTerm(code: Code, env: Env, next: Frame): State {
    switch (code.kind) {
      case "variable":
        return pass("o-var", lookup(env, code.depth), next);
      case "lambda":
        return pass("o-abs", new Clsr(code, env), next);
      case "apply":
        return evaluate("o-apply", code.operator, env, farg(code.operand, env, next));
      case "letcc": {
        const cnt = new Captured(code.callable ? "jump" : "cnt", next, this.trail);
        return evaluate("o-letcc", code.body, bind(env, code.name, cnt), next);
      }
      case "throw":
        return evaluate("o-throw", code.target, env, targ(code.operand, env));

      case "immediate":
        return pass("o-immediate", valueOf(code, env, this.host), next);
      case "constant":
        return pass("o-const", code.value, next);
      case "if":
        return evaluate("o-if", code.test, env, { kind: "branch", code, env, next });
      case "case":
        return evaluate("o-case", code.subject, env, { kind: "match", code, env, next });
      case "operation":
        return evaluate(
          "o-operation",
          code.operands[0]!,
          env,
          awaitOperand(code, undefined, env, next),
        );
      case "val":
        return evaluate("o-val", code.bound, env, { kind: "bind", code, env, next });
      case "rec":
        return evaluate("o-rec", code.body, bindRecursively(code, env), next);
      case "ignore":
        return evaluate("o-ignore", code.operand, env, next);

      case "handle":
        this.trail = join({ kind: "handler", code, env, next }, this.trail);
        return evaluate("o-handle", code.body, env, top);
      case "raise":
        return evaluate("o-raise", code.operand, env, { kind: "raise" });

      case "prompt":
      case "reset":
        this.delimit(next);
        return evaluate("o-prompt", code.operand, env, top);
      case "control":
        return evaluate("o-control", code.operand, env, { kind: "control", next });
      case "shift":
        return evaluate("o-shift", code.operand, env, { kind: "shift", next });
      case "abort":
        return evaluate("o-abort", code.operand, env, { kind: "abort" });
    }
  }

  /** The rules for `V ⊢ K ⇒ A`. */
  private onValue(value: Value, frame: Frame): State {
    switch (frame.kind) {
      case "farg":
        return evaluate("o-farg", frame.argument, frame.env, app(value, frame.next));
      case "app": {
        const { operator, next } = frame;
        if (operator instanceof Clsr) {
          const { parameter, body } = operator.lambda;
          return evaluate("o-app", body, bind(operator.env, parameter, value), next);
        }
        if (operator instanceof Captured) return this.applyCaptured(operator, value, next);
        return wrong("o-app-x", `applied ${sketchValue(operator)}, which is not a function`);
      }
      case "targ": // The target is known, and the thrower's continuation is already gone.
        return evaluate("o-targ", frame.argument, frame.env, thr(value));
      case "thr":
        if (!isCnt(frame.target)) {
          return wrong(
            "o-thr-x",
            `threw to ${sketchValue(frame.target)}, which is not a continuation`,
          );
        }
        this.trail = frame.target.trail;
        return pass("o-thr", value, frame.target.frame);
      case "top":
        return this.returnOutwards(value);

      case "branch": {
        if (typeof value !== "boolean") {
          return wrong("o-branch-x", `expected a boolean, found ${sketchValue(value)}`);
        }
        const { consequent, alternative } = frame.code;
        return evaluate("o-branch", value ? consequent : alternative, frame.env, frame.next);
      }
      case "match":
        return match(value, frame.code, frame.env, frame.next);
      case "operand": {
        const { code, env, next } = frame;
        const known = andThen(frame.known, value);
        return evaluate(
          "o-operand",
          code.operands[known.count]!,
          env,
          awaitOperand(code, known, env, next),
        );
      }
      case "operate": {
        const operands = knownValues(andThen(frame.known, value));
        return pass("o-operate", this.host.operate(frame.code.operator, operands), frame.next);
      }
      case "bind":
        return evaluate(
          "o-bind",
          frame.code.body,
          bind(frame.env, frame.code.name, value),
          frame.next,
        );

      case "raise":
        return this.raiseOutwards(value, frame);
      case "control":
      case "shift": {
        const context = new Captured(frame.kind, frame.next, this.trail);
        this.trail = undefined;
        return pass("o-capture", context, app(value, top));
      }
      case "abort":
        this.trail = undefined;
        return pass("o-discard", value, top);
    }
  }

  /** A caller with nothing left to do is not kept, so a tail call takes no space here either. */
  private applyCaptured({ use, frame, trail }: Captured, value: Value, next: Frame): State {
    switch (use) {
      case "control":
        this.trail = join(
          trail,
          next === top ? this.trail : join({ kind: "caller", next }, this.trail),
        );
        return pass("o-app-control", value, frame);
      case "shift":
        if (next !== top || this.trail) this.delimit(next);
        this.trail = trail;
        return pass("o-app-shift", value, frame);
      case "jump":
        this.trail = trail;
        return pass("o-app-cnt", value, frame);
      case "cnt":
        return wrong("o-app-x", "applied a continuation, which can only be thrown to");
    }
  }

  /** `K` is finished: go on with the trail, then the meta-continuation. */
  private returnOutwards(value: Value): State {
    if (this.trail) {
      const [segment, others] = splitTrail(this.trail);
      this.trail = others;
      return pass(segment.kind === "handler" ? "o-handled" : "o-return", value, segment.next);
    }
    if (this.meta) return pass("o-delimited", value, this.leaveDelimiter(this.meta));
    return answer("o-top", "value", value);
  }

  private raiseOutwards(packet: Value, raise: Frame): State {
    if (this.trail) {
      const [segment, others] = splitTrail(this.trail);
      this.trail = others;
      if (segment.kind === "handler") {
        const { code, env, next } = segment;
        return evaluate("o-catch", code.handler, bind(env, code.name, packet), next);
      }
    } else if (this.meta) this.leaveDelimiter(this.meta);
    else return answer("o-uncaught", "exception", packet);
    return pass("o-unwind", packet, raise);
  }

  private delimit(next: Frame): void {
    this.meta = { next, trail: this.trail, outer: this.meta };
    this.trail = undefined;
  }

  private leaveDelimiter({ next, trail, outer }: Meta & object): Frame {
    this.trail = trail;
    this.meta = outer;
    return next;
  }
}

function match(subject: Value, { arms, otherwise }: CodeOf<"case">, env: Env, next: Frame): State {
  if (subject instanceof Data) {
    for (const { tag, names, body } of arms) {
      if (tag !== subject.tag) continue;
      for (let i = 0; i < names.length; i++) env = bind(env, names[i]!, subject.fields[i]!);
      return evaluate("o-match", body, env, next);
    }
  }
  if (otherwise) return evaluate("o-match", otherwise, env, next);
  return wrong("o-match-x", `no case applies to ${sketchValue(subject)}`);
}

function bindRecursively({ names, lambdas }: CodeOf<"rec">, env: Env): Env {
  const bindings = names.map((name) => (env = bind(env, name, unit)));
  bindings.forEach((binding, index) => (binding.value = new Clsr(lambdas[index]!, env)));
  return env;
}
