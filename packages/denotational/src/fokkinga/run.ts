// What surrounds the equations while a program runs: identifiers, output, fuel and the trace.
import {
  type BlockProgram,
  type Identifier,
  sketchStatement,
  type Statement,
} from "@concord/block";
import {
  type Answer,
  type ControlEvent,
  Data,
  type Host,
  primitives,
  recordTag,
  sketchValue,
  type Span,
  type Value,
  Wrong,
} from "@concord/core";
import { expressionMeanings } from "./expressions.ts";
import { apply, type Cont, force, type State, udef, val } from "./state.ts";
import type { Id } from "./table.ts";

/** A clause of `Ms` for one statement: the paper's text, which traces show, and its meaning. */
export interface Clause<Meaning> {
  readonly equation: string;
  readonly meaning: Meaning;
}

export const clause = <Meaning>(equation: string, meaning: Meaning): Clause<Meaning> => ({
  equation,
  meaning,
});

/** The program constructs. Traces and coverage call a clause by the name of its construct. */
export const constructs = [
  ...["assign", "sequence", "if", "while", "skip", "print", "call", "escape"],
  ...["var-block", "proc-block", "esc-block"],
] as const;

export const constructOf = (stmt: Statement): string =>
  stmt.kind === "block" ? `${stmt.declaration.kind}-block` : stmt.kind;

function eventOf(stmt: Statement): ControlEvent | undefined {
  if (stmt.kind === "assign") return stmt.event;
  return stmt.kind === "escape" && !stmt.silent ? "escape" : undefined;
}

const variablesInView = 24;

/** How many clauses may be applied one inside another on the host's stack. */
const clausesInARow = 32;

export class Run {
  private readonly ids = new Map<string, Id>();
  /** Where to point if the run goes wrong. A translation's own statements have no span. */
  private place: { readonly span?: Span | undefined } | undefined = undefined;
  private clausesLeft = clausesInARow;

  constructor(private readonly host: Host) {}

  readonly id = ({ name }: Identifier): Id => this.named(name);

  private readonly named = (name: string): Id => {
    let id = this.ids.get(name);
    if (id === undefined) this.ids.set(name, (id = { name, index: this.ids.size }));
    return id;
  };

  readonly Me = expressionMeanings(this.named);

  /** The one effect that the paper does not have. */
  print(value: Value): void {
    this.host.print(primitives.printedForm.apply(value) as string);
  }

  /** Whether the next clause must be left until `later`, so that the host's stack can unwind. */
  mustUnwind(): boolean {
    if (this.clausesLeft-- > 0) return false;
    this.clausesLeft = clausesInARow;
    return true;
  }

  /** Counts one application of a clause. */
  step(stmt: Statement, equation: string, s: State): void {
    if (stmt.span) this.place = stmt;
    this.host.step();
    this.host.cover?.(constructOf(stmt));
    if (this.host.observe) this.report(stmt, equation, s);
  }

  /** The variables that a state holds, with their values. */
  variables(s: State): [name: string, value: Value][] {
    const visible = [...this.ids.values()].filter((id) => s.get(id) !== undefined);
    return visible.map((id) => [id.name, val(s, id)]);
  }

  /** Applies the meaning of a program's body to the state that its header describes. */
  answer({ header }: BlockProgram, body: Cont): Answer {
    try {
      let initial = udef;
      for (const { id, value } of header) {
        this.place = value;
        initial = initial.with(this.id(id), this.Me(value)(initial));
      }
      // Applied here, the body would give a first result that this frame kept alive to the end.
      const final = force(apply(body, initial));
      this.place = undefined;
      const tag = recordTag(header.map(({ id }) => id.name));
      const fields = [...tag.labels!.keys()].map((name) => val(final, this.named(name)));
      return { status: "value", value: new Data(tag, fields) };
    } catch (error) {
      if (!(error instanceof Wrong)) throw error;
      return { status: "wrong", message: error.message, span: this.place?.span };
    }
  }

  private report(stmt: Statement, equation: string, s: State): void {
    this.host.observe?.({
      rule: constructOf(stmt),
      span: stmt.span,
      event: eventOf(stmt),
      view: () => ({
        fields: [
          { name: "statement", text: sketchStatement(stmt) },
          { name: "equation", text: equation },
          { name: "state", text: this.sketchState(s) },
        ],
      }),
    });
  }

  private sketchState(s: State): string {
    const variables = this.variables(s);
    const shown = variables
      .slice(0, variablesInView)
      .map(([name, value]) => `${name} = ${sketchValue(value)}`);
    return `{${[...shown, ...(variables.length > shown.length ? ["…"] : [])].join(", ")}}`;
  }
}
