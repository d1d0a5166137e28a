// Random statements that are valid in their scope and at their level, and that end.
import {
  type BlockDeclaration,
  type BlockLevel,
  type Identifier,
  sequenceOf,
  type Statement,
} from "@concord/block";
import { core, type Term } from "@concord/core";
import { condition, integer } from "./block-expressions.ts";
import {
  bind,
  type BlockScope,
  callable,
  type Entry,
  hide,
  inside,
  namesOf,
  type ProcedureEntry,
} from "./block-scope.ts";
import type { Dice } from "./dice.ts";

const usualNames: Readonly<Record<Entry["kind"], readonly string[]>> = {
  var: ["x", "y", "z"],
  counter: ["i", "j"],
  fuel: ["n"],
  proc: ["p", "q", "r"],
  esc: ["l", "m", "out"],
};

const skip: Statement = { kind: "skip" };
const id = (name: string): Identifier => ({ name });

const block = (declaration: BlockDeclaration, body: Statement): Statement => ({
  kind: "block",
  declaration,
  body,
});

const conditional = (test: Term, consequent: Statement, alternative: Statement): Statement => ({
  kind: "if",
  test,
  consequent,
  alternative,
});

const plus = (name: string, amount: number): Term =>
  core.primitive(amount < 0 ? "subtract" : "add", [
    core.variable(name),
    core.constant(Math.abs(amount)),
  ]);

type Choice = readonly [weight: number, build: () => Statement];

export class StatementBuilder {
  /** How many recursive procedures enclose the statement being built. */
  private recursions = 0;

  constructor(
    private readonly dice: Dice,
    private readonly level: BlockLevel,
  ) {}

  /** About `size` statements. One that is not `last` in its sequence seldom jumps for certain. */
  statement(scope: BlockScope, size: number, last = true): Statement {
    if (size <= 1) return this.simple(scope, last);
    const [roomy, canJump] = [size > 3, namesOf(scope, "esc").length > 0];
    const nestedEscapes = this.level === "multiple" ? 8 : 2;
    const escapes = this.level === "none" ? 0.2 : canJump ? nestedEscapes : 8;
    return this.choose([
      [6, () => this.sequence(scope, size, last)],
      [1.5, () => this.conditional(scope, size)],
      [0.8, () => this.loop(scope, size)],
      [2, () => this.variableBlock(scope, size, last)],
      [roomy ? this.procedureWeight(scope) : 0, () => this.procedureBlock(scope, size)],
      [size > 2 ? escapes : 0, () => this.escapeBlock(scope, size)],
    ]);
  }

  private procedureWeight(scope: BlockScope): number {
    if (callable(scope).length > 0) return 1;
    return this.level === "unrestricted" && namesOf(scope, "esc").length > 0 ? 12 : 2.5;
  }

  private choose(choices: readonly Choice[]): Statement {
    return this.dice.weighted(choices, ([weight]) => weight)![1]();
  }

  /** Often one that is in scope as something else, so that every kind shadows every other. */
  private name(kind: Entry["kind"], scope: BlockScope, taken: readonly string[] = []): string {
    const shadow = scope.length > 0 && this.dice.chance(0.15);
    const name = shadow ? this.dice.pick(scope).name : this.dice.pick(usualNames[kind]);
    return taken.includes(name) ? `${name}${taken.length}` : name;
  }

  private simple(scope: BlockScope, last: boolean): Statement {
    const { dice } = this;
    const [variables, escapes] = [namesOf(scope, "var"), namesOf(scope, "esc")];
    const procedures = callable(scope);
    const jump = (): Statement => ({ kind: "escape", target: id(dice.pick(escapes)) });
    const assign = (): Statement => ({
      kind: "assign",
      target: id(dice.pick(variables)),
      value: integer(dice, scope),
    });
    const mayJump = Number(escapes.length > 0 && this.level !== "none");
    return this.choose([
      [variables.length > 0 ? 3 : 0, assign],
      [2, () => ({ kind: "print", value: integer(dice, scope, dice.below(2)) })],
      [procedures.length > 0 ? 3 : 0, () => this.call(dice.pick(procedures), scope)],
      [mayJump * (last ? 5 : 0.1), jump],
      [mayJump, () => conditional(condition(dice, scope), jump(), skip)],
    ]);
  }

  private call(procedure: ProcedureEntry, scope: BlockScope): Statement {
    const { dice } = this;
    const unused = namesOf(scope, "var");
    const variables = Array.from({ length: procedure.variables }, () =>
      id(unused.splice(dice.below(unused.length), 1)[0]!),
    );
    const values = Array.from({ length: procedure.values }, () => integer(dice, scope));
    if (procedure.fuel === "constant") values.unshift(core.constant(1 + dice.below(3)));
    if (procedure.fuel === "passed-on") values.unshift(plus(namesOf(scope, "fuel")[0]!, -1));
    return { kind: "call", procedure: id(procedure.name), variables, values };
  }

  private sequence(scope: BlockScope, size: number, last: boolean): Statement {
    const [first, second] = this.dice.split(size);
    return sequenceOf([this.statement(scope, first, false), this.statement(scope, second, last)]);
  }

