// The block language is untyped and C is not, so each variable must keep to one sort of value.
import { refuse, type Span } from "@concord/core";

export type SortName = "integer" | "boolean" | "string";

const cTypes = { integer: "long long ", boolean: "_Bool ", string: "const char *" };
const nouns = { integer: "an integer", boolean: "a boolean", string: "a string" };

export class Sort {
  private same: Sort | undefined;

  /** The sort of a parameter is unknown until a use or a call shows it. */
  constructor(private readonly known?: SortName) {}

  /** Any sort would do for one that is still unknown. */
  get name(): SortName {
    return Sort.root(this).known ?? "integer";
  }

  /** What stands before the name in a declaration. */
  readonly declarator = (): string => cTypes[this.name];

  /** Requires a value of the sort `found` to be of this one. */
  require(found: Sort, span: Span): void {
    const [a, b] = [Sort.root(this), Sort.root(found)];
    if (a === b) return;
    if (!a.known) a.same = b;
    else if (!b.known) b.same = a;
    else if (a.known !== b.known) refuse(span, `${nouns[b.known]} in place of ${nouns[a.known]}`);
  }

  private static root(sort: Sort): Sort {
    while (sort.same) sort = sort.same = sort.same.same ?? sort.same;
    return sort;
  }
}
