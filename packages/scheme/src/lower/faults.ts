// The core's `wrong` is never caught, but Scheme's errors are. So in a program that has a handler,
// whatever may go wrong is tested first, and raises a fault if it would.
import {
  type Apply,
  argumentsTag,
  core,
  type Dialect,
  type Operation,
  type PrimitiveName,
  type Term,
} from "@concord/core";
import { expectsOneValue, isAtom } from "./calls.ts";
import type { Names } from "./names.ts";

/** Each dialect's `%fault-object` says what these are to a program. The library has `continuation` too. */
type Kind = "contract" | "arity" | "variable";

const kinds: Partial<Record<PrimitiveName, Kind>> = {
  wrongArity: "arity",
  singleValue: "arity",
  definedValue: "variable",
};

/** These cannot fail as the library uses them, or only at what Concord lacks. */
const unguarded: ReadonlySet<string> = new Set(
  `isTrue not isNull isPair hasSort isRecordOf isEqv areHalvesEqual argumentCount argumentAt
   argumentsFrom listOfTuple vectorOfCells showDatum showResults attachmentOf newTag newKey labelOf
   goWrong exit`.split(/\s+/),
);

const takesAnyNumbers = /^(?:add|subtract|multiply|negate|abs|number(?:Equal|Less|Greater).*)$/;

const hasSort = (sort: string, value: Term): Term =>
  core.primitive("hasSort", [core.constant(sort), value]);

const not = (test: Term): Term => core.primitive("not", [test]);

export class Faults {
  /** An operand's name is out of scope in the other operands' own, so these serve throughout. */
  private readonly held: readonly string[];

  constructor(
    private readonly dialect: Dialect,
    /** The library's `%fault`. */
    private readonly fault: Term,
    names: Names,
  ) {
    this.held = ["first", "second", "third"].map((place) => names.global(`${place}-operand`));
  }

  /** Raises a fault in place of `failing`, which goes wrong if no handler takes it. */
  raise(kind: Kind, message: Term, failing: Term): Term {
    const parts = [core.constant(Symbol.for(kind)), message, core.lambda("_", failing)];
    const operand = core.construct(argumentsTag(parts.length), parts);
    return core.unary("raise", core.apply(this.fault, operand), failing.span);
  }

  /** `call` applies what is known to be a procedure. */
  application({ operator, operand, span }: Apply, call: (term: Apply) => Term): Term {
    return this.holding([operator, operand], span, ([f, x]) => {
      const plain = core.apply(f!, x!, span) as Apply;
      const failure = this.raise("contract", this.message("application", [f!]), plain);
      return core.ifThenElse(hasSort("procedure", f!), call(plain), failure, span);
    });
  }

  operation(term: Operation): Term {
    const { operator, operands, span } = term;
    if (operator.kind !== "primitive" || this.isSafe(term)) return term;
    const name = operator.name as PrimitiveName;
    return this.holding(operands, span, (atoms) => {
      const plain = core.operation(operator, atoms, span);
      const failure = this.raise(kinds[name] ?? "contract", this.message(name, atoms), plain);
      if (name === "wrongArity") return failure;
      return core.ifThenElse(this.succeeds(name, atoms), plain, failure, span);
    });
  }

  private isSafe({ operator: { name }, operands }: Operation): boolean {
    const [first] = operands;
    // Guile has no error for a handler to see here: it keeps the first value.
    if (name === "singleValue" && this.dialect === "scheme" && first?.kind === "constant") {
      return (first.value as string).endsWith(expectsOneValue);
    }
    return unguarded.has(name);
  }

  /** The commonest operations have a test of their own. The others are tried. */
  private succeeds(name: PrimitiveName, operands: readonly Term[]): Term {
    const [first, last] = [operands[0]!, operands.at(-1)!];
    if (takesAnyNumbers.test(name)) return core.primitive("areNumbers", [first, last]);
    if (name === "car" || name === "cdr") return core.primitive("isPair", [first]);
    if (name === "carCell" || name === "cdrCell") return hasSort("mcons", first);
    if (name === "boxCell") return hasSort("box", first);
    if (name === "vectorLength") return hasSort("vector", first);
    if (name === "recordField") return core.primitive("isRecordOf", [first, last]);
    if (name === "singleValue") return not(hasSort("arguments", last));
    if (name === "definedValue") return not(hasSort("undefined", last));
    if (name === "formatData") return not(core.primitive("isTrue", [this.message(name, operands)]));
    return core.primitive("succeeds", [core.constant(name), core.tuple(operands)]);
  }

  private message(name: string, operands: readonly Term[]): Term {
    const subject = [core.constant(this.dialect), core.constant(name), core.tuple(operands)];
    return core.primitive("faultMessage", subject);
  }

  private holding(terms: readonly Term[], span: Term["span"], use: (atoms: Term[]) => Term): Term {
    const { held } = this;
    return core.letIn(
      terms.flatMap((term, index) => (isAtom(term) ? [] : core.val(held[index]!, term))),
      use(terms.map((term, index) => (isAtom(term) ? term : core.variable(held[index]!)))),
      span,
    );
  }
}
