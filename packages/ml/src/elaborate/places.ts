import { core, type Span, type Term } from "@concord/core";
import type { CoreNames } from "./core-names.ts";

/** A part of the value being matched. All the rules of one match share its places. */
export class Place {
  private readonly parts = new Map<string, Place>();
  private chosen: string | undefined;
  /** How often the compiled match reads it. */
  reads = 0;

  constructor(
    private readonly names: Pick<CoreNames, "fresh">,
    private readonly wanted: string,
  ) {}

  part(key: string): Place {
    let part = this.parts.get(key);
    if (!part) this.parts.set(key, (part = new Place(this.names, "v")));
    return part;
  }

  /** Its variable in the core. */
  get name(): string {
    return (this.chosen ??= this.names.fresh(this.wanted));
  }

  /** Suggests a name that is already reserved. The first suggestion stands. */
  suggest(name: string): void {
    this.chosen ??= name;
  }

  /** The name to bind it to, once all the code that may read it is built. */
  get binder(): string {
    return this.chosen ?? "_";
  }

  /** For a variable of the program, which may read it any number of times. */
  share(): string {
    this.reads = Infinity;
    return this.name;
  }

  read(): string {
    this.reads++;
    return this.name;
  }
}

type Variables = Iterable<readonly [name: string, place: Place]>;

/** `body`, under each of a rule's variables whose place has another name. */
export function withAliases(variables: Variables, body: Term, span: Span): Term {
  const renamed = [...variables].filter(([name, place]) => place.share() !== name);
  const aliases = renamed.map(([name, place]) => core.val(name, core.variable(place.name, span)));
  return core.letIn(aliases, body, body.span);
}
