import { type Diagnostic, didYouMean } from "../../source/diagnostic.ts";
import { Variable } from "../expression.ts";
import type { Library } from "../library/library.ts";
import { refuseIfUnsupported } from "../library/unsupported.ts";
import { type Identifier, spanOf } from "../reader/syntax.ts";
import { Scope } from "./scope.ts";

/** Finding a hint takes time in proportion to the program, so only the first few get one. */
const hintedWarnings = 20;

/** The program's top-level variables. One exists from its first mention, defined or not. */
export class Globals {
  readonly scope = new Scope();
  private readonly mentioned = new Map<string, { variable: Variable; first: Identifier }>();

  constructor(private readonly library: Library) {}

  /** The variable for a use of a name that the program has not defined so far. */
  free(identifier: Identifier): Variable {
    const variable = this.named(identifier);
    if (!variable.inherits) refuseIfUnsupported(identifier);
    return variable;
  }

  named(identifier: Identifier): Variable {
    const { name } = identifier;
    const known = this.mentioned.get(name);
    if (known) return known.variable;
    const variable = new Variable(name);
    const inherited = this.library.exported(name);
    if (inherited?.kind === "variable") variable.inherits = inherited;
    this.mentioned.set(name, { variable, first: identifier });
    return variable;
  }

  /** Whether the program may reach the library's variable of this name. */
  mayUse(name: string): boolean {
    return this.mentioned.get(name)?.variable.inherits !== undefined;
  }

  /** The library's names that the program assigns to without defining them. */
  overwritten(): Variable[] {
    return [...this.mentioned.values()]
      .map(({ variable }) => variable)
      .filter((variable) => variable.inherits && variable.assigned && !variable.onUse);
  }

  warnings(): Diagnostic[] {
    const unbound = [...this.mentioned.values()].filter(
      ({ variable }) => !variable.inherits && !variable.onUse,
    );
    return unbound.map(({ first }, index) => ({
      span: spanOf(first),
      message: `unbound variable \`${first.name}\``,
      hint: index < hintedWarnings ? this.hintFor(first.name) : undefined,
    }));
  }

  private hintFor(name: string): string | undefined {
    const foreign = /[‐-―−‘’“”´]/.exec(name)?.[0];
    if (foreign) return `it has the typographic character ${foreign} in it`;
    const defined = [...this.scope.bindings.keys()].filter((key) => typeof key === "string");
    return didYouMean(name, [...defined, ...this.library.exportedNames()]);
  }
}
