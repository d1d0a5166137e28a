// The only way from a program into generated code. Its names, strings and tags are passed in as
// data, and the text refers to them by number. The only literals in it are numbers and booleans.
import type { Span } from "@concord/core";
import type { Atom, Variable } from "../normal-form/syntax.ts";

export const localName = ({ id }: Variable): string => `v${id}`;

export class Linkage {
  /** The generated code has these as `c0`, `c1` and so on. */
  readonly constants = new Map<unknown, string>();
  readonly spans: (Span | undefined)[] = [undefined];
  /** Where the function being written keeps those of its variables that are not on the stack. */
  readonly spilled = new Map<Variable, string>();
  private readonly globals = new Map<Variable, number>();

  constant(value: unknown): string {
    if (typeof value === "boolean") return String(value);
    if (typeof value === "number") return `(${value})`;
    let name = this.constants.get(value);
    if (name === undefined) this.constants.set(value, (name = `c${this.constants.size}`));
    return name;
  }

  atom(atom: Atom): string {
    if (atom.kind === "constant") return this.constant(atom.value);
    if (!atom.global) return this.spilled.get(atom) ?? localName(atom);
    if (!this.globals.has(atom)) this.globals.set(atom, this.globals.size);
    return `globals[${this.globals.get(atom)}]`;
  }

  atoms(atoms: readonly Atom[]): string[] {
    return atoms.map((atom) => this.atom(atom));
  }

  get globalCount(): number {
    return this.globals.size;
  }

  /** A call of something that may go wrong, which first notes where it is in the source. */
  fallible(span: Span | undefined, callee: unknown, operands: string): string {
    return `runtime.at(${this.spans.push(span) - 1}, ${this.constant(callee)})(${operands})`;
  }

  /** The statement that notes where the next one is in the source. */
  place(span: Span | undefined): string {
    return `runtime.place = ${this.spans.push(span) - 1};`;
  }
}
