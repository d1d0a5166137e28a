import { readFileSync } from "node:fs";
import { basicFeatures, execute } from "@concord/core";
import { readSml } from "@concord/ml";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { MsosEngine } from "../src/engine.ts";
import { shortcuts } from "../src/funcons/shortcuts.ts";
import { msos } from "../src/index.ts";
import { Machine, shortcutStepper } from "../src/shortcuts/machine.ts";
import { Stack } from "../src/shortcuts/stack.ts";
import { example, extended, orThrow, run } from "./run.ts";

/** How many objects can be reached from `roots`. Rules are no part of a run's memory. */
function sizeOf(...roots) {
  const seen = new Set(roots);
  for (const object of seen) {
    for (const [key, part] of Object.entries(object)) {
      if (key !== "rule" && typeof part === "object") seen.add(part);
    }
  }
  return seen.size;
}

/** Runs a loop that prints in its last round, and gives what the machine holds at that moment. */
function measure(start) {
  const started = vi.spyOn(Machine.prototype, "run");
  const copied = vi.spyOn(Stack.prototype, "list");
  let size;
  const { status, value, steps } = start({
    write() {
      const { stack, inherited, state } = started.mock.contexts[0];
      size = sizeOf(stack, inherited, state);
    },
  });
  const copies = copied.mock.calls.length;
  vi.restoreAllMocks();
  expect(status).toBe("value");
  return { value, steps, size, copies };
}

const measureSml = (source, engine = msos) =>
  measure((options) => execute(engine, orThrow(readSml(source, {})), options));

const loop = (round) => (n) =>
  `let fun loop n = if n = 0 then (print "."; 0) else ${round} in prompt (fn () => loop ${n}) end`;

/** It yields by `capture`, inside `around`. Its consumer binds a key afresh for each resumption. */
const generator =
  (capture, around = "f ()") =>
  (n) => `
    val t = newTag () val p = newKey ()
    datatype step = Done | More of unit -> step
    fun count n = if n = 0 then (print "."; Done) else (${capture}; count (n - 1))
    fun around f = ${around}
    fun drain Done = 0
      | drain (More k) = drain (withBinding p 1 (fn () => prompt0At t k));
    drain (More (fn () => around (fn () => count ${n})))`;

const loops = {
  "a tail call": loop("loop (n - 1)"),
  "a call under let, let-rec, case and seq": loop(
    "let val m = n - 1 fun f x = loop x in case SOME m of SOME x => (x; f x) | NONE => 1 end",
  ),
  "a loop that passes on a new closure": (n) => `
    let fun loop n f = if n = 0 then (print "."; f ()) else loop (n - 1) (fn () => 0)
    in loop ${4 * n} (fn () => 1) end`,
  shift: loop("loop (shift (fn k => k (n - 1)))"),
  control: loop("loop (control (fn k => k (n - 1)))"),
  "callcc and throw": loop("loop (callcc (fn k => 1 + throw k (n - 1)))"),
  "a call inside callcc": loop("callcc (fn k => loop (n - 1))"),
  "a generator": (n) => `
    let fun count n = if n = 0 then (print "."; NONE) else (shift (fn k => SOME k); count (n - 1))
        fun drain NONE = 0 | drain (SOME k) = drain (k ())
    in drain (reset (fn () => count ${n})) end`,
  "two coroutines": (n) => `
    let fun switch other = callcc (fn k => throw other k)
        fun idle other = let val next = switch other in idle next end
        fun count (n, other) = if n = 0 then (print "."; 0) else count (n - 1, switch other)
    in count (${n}, callcc idle) end`,
  "shiftAt in tail position": loop("loop (shiftAt defaultTag (fn k => k (n - 1)))"),
  "callccAt and throw": loop("loop (callccAt defaultTag (fn k => 1 + throw k (n - 1)))"),
  "a generator by control0At": generator("control0At t More"),
  "a generator by controlAt, in a wind and a binding": generator(
    "controlAt t More",
    "dynamicWind ignore (fn () => withBinding p 2 f) ignore",
  ),
};

// Between two sweeps, the garbage of some hundreds of rounds builds up.
const bound = 30_000;

