import { limits, refuse, refuseNesting, type Span } from "@concord/core";

interface Located {
  readonly span?: Span | undefined;
}

/** The work that a character of text may cause without any macro of the program's own. */
const nodesPerCharacter = 4;

/** Bounds the depth and the work of reading one program. */
export class Bounds {
  private depth = 0;
  private nodesLeft: number;
  private latest: Span = { start: 0, end: 0 };

  constructor(textLength: number) {
    this.nodesLeft = limits.expansion + nodesPerCharacter * textLength;
  }

  /** Every recursion on syntax or on expressions goes between `enter` and `leave`. */
  enter(at: Located): void {
    this.spend(1, at);
    if (++this.depth > limits.nesting) refuseNesting(this.latest);
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  spend(nodes: number, at: Located): void {
    this.latest = at.span ?? this.latest;
    if ((this.nodesLeft -= nodes) >= 0) return;
    refuse(this.latest, `macros may produce at most ${limits.expansion} syntax nodes`, {
      hint: "does a macro expand into itself without end?",
    });
  }

  /** A host with a small stack, such as a browser's worker, may overflow before the limit. */
  watch<Result>(pass: () => Result): Result {
    try {
      return pass();
    } catch (error) {
      if (!(error instanceof Error && /call stack|much recursion/.test(error.message))) throw error;
      return refuse(this.latest, "nested too deeply for this host's stack");
    }
  }
}
