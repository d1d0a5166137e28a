import { didYouMean, refuse } from "@concord/core";
import { missingMemberHint, whyMissing } from "../basis/missing.ts";
import { ScopedMap } from "../scoped-map.ts";
import type { LongName, Name } from "../syntax.ts";
import { foreignOperatorHint } from "./foreign-operators.ts";
import type { Environment, Functor, Meaning, Module } from "./meanings.ts";

type Entry<Space extends keyof Environment> =
  Environment[Space] extends ReadonlyMap<string, infer Found> ? Found : never;

const nouns = {
  values: "variable",
  types: "type",
  structures: "structure",
  signatures: "signature",
  functors: "functor",
} as const;

const spaces = Object.keys(nouns) as (keyof Environment)[];

interface Table extends Iterable<[string, unknown]> {
  get(name: string): unknown;
}

export type Mark = readonly number[];

/** The names that a program has declared, in front of those of the Basis. */
export class Scope {
  readonly values: ScopedMap<Meaning>;
  readonly types: ScopedMap<Entry<"types">>;
  readonly structures: ScopedMap<Module>;
  readonly signatures: ScopedMap<Module>;
  readonly functors: ScopedMap<Functor>;

  constructor(
    readonly basis: Module,
    declared: Partial<Environment> = {},
  ) {
    this.values = new ScopedMap(declared.values);
    this.types = new ScopedMap(declared.types);
    this.structures = new ScopedMap(declared.structures);
    this.signatures = new ScopedMap(declared.signatures);
    this.functors = new ScopedMap(declared.functors);
  }

  mark(): Mark {
    return spaces.map((space) => this[space].mark());
  }

  /** Ends the scope of what was declared since `mark`, and gives that as a structure. */
  leave(mark: Mark): Module {
    const [values, types, structures] = spaces.map((space, at) => this[space].undo(mark[at]!));
    return {
      values: new Map(values as [string, Meaning][]),
      types: new Map(types as [string, Entry<"types">][]),
      structures: new Map(structures as [string, Module][]),
    };
  }

  hide(outer: Mark, inner: Mark): void {
    spaces.forEach((space, at) => this[space].hide(outer[at]!, inner[at]!));
  }

  open({ values, types, structures }: Module): void {
    for (const [name, meaning] of values) {
      this.values.set(name, meaning.kind === "variable" ? { ...meaning, byVal: false } : meaning);
    }
    for (const [name, constructors] of types) this.types.set(name, constructors);
    for (const [name, module] of structures) this.structures.set(name, module);
  }

  /** The program's own declarations of these names. */
  capture(names: readonly string[]): Environment {
    const captured = spaces.map((space) => {
      const entries = names.map((name) => [name, this[space].get(name)] as const);
      return [space, new Map(entries.filter(([, entry]) => entry !== undefined))];
    });
    return Object.fromEntries(captured) as Environment;
  }

  /** It refuses an unbound qualifier, but not an unbound name. */
  find<Space extends keyof Environment>(
    space: Space,
    used: Name | LongName,
  ): Entry<Space> | undefined {
    for (const table of this.tables(space, used)) {
      const entry = table.get(used.name);
      if (entry !== undefined) return entry as Entry<Space>;
    }
    return undefined;
  }

  lookUp<Space extends keyof Environment>(
    space: Space,
    used: Name | LongName,
    noun: string = nouns[space],
  ): Entry<Space> {
    const entry = this.find(space, used);
    if (entry !== undefined) return entry;
    const prefix = qualifiersOf(used).map((part) => `${part}.`);
    const spelled = [...prefix, used.name].join("");
    const reason = whyMissing(spelled);
    if (reason) refuse(used.span, `\`${spelled}\` is not supported`, { hint: reason });

    const candidates = this.tables(space, used).flatMap((table) =>
      [...table].map(([name]) => name),
    );
    const hint =
      foreignOperatorHint(spelled) ??
      (prefix.length === 0 ? this.elsewhere(space, used.name) : undefined) ??
      missingMemberHint(used.name) ??
      didYouMean(used.name, candidates)?.replace("`", () => `\`${prefix.join("")}`);
    refuse(used.span, `unbound ${noun} \`${spelled}\``, hint === undefined ? {} : { hint });
  }

  /** A hint for a name that is bound, but not as what is wanted here. */
  private elsewhere(space: keyof Environment, name: string): string | undefined {
    if (space === "structures" && (this.values.get(name) ?? this.basis.values.get(name))) {
      return "this is a value: is a `;` missing after `open`?";
    }
    const structures = [...this.structures, ...this.basis.structures];
    const [owner] = structures.find(([, module]) => tableOf(module, space)?.has(name)) ?? [];
    return owner && `did you mean \`${owner}.${name}\`?`;
  }

  private tables(space: keyof Environment, used: Name | LongName): Table[] {
    const qualifiers = qualifiersOf(used);
    let module = this.basis;
    qualifiers.forEach((name, at) => {
      module =
        (at > 0 && module.structures.get(name)) ||
        this.lookUp("structures", { span: used.span, qualifiers: qualifiers.slice(0, at), name });
    });
    const own = qualifiers.length === 0 ? [this[space]] : [];
    const outer = tableOf(module, space);
    return outer ? [...own, outer] : own;
  }
}

const qualifiersOf = (used: Name | LongName): readonly string[] =>
  "qualifiers" in used ? used.qualifiers : [];

const tableOf = (
  module: Partial<Environment>,
  space: keyof Environment,
): ReadonlyMap<string, unknown> | undefined => module[space];
