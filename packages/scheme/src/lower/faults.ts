// The core's `wrong` is never caught, but Scheme's errors are. So in a program that has a handler,
// whatever may go wrong is tested first, and raises a fault if it would.
import {
  type Apply,
  argumentsTag,
  core,
  type Dialect,
  type Operation,
  type PrimitiveName,
  primitives,
  type Term,
} from "@concord/core";
import { expectsOneValue, isAtom } from "./calls.ts";
import type { Names } from "./names.ts";

/** Each dialect's `%fault-object` says what these are to a program. */
type Kind = "contract" | "arity" | "variable";

const kinds: Readonly<Record<string, Kind>> = {
  wrongArity: "arity",
  singleValue: "arity",
  definedValue: "variable",
  goWrong: "variable", // It is raised only for one that is unbound.
};

/** These cannot fail as the library uses them, or only at what Concord lacks. */
const unguarded: ReadonlySet<string> = new Set(
  `isTrue not isNull isPair hasSort isRecordOf isEqv areHalvesEqual argumentCount argumentAt
   argumentsFrom listOfTuple vectorOfCells showDatum showResults attachmentOf newTag newKey labelOf
   failureOf racketMessage goWrong exit`.split(/\s+/),
);

/** The library has already tested a divisor for zero. */
const arithmetic =
  /^(?:add|subtract|multiply|negate|abs|quot|rem|mod|number(?:Equal|Less|Greater).*)$/;

const hasSort = (sort: string, value: Term): Term =>
  core.primitive("hasSort", [core.constant(sort), value]);

const not = (test: Term): Term => core.primitive("not", [test]);

/** The commonest operations have a test of their own. The others are tried. */
function succeeds(name: PrimitiveName, operands: readonly Term[]): Term {
  const [first, last] = [operands[0]!, operands.at(-1)!];
  if (arithmetic.test(name)) return core.primitive("areNumbers", [first, last]);
  if (name === "car" || name === "cdr") return core.primitive("isPair", [first]);
  if (name === "carCell" || name === "cdrCell") return hasSort("mcons", first);
  if (name === "boxCell") return hasSort("box", first);
  if (name === "vectorLength") return hasSort("vector", first);
  // The library has already compared the index with the length.
  if (name === "vectorCell") return core.primitive("numberGreater", [last, core.constant(-1)]);
  if (name === "recordField") return core.primitive("isRecordOf", [first, last]);
  if (name === "singleValue") return not(hasSort("arguments", last));
  if (name === "definedValue") return not(hasSort("undefined", last));
  const attempt = [core.constant(name), core.tuple(operands)];
  if (!primitives[name].readsStore) return core.primitive("succeeds", attempt);
  return not(hasSort("string", core.primitive("failureOf", attempt)));
}

export class Faults {
  /** An operand's name is out of scope in the other operands' own, so these serve throughout. */
  private readonly held: readonly string[];

  constructor(
    private readonly dialect: Dialect,
    /** The library's `%failure`. */
    private readonly failure: Term,
    names: Names,
  ) {
    this.held = ["first", "second", "third"].map((place) => names.global(`${place}-operand`));
  }

  /** `call` applies what is known to be a procedure. */
  application({ operator, operand, span }: Apply, call: (term: Apply) => Term): Term {
    return this.holding([operator, operand], span, ([f, x]) => {
      const plain = call(core.apply(f!, x!, span) as Apply);
      return core.ifThenElse(
        hasSort("procedure", f!),
        plain,
        this.raise("application", [f!], span),
      );
    });
  }

  operation(term: Operation): Term {
    const { operator, operands, span } = term;
    if (operator.kind !== "primitive" || this.isSafe(term)) return term;
    const name = operator.name as PrimitiveName;
    return this.holding(operands, span, (atoms) => {
      const failure = this.raise(name, atoms, span);
      if (name === "wrongArity") return failure;
      return core.ifThenElse(succeeds(name, atoms), { ...term, operands: atoms }, failure, span);
    });
  }

  /** The function keeps the position. It is closed, so that no engine need box a variable for it. */
  raise(name: PrimitiveName | "application", operands: readonly Term[], span: Term["span"]): Term {
    const parts = [
      core.constant(Symbol.for(kinds[name] ?? "contract")),
      core.constant(name),
      core.tuple(operands),
      core.lambda("message", core.primitive("goWrong", [core.variable("message")], span)),
    ];
    const operand = core.construct(argumentsTag(parts.length), parts);
    return core.unary("raise", core.apply(this.failure, operand), span);
  }

  private isSafe({ operator: { name }, operands }: Operation): boolean {
    const [first] = operands;
    // Guile has no error for a handler to see here: it keeps the first value.
    if (name === "singleValue" && this.dialect === "scheme" && first?.kind === "constant") {
      return (first.value as string).endsWith(expectsOneValue);
    }
    return unguarded.has(name);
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
