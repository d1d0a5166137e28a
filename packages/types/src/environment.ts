import { didYouMean, refuse, type Span } from "@concord/core";
import type { sml } from "@concord/ml";
import type { Type, TypeName } from "./solver/type.ts";

/** What a declaration binds. */
export type Entry = ValueEntry | TypeEntry | StructureEntry | SignatureEntry | FunctorEntry;

interface Named {
  readonly name: string;
  /** The Basis has no spans. */
  readonly span?: Span | undefined;
}

export interface ValueEntry extends Named {
  readonly kind: "value";
  readonly status: "variable" | "constructor" | "exception";
  /** A scheme, if it has generic variables. */
  readonly type: Type;
  /** Whether a `val` bound it here, which makes it part of the program's value. */
  readonly byVal?: boolean;
  /** Marks the Basis's operators at the default tag, and that tag, under whatever name. */
  readonly control?: "callcc" | "capture" | "delimiter" | "tag" | undefined;
}

export interface TypeEntry extends Named {
  readonly kind: "type";
  readonly type: TypeName;
  /** Empty unless it is visibly a datatype. */
  readonly constructors: readonly ValueEntry[];
}

export interface StructureEntry extends Named {
  readonly kind: "structure";
  readonly members: Environment;
}

/** Members that stand for many: the type names stamped in `(after, until]` are bound in them. */
export interface Template {
  readonly members: Environment;
  readonly after: number;
  readonly until: number;
}

export interface SignatureEntry extends Named {
  readonly kind: "signature";
  readonly signature: Template;
}

export interface FunctorEntry extends Named {
  readonly kind: "functor";
  readonly parameterName: string | undefined;
  readonly parameter: Template;
  /** It binds the parameter's type names too. */
  readonly result: Template;
}

export const isVariable = (entry: Entry): entry is ValueEntry =>
  entry.kind === "value" && entry.status === "variable";

type Kind = Entry["kind"];
type EntryOf<K extends Kind> = Extract<Entry, { kind: K }>;
type Path = Pick<sml.LongName, "name"> & Partial<Pick<sml.LongName, "qualifiers">>;

const keyOf = (kind: Kind, name: string): string => (kind === "value" ? name : `${kind} ${name}`);

export const spell = ({ qualifiers = [], name }: Path): string => [...qualifiers, name].join(".");

/** One scope, or with no outer one, the members of a structure. It keeps declaration order. */
export class Environment {
  private readonly own = new Map<string, Entry>();

  constructor(
    entries: Iterable<Entry> = [],
    private readonly outer?: Environment,
  ) {
    this.add(entries);
  }

  add(entries: Iterable<Entry>): void {
    for (const entry of entries) {
      const key = keyOf(entry.kind, entry.name);
      this.own.delete(key);
      this.own.set(key, entry);
    }
  }

  entries(): Entry[] {
    return [...this.own.values()];
  }

  find<K extends Kind>(kind: K, { qualifiers = [], name }: Path): EntryOf<K> | undefined {
    const members = qualifiers.reduce<Environment | undefined>(
      (within, qualifier) => within?.find("structure", { name: qualifier })?.members,
      this,
    );
    const key = keyOf(kind, name);
    for (let scope = members; scope; scope = scope.outer) {
      const entry = scope.own.get(key);
      if (entry) return entry as EntryOf<K>;
    }
    return undefined;
  }

  /** Like `find`, but refuses a name that is not bound. */
  require<K extends Kind>(kind: K, path: Path & { readonly span: Span }): EntryOf<K> {
    const entry = this.find(kind, path);
    if (entry) return entry;
    const { qualifiers = [], name, span } = path;
    const within =
      qualifiers.length === 0
        ? this
        : this.require("structure", {
            qualifiers: qualifiers.slice(0, -1),
            name: qualifiers.at(-1)!,
            span,
          }).members;
    return refuse(span, `unbound ${kind === "value" ? "variable" : kind} \`${spell(path)}\``, {
      hint: didYouMean(name, within.names(kind)),
    });
  }

  private names(kind: Kind): string[] {
    const own = this.entries().filter((entry) => entry.kind === kind);
    return [...own.map(({ name }) => name), ...(this.outer?.names(kind) ?? [])];
  }
}