test.each(Object.keys(loops))("%s takes linear time and constant space", (name) => {
  const [small, large] = [500, 5000].map((n) => measureSml(loops[name](n)));
  expect(large).toMatchObject({ value: "0", copies: 0 });
  expect(large.steps).toBeLessThan(12 * small.steps);
  expect(large.size).toBeLessThan(name.startsWith("a tail") ? 1000 : bound);
});

test.each([
  ["callcc", "callcc (fn k => throw k 1) + loop (n - 1)"],
  ["shift", "shift (fn k => k 1) + loop (n - 1)"],
  ["control", "(control (fn k => 1 + k ()); loop (n - 1))"],
])("%s shares the frames of a context that grows in every round", (_, round) => {
  const [small, large] = [400, 4000].map((n) => measureSml(loop(round)(n)));
  expect(large).toMatchObject({ value: "4000", copies: 0 });
  expect(large.steps).toBeLessThan(12 * small.steps);
});

test("a growing context is shared, though each resumption has other tags and bindings", () => {
  const source = (n) => `
    val t = newTag () val p = newKey ()
    fun deep 0 = (print "."; 0) | deep n = (control0At t (fn k => withBinding p n (fn () =>
      prompt0At t k)); bindingOf p 0) + deep (n - 1);
    prompt0At t (fn () => deep ${n})`;
  const [small, large] = [200, 2000].map((n) => measureSml(source(n)));
  expect(large).toMatchObject({ value: `${(2000 * 2001) / 2}`, copies: 0 });
  expect(large.steps).toBeLessThan(12 * small.steps);
});

test.each([
  ["a frame", "(spin 200; x)"],
  ["a function yet to be declared", "(spin 200; let fun f () = x in f () end)"],
  ["a closure in a ref", "let val r = ref (fn () => x) in spin 200; !r () end"],
  ["a closure in data", "let val fs = [fn () => x] in spin 200; hd fs () end"],
  ["a handler", "(spin 200; raise Div) handle Div => x"],
  ["a continuation", "prompt (fn () => control (fn k => (spin 200; k 0)) + x)"],
])("a sweep keeps a binding that only %s looks up", (_, body) => {
  const source = `let fun spin n = if n = 0 then () else spin (n - 1) val x = 7 in ${body} end`;
  expect(execute(msos, orThrow(readSml(source, {}))).value).toBe("7");
});

const released = readFileSync(
  new URL("../../../released/8717c0e/built-in.rules", import.meta.url),
  "utf8",
);
const fluids = extended(example("rules/dynamic-binding.rules"));

test.each([
  ["the released rules alone", orThrow(msos.withOnly(released))],
  ["the released rules over today's", extended(released)],
  ["a new inherited entity", fluids],
])("%s keep the shortcuts", (_, engine) => {
  const { value, size } = measureSml(loops["a generator"](3000), engine);
  expect(value).toBe("0");
  expect(size).toBeLessThan(bound);
});

