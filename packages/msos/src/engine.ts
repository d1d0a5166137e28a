// Joins the generic interpreter to Concord's other semantics: it says what output is printed, and
// which endings of a run are uncaught exceptions.
import {
  type Answer,
  attempt,
  basicFeatures,
  type Diagnostic,
  elementsOf,
  type Engine,
  type Feature,
  type Host,
  showValue,
  type Term as CoreTerm,
} from "@concord/core";
import type { Either } from "fp-ts/lib/Either.js";
import type { State } from "./interpreter/derivation.ts";
import { plainStepper } from "./interpreter/plain.ts";
import { refocusingStepper } from "./interpreter/refocus.ts";
import { RuleSet } from "./interpreter/rule-set.ts";
import { type Ending, type Listener, type Stepper } from "./interpreter/stepper.ts";
import { readRules } from "./notation/read-rules.ts";
import { emptySpecification, type Specification } from "./notation/rule.ts";
import { describeLabel, describeStep } from "./report/describe-step.ts";
import { explainStuck } from "./report/explain-stuck.ts";
import { listRules } from "./report/list-rules.ts";
import { resolveIn } from "./terms/resolve.ts";
import { Application, type Term } from "./terms/term.ts";
import { isRestated, toFuncons } from "./to-funcons.ts";

export class MsosEngine implements Engine<CoreTerm> {
  /** The same engine, for a funcon term. It adds no delimiter. */
  readonly funcons: Engine<Term>;
  private loaded: RuleSet | undefined;

  constructor(
    readonly name: string,
    readonly description: string,
    private readonly stepper: Stepper,
    private readonly load: () => Specification,
    readonly features: readonly Feature[],
    /** The same, less the modules for tags, winds and bindings, whose entities every frame holds. */
    private readonly lean?: MsosEngine,
  ) {
    this.funcons = { name, description, run: (term, host) => this.runFuncons(term, host) };
  }

  /** The rules are read when they are first needed. */
  get ruleSet(): RuleSet {
    return (this.loaded ??= new RuleSet(this.load()));
  }

  /** The rules that make transitions. A `val` rule never fires. */
  get rules(): string[] {
    return this.ruleSet
      .all()
      .filter(({ conclusion }) => conclusion.kind === "transition")
      .map(({ name }) => name);
  }

  /** All the entities and rules, as a rule file. */
  rulesText(): string {
    return listRules(this, "text");
  }

  /** With a rule file's rules added, or replacing those of the same name. */
  extend(text: string, name = this.name): Either<Diagnostic, MsosEngine> {
    return this.reading(text, name, this.ruleSet.specification);
  }

  /** With only a rule file's rules, as when `rulesText` has been edited. */
  withOnly(text: string, name = this.name): Either<Diagnostic, MsosEngine> {
    return this.reading(text, name, emptySpecification);
  }

  /** The same rules, on the stepper that derives each transition from the root. */
  plain(): MsosEngine {
    return this.on(plainStepper);
  }

  /** The same rules, with no shortcuts. */
  literal(): MsosEngine {
    return this.on(refocusingStepper);
  }

  /** Runs a funcon term, and shows `watch` each transition's derivation. */
  watchedBy(watch: Listener["watch"]): Pick<Engine<Term>, "run"> {
    return { run: (term, host) => this.runFuncons(term, host, { watch }) };
  }

  run(program: CoreTerm, host: Host): Answer {
    const term = toFuncons(program);
    const engine = isRestated(term) ? this : (this.lean ?? this);
    return engine.runFuncons(term, host, { translated: true });
  }

  private on(stepper: Stepper): MsosEngine {
    const { name, description, features } = this;
    return new MsosEngine(name, description, stepper, () => this.ruleSet.specification, features);
  }

  private reading(text: string, name: string, base: Specification): Either<Diagnostic, MsosEngine> {
    return attempt(() => {
      const specification = readRules(text, base);
      // A whole set of rules may have been written without the modules for tags.
      const features = specification.entities.has("%control") ? this.features : basicFeatures;
      return new MsosEngine(name, this.description, this.stepper, () => specification, features);
    });
  }

  private runFuncons(
    term: Term,
    host: Host,
    { watch, translated = false }: Partial<Listener> = {},
  ): Answer {
    const rules = this.ruleSet;
    const { observe, cover } = host;
    const ending = this.stepper(rules, term, {
      host,
      cover,
      translated,
      emit: (label, state) => printOutput(rules, label, state, host),
      watch: observe
        ? (derivation, spine) => observe(describeStep(rules, derivation, spine))
        : watch,
    });
    return answerOf(ending, rules);
  }
}

const resolved = (value: Term, state: State, rules: RuleSet): Term =>
  resolveIn(state.mutable, value, (term) => rules.isValue(term));

function printOutput(rules: RuleSet, label: readonly Term[], state: State, host: Host): void {
  for (const { kind, slot, initial } of rules.labels) {
    if (kind !== "output" || label[slot] === initial) continue;
    for (const item of elementsOf(label[slot]!)!) {
      host.print(typeof item === "string" ? item : `${showValue(resolved(item, state, rules))}\n`);
    }
  }
}

const contentsOf = (name: string, term: Term | undefined): Term | undefined =>
  term instanceof Application && term.funcon.name === name ? term.args[0] : undefined;

/** An exception is uncaught if `exc some(V)` reaches the root, or the value is `thrown(V)`. */
function answerOf(ending: Ending, rules: RuleSet): Answer {
  const finished = (status: "value" | "exception", value: Term, state: State): Answer => ({
    status,
    value: resolved(value, state, rules),
  });
  const wrong = (message: string, { span }: Application): Answer =>
    span ? { status: "wrong", message, span } : { status: "wrong", message };

  switch (ending.kind) {
    case "value": {
      const thrown = contentsOf("thrown", ending.value);
      return finished(
        thrown === undefined ? "value" : "exception",
        thrown ?? ending.value,
        ending.state,
      );
    }
    case "signal": {
      const { label, state, redex } = ending;
      const exc = rules.labels.find(({ name }) => name === "exc");
      const thrown = contentsOf("some", exc && label[exc.slot]);
      if (thrown !== undefined) return finished("exception", thrown, state);
      return wrong(`nothing handles the signal ${describeLabel(rules, label)}`, redex);
    }
    case "stuck":
      return wrong(explainStuck(ending.stuck, rules), ending.stuck.term);
  }
}
