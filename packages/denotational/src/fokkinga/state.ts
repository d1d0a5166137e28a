// States and continuations. The paper's language is call by value, so `c (Ms stmt nullc e s)`
// would nest as deep as the program recurses. Here such an expression is built, and `force` then
// works it out with its pending applications on the heap.
import { type Value, Wrong } from "@concord/core";
import { type Id, Table } from "./table.ts";

/** `State = Id → udef + val`: the values of exactly the visible variables. */
export type State = Table<Value>;

export const udef: State = new Table();

/** `val (s id)`. The error value ⊤ is strict, so it is the host's `Wrong`. */
export function val(s: State, id: Id): Value {
  const value = s.get(id);
  if (value === undefined) throw new Wrong(`the state has no variable ${id.name}`);
  return value;
}

/** A state, or an expression of the mathematical language that yields one. */
export type Final = State | Later | Application;

/** `Cont = State → State` */
export type Cont = (s: State) => Final;

/** Definition 4.1.2 */
export const nullc: Cont = (s) => s;

/** Section 6: `rest id s c = λfin. c fin[id ← s id]`. Of `s`, it keeps only that one value alive. */
export function rest(id: Id, s: State): (c: Cont) => Cont {
  const original = s.get(id);
  return (c) => (fin) => apply(c, fin.with(id, original));
}

class Later {
  constructor(readonly evaluate: () => Final) {}
}

class Application {
  constructor(
    readonly operator: Cont,
    readonly operand: Final,
  ) {}
}

export const later = (evaluate: () => Final): Final => new Later(evaluate);

/** `operator operand` */
export const apply = (operator: Cont, operand: Final): Final => new Application(operator, operand);

export function force(start: Final): State {
  const operators: Cont[] = [];
  // Were this the parameter, V8 would keep alive what it held when the loop was compiled.
  let final = start;
  for (;;) {
    if (final instanceof Later) final = final.evaluate();
    else if (final instanceof Application) {
      operators.push(final.operator);
      final = final.operand;
    } else if (operators.length > 0) final = operators.pop()!(final);
    else return final;
  }
}
