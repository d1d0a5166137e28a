import { type Diagnostic, didYouMean } from "@concord/core";
import { Variable } from "../expression.ts";
import type { Library } from "../library/library.ts";
import { refuseIfUnsupported } from "../library/unsupported.ts";
import { headName, type Identifier, type List, spanOf, type Syntax } from "../reader/syntax.ts";
import { Scope } from "./scope.ts";

/** Finding a hint takes time in proportion to the program, so only the first few get one. */
const hintedWarnings = 20;

/** The program's top-level variables. One exists from its first mention, defined or not. */
export class Globals {
  readonly scope = new Scope();
  private readonly mentioned = new Map<string, { variable: Variable; first: Identifier }>();

  readonly expected = new Set<string>();

  constructor(private readonly library: Library) {}

  /** Redefining a macro expands the forms before it, which may use names that are defined later. */
  expect(forms: readonly Syntax[]): void {
    for (const form of forms) {
      let target = headName(form) === "define" ? (form as List).elements[1] : undefined;
      while (target?.kind === "list") target = target.elements[0];
      if (target?.kind === "identifier") this.expected.add(target.name);
    }
  }

  /** The variable for a use of a name that the program has not defined so far. */
  free(identifier: Identifier): Variable {
    const variable = this.named(identifier);
    if (!variable.inherits && !this.expected.has(identifier.name)) {
      refuseIfUnsupported(identifier, this.library.features.dialect);
    }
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
