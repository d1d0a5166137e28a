// The rules of Duba, Harper and MacQueen, "Typing first-class continuations in ML", section 4,
// and their extension to the whole core. Each has one premise with the same answer as its conclusion,
// so reading it upwards gives a transition.
import { Data, defaultTag, type Host, sketchValue, unit, type Value } from "@concord/core";
import type { Code, CodeOf } from "./code.ts";
import { contextual, throwTo } from "./contextual.ts";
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
import { Registers, resume } from "./jumps.ts";
import { evaluate, type Judgement, pass, type State, wrong } from "./state.ts";
import { defaultPrompt, join } from "./trail.ts";
import { Captured, Clsr, Thunk } from "./values.ts";

export class Machine {
  // The paper's rules leave these alone, but for `o-letcc` and `o-thr`, which save and restore them.
  readonly registers: Registers;

  constructor(private readonly host: Host) {
    this.registers = new Registers(host);
  }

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
        const cnt = this.registers.capture(code.callable ? "jump" : "cnt", defaultTag, next);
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
      case "contextual":
        return evaluate(
          code.kind === "operation" ? "o-operation" : "o-contextual",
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
        this.registers.trail = join({ kind: "handler", code, env, next }, this.registers.trail);
        return evaluate("o-handle", code.body, env, top);
      case "raise":
        return evaluate("o-raise", code.operand, env, { kind: "raise" });

      case "prompt":
      case "reset":
        this.registers.push(defaultPrompt, next);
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
    const { registers } = this;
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
        if (operator instanceof Thunk) return resume("o-app-thunk", operator.body, next);
        return wrong("o-app-x", `applied ${sketchValue(operator)}, which is not a function`);
      }
      case "targ": // The target is known, and the thrower's continuation is already gone.
        return evaluate("o-targ", frame.argument, frame.env, thr(value));
      case "thr":
        return throwTo("o-thr", frame.target, { value }, registers);
      case "top":
        return registers.return(value);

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
        const [{ code, next }, operands] = [frame, knownValues(andThen(frame.known, value))];
        if (code.kind === "contextual") return contextual(code.operator, operands, next, registers);
        return pass("o-operate", this.host.operate(code.operator, operands), next);
      }
      case "bind":
        return evaluate(
          "o-bind",
          frame.code.body,
          bind(frame.env, frame.code.name, value),
          frame.next,
        );

      case "raise":
        return registers.jump("o-catch", { kind: "raise", packet: value });
      case "control":
      case "shift": {
        const context = registers.capture(
          frame.kind === "shift" ? "prompt" : "compose",
          defaultTag,
          frame.next,
        );
        const then = { operator: value, value: context };
        return registers.jump("o-capture", { kind: "discard", tag: defaultTag, then });
      }
      case "abort":
        return registers.jump("o-discard", {
          kind: "abort",
          tag: defaultTag,
          value: new Thunk({ value }),
        });

      case "before": {
        const { context, at, then } = frame.entry;
        registers.push(context.levels[at]!.mark, frame.next);
        return registers.enter("o-entered", context, then, top, at + 1, 0);
      }
      case "after":
        return pass("o-unwound", frame.result, frame.next);
      case "retry":
        return registers.jump("o-retry", frame.jump, frame.route);
    }
  }

  private applyCaptured(context: Captured, value: Value, next: Frame): State {
    switch (context.use) {
      case "compose":
        return this.registers.compose("o-app-control", context, value, next);
      case "prompt":
      case "prompt0":
        return this.registers.compose("o-app-shift", context, value, next);
      case "jump":
        return this.registers.jump("o-app-cnt", {
          kind: "throw",
          target: context,
          then: { value },
        });
      case "cnt":
        return wrong("o-app-x", "applied a continuation, which can only be thrown to");
    }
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
