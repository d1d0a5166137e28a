// Runs phrases, and says what became of each.
import {
  type Diagnostic,
  type Discipline,
  outOfSteps,
  renderDiagnostic,
  sketchValue,
  type Source,
  type Value,
} from "@concord/core";
import {
  type Boundary,
  checkProgram,
  defaultFuel,
  type Ending,
  endingOf,
  isOwnValue,
  type Kept,
  markingOwnValue,
  type Phrase,
  type Program,
  type Runner,
  SmlSession,
} from "@concord/harness";
import { isLeft } from "fp-ts/lib/Either.js";
import { BadInput, exitWith } from "../bad-input.ts";
import type { EngineOptions } from "../options.ts";
import { renderReport } from "../render-report.ts";
import { describeEnding, exitCodeOf, fuelHint } from "../results.ts";
import { runOptions } from "../run-options.ts";
import { selectOneEngine } from "../select-engines.ts";
import { complain, write, writeLine } from "../terminal.ts";
import { interruptibly } from "./interruptibly.ts";
import { PhraseTypes } from "./phrase-types.ts";

export interface TopLevelOptions extends EngineOptions {
  readonly continuations: Discipline;
  readonly valueRestriction: boolean;
  readonly fuel: number;
}

/** Values are cut short at this many characters. */
const widestValue = 2000;

export class TopLevel {
  /** Once a phrase has called `exit`, no more are read. */
  hasExited = false;
  private readonly session: SmlSession;
  private readonly types: PhraseTypes;
  private last: Phrase | undefined;
  private checksNext = false;
  private lineIsOpen = false;

  constructor(
    public engine: Runner,
    private readonly options: TopLevelOptions,
  ) {
    this.session = new SmlSession(options.continuations);
    this.types = new PhraseTypes(this.session, options);
  }

  get isWaiting(): boolean {
    return this.session.isWaiting;
  }

  discardInput(): void {
    this.session.discardInput();
    this.checksNext = false;
  }

  async useEngine(name: string): Promise<void> {
    const rules = name.startsWith("msos") ? this.options.rules : undefined;
    this.engine = await selectOneEngine({ engine: [name], rules }, name);
  }

  /** Adds text, and runs the phrases that it completes. */
  enter(text: string, boundary: Boundary): void {
    const { session } = this;
    if (this.hasExited) return;
    session.text += text;
    if (boundary === "semicolon" && !text.includes(";")) return;
    for (let read = session.next(boundary); read; read = session.next(boundary)) {
      const checks = this.checksNext;
      this.checksNext = false;
      if (isLeft(read)) this.report(read.left);
      else {
        const phrase = (this.last = read.right);
        const kept = this.guard(() => (checks ? this.check(phrase) : this.run(phrase)));
        session.settle(phrase, kept);
        if (this.hasExited) return;
      }
    }
  }

  checkNext(text: string): void {
    this.checksNext = true;
    this.enter(text, "pause");
    this.checksNext &&= this.isWaiting;
  }

  checkLast(): void {
    const { last } = this;
    if (!last) throw new BadInput("there is no phrase to check yet");
    this.guard(() => this.check(last));
  }

  private guard(task: () => Kept): Kept {
    const kept = interruptibly(task);
    if (kept) return kept;
    this.discardInput();
    this.lineIsOpen = false;
    complain("\ninterrupted: the session is as it was before this phrase");
    return "nothing";
  }

  private get source(): Source {
    return { name: "stdin", text: this.session.text };
  }

  private report(diagnostic: Diagnostic): void {
    complain(renderDiagnostic(this.source, diagnostic));
  }

  private programOf(phrase: Phrase): Program {
    return { language: "sml", term: this.session.programOf(phrase) };
  }

  private check(phrase: Phrase): Kept {
    const fuel = this.options.fuel || defaultFuel;
    const report = checkProgram(this.programOf(phrase), undefined, runOptions(fuel));
    for (const line of renderReport(this.source, report)) writeLine(line);
    return "nothing";
  }

  private run(phrase: Phrase): Kept {
    const { lines, error, isConditional } = this.types.of(phrase);
    if (error) this.report({ ...error, message: `warning: ${error.message}` });

    let value: Value | undefined;
    const result = this.engine.run(this.programOf(phrase), {
      ...runOptions(this.options.fuel),
      show: (answer) => sketchValue((value = answer), widestValue),
      write: (text) => {
        if (text !== "") this.lineIsOpen = !text.endsWith("\n");
        write(text);
      },
    });
    if (this.lineIsOpen) writeLine();
    this.lineIsOpen = false;

    if (result.status === "value") {
      const ending = endingOf(value!);
      if (ending.kind === "exited") exitWith(exitCodeOf(result));
      const isTyped =
        !isConditional || ending.kind !== "finished" || this.keepsType(phrase, result.steps);
      return this.conclude(phrase, ending, isTyped ? lines : []);
    }
    complain(describeEnding(result));
    if (result.message === outOfSteps) complain(fuelHint(this.options.fuel));
    return result.status === "exception" ? "effects" : "nothing";
  }

  /** Whether an expression's value, which took so many steps, is one that it returned itself. */
  private keepsType(phrase: Phrase, steps: number): boolean {
    let isOwn = false;
    this.engine.run(this.programOf(markingOwnValue(phrase)), {
      ...runOptions(2 * steps + defaultFuel),
      show: (answer) => String((isOwn = isOwnValue(answer))),
      write: () => {},
    });
    if (isOwn) return true;
    this.types.retract(phrase);
    const message = "warning: a capture reached this phrase's delimiter";
    this.report({ span: phrase.span, message, hint: "its value need not have its type" });
    return false;
  }

  private conclude(phrase: Phrase, ending: Ending, lines: readonly string[]): Kept {
    const hint = "its assignments stand, and it binds nothing";
    switch (ending.kind) {
      case "finished":
        for (const line of listing(phrase, ending.values, lines)) writeLine(line);
        return "everything";
      case "exited":
        this.hasExited = true;
        return "nothing";
      case "abandoned": {
        const message = `this phrase was abandoned, with the value ${sketchValue(ending.value)}`;
        this.report({ span: phrase.span, message, hint });
        return "effects";
      }
      case "stale": {
        const { span } = this.session.history.stamped(ending.stamp)!;
        const notes = [{ span, message: "the continuation belongs to this phrase" }];
        const message = "throw into an earlier top-level phrase";
        this.report({ span: phrase.span, message, hint, notes });
        return "effects";
      }
    }
  }
}

/** Puts each value into its line `val name : type`. With no types, lists just the values. */
function listing(
  phrase: Phrase,
  values: ReadonlyMap<string, Value>,
  lines: readonly string[],
): string[] {
  const shown = (name: string): string =>
    `val ${name} = ${sketchValue(values.get(name)!, widestValue)}`;
  if (lines.length === 0) return [...phrase.variables.keys()].map(shown);
  const names = lines.map((line) => /^val (\S+) : /.exec(line)?.[1]);
  const lastLine = new Map(names.map((name, at) => [name, at]));
  return lines.flatMap((line, at) => {
    const name = names[at];
    if (name === undefined || !values.has(name)) return [line];
    return lastLine.get(name) === at ? [shown(name) + line.slice(`val ${name}`.length)] : [];
  });
}
