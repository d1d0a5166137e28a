import { core, declaredNames, freeVariables, nodesOf } from "@concord/core";
import { describe, expect, test } from "vitest";
import {
  computationType,
  cpsPrinted,
  cpsTransform,
  hasSimpleType,
  showSimpleType,
  translatedType,
  translateType,
} from "../src/index.ts";
import { endingOf, sml } from "./programs.ts";

const { apply, constant, lambda, letcc, throwTo, variable } = core;
const [x, y] = [variable("x"), variable("y")];

/** A λ-term with its bound variables named a, b, c by depth, so that α-equivalent ones are equal. */
function show(term, bound = []) {
  const nameAt = (depth) => "abcdefghij"[depth];
  if (term.kind === "variable") return nameAt(bound.lastIndexOf(term.name)) ?? term.name;
  if (term.kind === "apply") return `(${show(term.operator, bound)} ${show(term.operand, bound)})`;
  return `[λ${nameAt(bound.length)}.${show(term.body, [...bound, term.parameter])}]`;
}

describe("the equations of section 3.4", () => {
  test.each([
    ["x", x, "[λa.(a x)]"],
    ["λx.M", lambda("x", x), "[λa.(a [λb.[λc.(c b)]])]"],
    ["M N", apply(x, y), "[λa.([λb.(b x)] [λb.([λc.(c y)] [λc.((b c) a)])])]"],
    ["letcc x in M", letcc("x", x), "[λa.([λb.(b a)] a)]"],
    ["throw M N", throwTo(x, y), "[λa.([λb.(b x)] [λb.([λc.(c y)] [λc.(b c)])])]"],
  ])("%s", (_name, term, expected) => {
    expect(show(cpsTransform(term))).toBe(expected);
  });

  test("capture none of the program's variables", () => {
    const term = apply(apply(variable("k"), variable("m")), apply(variable("n"), variable("k'")));
    expect(freeVariables(cpsTransform(term))).toEqual(new Set(["k", "m", "n", "k'"]));
  });
});

test.each([
  [
    "extended",
    `exception E
     val a = 1 + prompt (fn () => 2 * control (fn k => k (k 7)))
     val b = reset (fn () => 1 + shift (fn k => k (k 0)) + abort 5)
     val c = callcc (fn k => raise E) handle E => 1;
     (a, b, c)`,
    "Returned (29,5,1)",
  ],
  [
    "layered",
    // The program's names are the prelude's too.
    `val tag = newTag () and key = newKey () and log = ref ""
     fun enter text () = log := !log ^ text
     val a = withBinding key 1 (fn () => prompt0At tag (fn () =>
       dynamicWind (enter "[") (fn () => shift0At tag (fn k => withBinding key 20 (fn () => k 3)) + bindingOf key 0) (enter "]")))
     val b = 1 + reset (fn () => 2 * callcc (fn k => promptAt tag (fn () => throw k 3)));
     (a, b, !log)`,
    'Returned (23,7,"[][]")',
  ],
])("the %s transform leaves no control operator, and means the same", (_name, source, ending) => {
  const output = cpsTransform(sml(source));
  const plain = ["variable", "constant", "lambda", "apply", "operation", "if", "case", "let"];
  expect([...nodesOf(output)].filter(({ kind }) => !plain.includes(kind))).toEqual([]);
  expect(endingOf(cpsPrinted, output)).toBe(ending);
});

test("the output defines only the operators of the layered prelude that it needs", () => {
  const defined = (source) => cpsTransform(sml(source)).declarations.flatMap(declaredNames);
  expect(defined("prompt (fn () => abort 1)")).not.toContain("inside");
  expect(defined("hasPrompt defaultTag")).toContain("hasPrompt");
  expect(defined("hasPrompt defaultTag")).not.toContain("replace");
});

describe("types", () => {
  const int = { kind: "base", name: "int" };
  const arrow = (from, to) => ({ kind: "arrow", from, to });

  test("translate as in section 3.4", () => {
    const shown = (type) => showSimpleType(translateType(type));
    expect(shown(int)).toBe("int");
    expect(shown(arrow(int, int))).toBe("int -> (int -> ans) -> ans");
    expect(shown({ kind: "cont", of: int })).toBe("int -> ans");
  });

  test("Lemma 3.2 holds of a throw, at its own type only", () => {
    const transformed = cpsTransform(letcc("x", throwTo(x, constant(1))));
    expect(hasSimpleType(transformed, computationType(int))).toBe(true);
    expect(hasSimpleType(transformed, computationType({ kind: "base", name: "bool" }))).toBe(false);
  });

  test.each([
    ["self-application", apply(lambda("y", constant(1)), lambda("x", apply(x, x)))],
    ["an unbound variable", x],
    ["an applied constant", apply(constant(1), constant(1))],
    ["letcc", letcc("x", constant(1))],
  ])("the simply typed checker rejects %s", (_name, term) => {
    expect(hasSimpleType(term, int)).toBe(false);
  });

  test("the checker takes the types of free variables from the context", () => {
    expect(hasSimpleType(apply(x, y), int, { x: arrow(int, int), y: int })).toBe(true);
    expect(hasSimpleType(apply(x, y), int, { x: int, y: int })).toBe(false);
  });

  test("a term has a translated type only if it is in the fragment, and has a type", () => {
    expect(translatedType(sml("letcc k in throw k 1 end"))).toBe("(int -> ans) -> ans");
    expect(translatedType(sml("fn x => x"))).toBe("(('a -> ('a -> ans) -> ans) -> ans) -> ans");
    expect(translatedType(sml("fn x => x x"))).toBeUndefined();
    expect(translatedType(sml("1 + 2"))).toBeUndefined();
  });

  test("types that are exponential unless shared are still unified", () => {
    const doubled = `${"(fn x => fn pair => pair x x) (".repeat(60)}0${")".repeat(60)}`;
    const both = `fn f => (fn a => f (${doubled})) (f (${doubled}))`;
    expect(translatedType(sml(`(fn unused => 1) (${both})`))).toBe("(int -> ans) -> ans");
  });
});
