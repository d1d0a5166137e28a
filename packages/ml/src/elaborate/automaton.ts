// Compiles rows of tests to a backtracking automaton, in which no test and no body is ever copied,
// so the code is linear in the size of the match.
import { core, type Declaration, type Span, type Term, tupleTag } from "@concord/core";
import type { Context } from "./context.ts";
import type { Head, Shape, Test } from "./patterns.ts";
import { branch, type Branch, isComplete } from "./tests.ts";

export interface Row {
  readonly tests: readonly Test[];
  /** Builds what happens when every test passes. It is called at most once. */
  readonly action: () => Term;
}

export interface Automaton {
  /** In how many places it gives up. */
  readonly failures: number;
  readonly emit: (fail: () => Term) => Term;
}

/** Chains of comparisons, and of blocks written one inside another, are cut at these lengths. */
const longestChain = 16;
const longestInlining = 4;

/** Tries blocks of rows in turn. Where a block fails in several places, the next is a function. */
export function compile(rows: readonly Row[], span: Span, context: Context): Automaton {
  context.descend(span);
  const blocks: Automaton[] = [];
  for (let start = 0; start < rows.length && blocks.at(-1)?.failures !== 0;) {
    const end = endOfBlock(rows, start);
    blocks.push(block(rows.slice(start, end), end < rows.length, context));
    start = end;
  }

  function emit(fail: () => Term): Term {
    const retries: Declaration[] = [];
    for (let at = blocks.length - 1; at > 0; at--) {
      const rest = blocks[at]!.emit(fail);
      if (blocks[at - 1]!.failures === 1 && at % longestInlining !== 0) fail = () => rest;
      else if (rest.kind === "constant" || rest.kind === "variable") fail = () => ({ ...rest });
      else {
        const name = context.names.fresh("next");
        retries.push(core.val(name, core.lambda("_", rest, span)));
        fail = () => core.apply(core.variable(name, span), core.unit, span);
      }
    }
    return core.letIn(retries, blocks[0]!.emit(fail), span);
  }
  return context.ascend({ failures: blocks.at(-1)!.failures, emit });
}

/** Tests of one place with the same key have the same outcome. */
function keyOf(head: Head): unknown {
  switch (head.kind) {
    case "tag":
      return head.tag;
    case "boolean":
    case "constant":
      return head.value;
    case "exception":
      return head.name;
    case "open":
      return head.label;
    case "or":
      return head;
  }
}

const testLike = (first: Test, row: Row): Test | undefined =>
  row.tests.find(
    ({ place, head }) =>
      place === first.place &&
      head.kind === first.head.kind &&
      (head.kind !== "open" || keyOf(head) === keyOf(first.head)),
  );

/** A block's rows all test the place that its first row tests first. */
function endOfBlock(rows: readonly Row[], start: number): number {
  const [first] = rows[start]!.tests;
  if (!first || first.head.kind === "or") return start + 1;
  const limit = first.head.kind === "tag" ? rows.length : start + longestChain;
  let end = start + 1;
  while (end < Math.min(limit, rows.length) && testLike(first, rows[end]!)) end++;
  return end;
}

const after = (test: Test, { tests, action }: Row): Row => ({
  tests: [...test.then, ...tests.filter((other) => other !== test)],
  action,
});

function block(rows: readonly Row[], followed: boolean, context: Context): Automaton {
  const [first] = rows[0]!.tests;
  if (!first) return { failures: 0, emit: rows[0]!.action };
  if (first.head.kind === "or") {
    return either(first, first.head.alternatives, after(first, rows[0]!), context);
  }

  const groups = new Map<unknown, { test: Test; rows: Row[] }>();
  for (const row of rows) {
    const test = testLike(first, row)!;
    const key = keyOf(test.head);
    if (!groups.has(key)) groups.set(key, { test, rows: [] });
    groups.get(key)!.rows.push(after(test, row));
  }
  const arms: (Automaton & { test: Test })[] = [];
  for (const { test, rows } of groups.values()) {
    arms.push({ test, ...compile(rows, test.span, context) });
  }
  const inner = arms.reduce((sum, { failures }) => sum + failures, 0);
  // A rule after a complete match is kept for ill-typed values, as the core's `otherwise` is.
  const keepsRest = followed && inner === 0 && first.head.kind === "tag";
  const open = keepsRest || !isComplete(arms.map(({ test }) => test.head));
  return {
    failures: inner + Number(open),
    emit(fail) {
      const branches: Branch[] = [];
      for (const { test, emit } of arms) branches.push({ test, body: emit(fail) });
      return branch(branches, open ? fail() : undefined);
    },
  };
}

/** The rest of the row is a function of the or-pattern's variables, which each alternative calls. */
function either(test: Test, shapes: readonly Shape[], rest: Row, context: Context): Automaton {
  const { span, parts } = test;
  const name = context.names.fresh("matched");
  const rows = shapes.map(({ tests, variables }) => {
    const action = (): Term => {
      const places = [...variables.keys()].sort().map((key) => variables.get(key)!);
      const values = places.map((place) => core.variable(place.read(), span));
      return core.apply(core.variable(name, span), core.tuple(values, span), span);
    };
    return { tests, action };
  });
  const [choice, remainder] = [compile(rows, span, context), compile([rest], span, context)];
  return {
    failures: choice.failures + remainder.failures,
    emit(fail) {
      const body = remainder.emit(fail);
      const arm = { tag: tupleTag(parts.length), names: parts.map(({ binder }) => binder), body };
      const all = context.names.fresh("all");
      const unpacked = core.caseOf(core.variable(all, span), [arm], undefined, span);
      const matched = core.val(name, core.lambda(all, unpacked, span));
      return core.letIn([matched], choice.emit(fail), span);
    },
  };
}