  private conditional(scope: BlockScope, size: number): Statement {
    const test = condition(this.dice, scope);
    if (this.dice.chance(0.4)) return conditional(test, this.statement(scope, size - 1), skip);
    const [first, second] = this.dice.split(size - 1);
    return conditional(test, this.statement(scope, first), this.statement(scope, second));
  }

  /** Builds a statement that needs a counter, and declares one around it if there is none. */
  private counted(
    scope: BlockScope,
    build: (scope: BlockScope, counter: string) => Statement,
  ): Statement {
    const counters = namesOf(scope, "counter");
    if (counters.length > 0 && this.dice.chance(0.7)) return build(scope, this.dice.pick(counters));
    const name = this.name("counter", scope);
    const inner = bind(inside("block", this.level, scope), { kind: "counter", name });
    return block({ kind: "var", id: id(name), value: core.constant(0) }, build(inner, name));
  }

  /** `counter < bound`, and `counter := counter + 1; body` */
  private guard(counter: string, body: Statement): [test: Term, body: Statement] {
    const bound = core.constant(2 + this.dice.below(4));
    return [
      core.primitive("less", [core.variable(counter), bound]),
      sequenceOf([{ kind: "assign", target: id(counter), value: plus(counter, 1) }, body]),
    ];
  }

  private loop(outer: BlockScope, size: number): Statement {
    return this.counted(outer, (scope, counter) => {
      const [test, body] = this.guard(counter, this.statement(scope, size - 1, false));
      return { kind: "while", test, body };
    });
  }

  private variableBlock(scope: BlockScope, size: number, last: boolean): Statement {
    const name = this.name("var", scope);
    const inner = bind(inside("block", this.level, scope), { kind: "var", name });
    const value = integer(this.dice, scope);
    return block({ kind: "var", id: id(name), value }, this.statement(inner, size - 1, last));
  }

  private escapeBlock(outer: BlockScope, size: number): Statement {
    const [own, rest] = this.dice.split(size - 1, 0.4);
    const build = (scope: BlockScope, counter?: string): Statement => {
      const name = this.name("esc", scope, counter === undefined ? [] : [counter]);
      const inner = bind(inside("esc-block", this.level, scope), { kind: "esc", name });
      const once = this.statement(hide(inner, name), counter === undefined ? own : 1);
      const body =
        counter === undefined
          ? once
          : conditional(...this.guard(counter, this.statement(inner, own)), once);
      return block({ kind: "esc", id: id(name), body }, this.statement(inner, rest));
    };
    return this.dice.chance(0.3) ? this.counted(outer, build) : build(outer);
  }

  private procedureBlock(outer: BlockScope, size: number): Statement {
    const { dice } = this;
    const name = this.name("proc", outer);
    const scope = hide(inside("block", this.level, outer), name);
    const nested = this.recursions > 0;
    const recursive = dice.chance(0.55) && (!nested || namesOf(scope, "fuel").length > 0);
    const entry: ProcedureEntry = {
      kind: "proc",
      name,
      variables: Math.min(dice.pick([0, 1, 1, 1, 2, 2]), namesOf(scope, "var").length),
      values: dice.pick([0, 0, 1, 2]),
      fuel: recursive ? (nested ? "passed-on" : "constant") : "none",
    };
    const [own, rest] = dice.split(size - 1, 0.8);
    const declaration = this.procedure(entry, scope, own + 1);
    const inner = bind(scope, entry);
    const body = this.statement(inner, rest, false);
    // A procedure that nothing calls tests nothing.
    const calls = rest < 3 || dice.chance(0.7) ? [this.call(entry, inner)] : [];
    return block(declaration, sequenceOf(dice.chance(0.5) ? [...calls, body] : [body, ...calls]));
  }

  private procedure(entry: ProcedureEntry, outer: BlockScope, size: number): BlockDeclaration {
    const names: string[] = [];
    let scope = inside("procedure", this.level, outer);
    const formals = (kind: "var" | "fuel", length: number): Identifier[] =>
      Array.from({ length }, () => {
        const name = this.name(kind, outer, entry.fuel === "none" ? names : [entry.name, ...names]);
        names.push(name);
        scope = bind(scope, { kind, name });
        return id(name);
      });
    const variables = formals("var", entry.variables);
    const values = [
      ...formals("fuel", Number(entry.fuel !== "none")),
      ...formals("var", entry.values),
    ];
    const body =
      entry.fuel === "none"
        ? this.statement(scope, size)
        : this.recursion({ ...entry, fuel: "passed-on" }, scope, size);
    return { kind: "proc", id: id(entry.name), variables, values, body };
  }

  /** `if n > 0 then …; p(… : n - 1, …); … else … fi` */
  private recursion(entry: ProcedureEntry, outer: BlockScope, size: number): Statement {
    const fuel = namesOf(outer, "fuel")[0]!;
    const scope = bind(outer, entry);
    const [before, after] = this.dice.split(size - 1);
    this.recursions++;
    const step = sequenceOf([
      this.statement(scope, before, false),
      ...(this.dice.chance(0.7) ? [this.call(entry, scope)] : []),
      this.statement(scope, after),
    ]);
    const base = this.statement(hide(scope, fuel), 1 + this.dice.below(2));
    this.recursions--;
    const test = core.primitive("greater", [core.variable(fuel), core.constant(0)]);
    return conditional(test, step, base);
  }
}
