import {
  type ControlEvent,
  type Field,
  type Host,
  sketchTerm,
  sketchValue,
  type Term,
  type Value,
} from "@concord/core";
import { type Ans, type Cont, next } from "./domains.ts";
import type { Env, Names } from "./environment.ts";

/** `⟦M⟧ : Env → Cont → Ans` */
export type Meaning = (ρ: Env, κ: Cont) => Ans;

/** How many equations and returns may nest on the host stack. */
const stackRoom = 200;

/**
 * What running the equations needs beyond the equations: it counts and reports steps, and now and
 * then empties the host stack by η-expanding an `Ans`. Neither changes any meaning.
 */
export class Clock {
  private room = stackRoom;

  constructor(private readonly host: Host) {}

  /** The equation for `term`, as one step. */
  equation(term: Term, names: Names, meaning: Meaning): Meaning {
    const { host } = this;
    const { observe } = host;
    const rule = `⟦${term.kind}⟧`;
    const event = term.kind === "letcc" ? "capture" : undefined;
    const stepping: Meaning = (ρ, κ) => {
      host.step();
      return --this.room > 0 ? meaning(ρ, κ) : this.later(meaning, ρ, κ);
    };
    if (observe === undefined) return stepping;
    const fields = (ρ: Env): Field[] => [
      { name: "term", text: sketchTerm(term, 70) },
      { name: "environment", text: sketchEnv(names, ρ) },
    ];
    return (ρ, κ) => {
      observe({ rule, span: term.span, event, view: () => ({ fields: fields(ρ) }) });
      return stepping(ρ, κ);
    };
  }

  /** `κ(value)`, where `κ` may return through any number of other continuations. */
  give(κ: Cont, value: Value): Ans {
    return --this.room > 0 ? κ(value) : this.later(κ, value, undefined);
  }

  /** The point in the equation for `term` at which control is transferred, as one step. */
  transfer(event: ControlEvent, term: Term, value: Value): void {
    this.host.step();
    if (this.host.observe) this.report(`${event}s`, event, term, value);
  }

  /** The call of a wind's `before` or `after`, as one step. */
  cross(verb: "enters" | "leaves", wind: Term, thunk: Value): void {
    this.host.step();
    if (this.host.observe) this.report(verb, undefined, wind, thunk);
  }

  private report(verb: string, event: ControlEvent | undefined, term: Term, value: Value): void {
    const fields = (): Field[] => [
      { name: "term", text: sketchTerm(term, 70) },
      { name: "value", text: sketchValue(value) },
    ];
    const rule = `⟦${term.kind}⟧ ${verb}`;
    this.host.observe!({ rule, span: term.span, event, view: () => ({ fields: fields() }) });
  }

  private later<A, B>(f: (a: A, b: B) => Ans, a: A, b: B): Ans {
    this.room = stackRoom;
    return (τ, μ) => next(f(a, b), τ, μ);
  }
}

function sketchEnv(names: Names, ρ: Env): string {
  const visible = new Map<string, string>();
  for (; names && visible.size < 8; names = names.older, ρ = ρ.up) {
    const { name } = names;
    if (name !== "_" && !visible.has(name))
      visible.set(name, `${name} ↦ ${sketchValue(ρ.value, 24)}`);
  }
  return `[${[...visible.values(), ...(names ? ["…"] : [])].join(", ")}]`;
}