describe("a shortcut does not hide", () => {
  const call = "apply(lambda(x, apply(lambda(y, binary(@add, bv(y), 1)), bv(x))), 1)";
  const resumed = "prompt(binary(@add, 1, control(lambda(k, apply(bv(k), 1)))))";

  test.each([
    [
      call,
      "6",
      "[11] val(V) env {I |-> 5}/Rho |- E -> E' --- apply(closure(Rho, I, E), V) -> apply(closure(Rho, I, E'), V)",
    ],
    [call, "22", "[12] val(V1) val(V2) --- apply(closure(Rho, I, V1), V2) -> @add(V1, 10)"],
    [
      resumed,
      "6",
      "[17] val(V) meta-env {I |-> 5}/Rho |- E -> E' --- meta-env Rho |- meta-let-in(I, V, E) -> meta-let-in(I, V, E')",
    ],
    [resumed, "1", "[18] val(V1) val(V2) --- meta-let-in(I, V1, V2) -> V1"],
    ["prompt(prompt(seq(0, 1)))", "21", "[21] val(V) --- prompt(V) -> @add(V, 10)"],
    ["apply(lambda(x, bv(y)), 1)", "7", "[rescue] apply(F, V) -> 7"],
    [
      "or-seven(bv(y))",
      "7",
      "[step] E -> E' --- or-seven(E) -> or-seven(E') [rescue] or-seven(E) -> 7",
    ],
    [
      "prompt(twice(control(lambda(k, apply(bv(k), 4)))))",
      "8",
      "[twice] E -> E' --- twice(E) -> binary(@add, E', E')",
    ],
    [
      "prompt(apply(lambda(x, control(lambda(k, argument(bv(k))))), 3))",
      "3",
      `[step] E -> E' --- argument(E) -> argument(E')
       [peek] argument(closure(_, _, meta-let-in(_, _, apply(_, V)))) -> V`,
    ],
  ])("that %s is %s under %s", (term, value, rules) => {
    expect(run(term, extended(rules)).value).toBe(value);
  });

  test("a binding that only quoted code looks up", () => {
    const pause = "seq(control(lambda(k, apply(bv(k), 0))), ";
    const term = `let-in(code, [bv(x)], let-in(x, 7, prompt(${pause.repeat(9)}unary(@car, bv(code))${")".repeat(12)}`;
    expect(run(term).value).toBe("7");
  });
});

/** Terms that resume contexts under other bindings, of every kind, than those that they had. */
const { term: rebinding } = fc.letrec((tie) => {
  const form = (count, write) =>
    fc.tuple(...Array(count).fill(tie("term"))).map((parts) => write(...parts));
  const forms = [
    form(2, (a, b) => `binary(@subtract, ${a}, ${b})`),
    form(1, (a) => `prompt(${a})`),
    form(1, (a) => `apply(bv(k), ${a})`),
    form(1, (a) => `throw(${a})`),
    form(2, (a, b) => `catch(${a}, lambda(x, ${b}))`),
    form(2, (a, b) => `apply(lambda(x, ${a}), ${b})`),
    ...["let-in", "fluid-let", "meta-let-in"].map((name) =>
      form(2, (a, b) => `${name}(x, ${a}, ${b})`),
    ),
    ...["control", "shift", "callcc"].map((name) =>
      form(2, (a, b) => `${name}(lambda(k, fluid-let(x, ${a}, apply(bv(k), ${b}))))`),
    ),
  ];
  const leaf = fc.oneof(fc.nat(99).map(String), fc.constantFrom("bv(x)", "fluid(x)", "meta-bv(x)"));
  return { term: fc.oneof({ maxDepth: 4, depthSize: "xlarge" }, leaf, ...forms) };
});

test("contexts that are resumed under other bindings give the answers of the rules alone", () => {
  const literal = fluids.literal();
  for (const body of fc.sample(rebinding, { seed: 1, numRuns: 300 })) {
    const term = `let-in(k, lambda(x, 0), let-in(x, 1, fluid-let(x, 2, meta-let-in(x, 3, prompt(${body})))))`;
    const [short, long] = [fluids, literal].map((engine) => run(term, engine));
    expect([short.status, short.value], term).toEqual([long.status, long.value]);
  }
});

test("a module whose rule passes a capture on, around its own term, has the shortcuts too", () => {
  const { specification } = extended(`
    [mark-body]  E -{control none}-> E' --- mark(E) -{control none}-> mark(E')
    [mark-leave] E -{control some(F, I)}-> E' --- mark(E) -> remark(E')
    [mark-enter] remark(E) -> seq((), mark(E))
    [mark-value] val(V) --- mark(V) -> V`).ruleSet;
  const own = () => specification;
  const engine = new MsosEngine("marks", "", shortcutStepper(shortcuts, own), own, basicFeatures);
  const term = `let-rec([(f, n, if(binary(@equal, bv(n), 0), seq(print("."), 0),
    apply(bv(f), mark(control(lambda(k, apply(bv(k), binary(@subtract, bv(n), 1))))))))],
    prompt(apply(bv(f), 4000)))`;
  const { value, size, copies } = measure((options) =>
    run(term, engine, { ...options, fuel: 1e6 }),
  );
  expect([value, copies]).toEqual(["0", 0]);
  expect(size).toBeLessThan(bound);
});
