import { basicFeatures, execute, missingPrompt } from "@concord/core";
import { readSml } from "@concord/ml";
import { describe, expect, test } from "vitest";
import { msos, msosEngines, printFuncons, toFuncons } from "../src/index.ts";
import { example, extended, orThrow, refusal, run } from "./run.ts";

describe.each([
  ["refocusing", extended],
  ["plain", (rules) => extended(rules).plain()],
])("new funcons and entities, on the %s stepper", (_, engineWith) => {
  const fluids = engineWith(example("rules/dynamic-binding.rules"));

  test("no existing rule changes", () => {
    const texts = ({ ruleSet }) => ruleSet.all().map(({ text }) => text);
    expect(texts(fluids).slice(0, -4)).toEqual(texts(msos));
  });

  test("an inherited entity passes through rules that do not mention it", () => {
    const term =
      "let-in(f, fluid-let(x, 1, lambda(y, fluid(x))), fluid-let(x, 2, apply(bv(f), 0)))";
    expect(run(term, fluids).value).toBe("2");
    expect(run(term).status).toBe("wrong");
  });

  test("a continuation has the bindings that it captured, and its caller's for the rest", () => {
    const body = "seq(control(lambda(k, bv(k))), binary(@add, fluid(x), fluid(y)))";
    const captured = `fluid-let(y, 10, prompt(fluid-let(x, 1, ${body})))`;
    const term = `let-in(k, ${captured}, fluid-let(x, 2, fluid-let(y, 20, apply(bv(k), 0))))`;
    expect(run(term, fluids).value).toBe("21");
  });

  test("a mutable entity is threaded, and a throw does not roll it back", () => {
    const engine = engineWith(`mutable clock = 0
      [tick] <tick, clock N> -> <N, clock @add(N, 1)>`);
    expect(run("catch(seq(tick, throw(tick)), lambda(x, tick))", engine).value).toBe("2");
  });

  test("a signal passes through handlers and delimiters", () => {
    const engine = engineWith(`signal broke
      [break] break -{broke some(())}-> stuck
      [block-step] E -{broke none}-> E' --- block(E) -{broke none}-> block(E')
      [block-exit] E -{broke some(_)}-> E' --- block(E) -{broke none}-> "left"`);
    expect(run("block(catch(prompt(seq(break, 1)), lambda(x, 2)))", engine).value).toBe('"left"');
  });

  test("a rule can take over its premise's output", () => {
    const engine = engineWith(`
      [mute] E -{out _}-> E' --- mute(E) -{out []}-> mute(E')
      [muted] val(V) --- mute(V) -> V`);
    expect(run('seq(print("a"), seq(mute(print("b")), print("c")))', engine).output).toBe("ac");
  });

  test("the output of two premises comes in their order", () => {
    const engine = engineWith("[both] A -> A'  B -> B' --- both(A, B) -> seq(A', B')");
    expect(run('both(print("a"), print("b"))', engine).output).toBe("ab");
  });

  test("a funcon can be a value when its arguments are", () => {
    const engine = engineWith(`
      [box] val(V) --- val(box(V))
      [box-operand] E -> E' --- box(E) -> box(E')
      [unbox-operand] E -> E' --- unbox(E) -> unbox(E')
      [unbox] val(V) --- unbox(box(V)) -> V`);
    expect(run("unbox(box(binary(@add, 1, 2)))", engine)).toMatchObject({ value: "3", steps: 2 });
  });

  test("a rule whose premise is its own conclusion ends the run", () => {
    const { status, message } = run("spin(1)", engineWith("[spin] spin(E) -> X --- spin(E) -> X"));
    expect([status, message]).toEqual(["out-of-fuel", expect.stringContaining("rule [spin]")]);
  });
});

test("a rule replaces the one with its name, in the new engine only", () => {
  const engine = extended("[if-true] if(true, E1, E2) -> E2");
  expect([run("if(true, 1, 2)", engine).value, run("if(true, 1, 2)").value]).toEqual(["2", "1"]);
});

describe("the modules for tags, winds and bindings", () => {
  const program = orThrow(
    readSml(
      `val t = newTag () val p = newKey ();
       withBinding p 1 (fn () => prompt0At t (fn () =>
         dynamicWind (fn () => print "[") (fn () => shift0At t (fn k => k 2) + bindingOf p 0)
                     (fn () => print "]")))`,
      {},
    ),
  );
  const answer = { value: "3", output: "[][]" };

  test("leave every plain name to a rule file", () => {
    const unmarked = (name) => name.replace("%", "");
    const marked = msos.ruleSet.all().filter(({ funcon }) => funcon.name.startsWith("%"));
    const funcons = new Map(marked.map(({ funcon }) => [unmarked(funcon.name), funcon.arity]));
    for (const old of ["abort", "throw", "throw-to", "callcc"]) funcons.delete(old);
    funcons.set("shift0", 1).set("prompt0", 1);
    const calls = [...funcons].map(([name, arity]) => [name, `${name}(${Array(arity).fill(0)})`]);
    const engine = extended(`
      mutable winds = 0    signal tags    output bindings    inherited unwind = 0    signal fluids
      ${calls.map(([name, call]) => `[${name}] ${call} -> "${name}"`).join("\n")}`);
    for (const [name, call] of calls) expect(run(call, engine).value).toBe(`"${name}"`);
    expect(execute(engine, program)).toMatchObject(answer);
  });

  test("run a translation that has been printed and read", () => {
    expect(run(printFuncons(toFuncons(program)))).toMatchObject(answer);
  });

  test("can be changed", () => {
    const engine = extended("[%wind-value] val(V) --- %wind(W, Before, After, V) -> V");
    expect(execute(engine, program)).toMatchObject({ value: "3", output: "[][" });
  });

  test("say that a delimiter is missing, before any wind is left", () => {
    const term = `%dynamic-wind(lambda(_, 0), lambda(_, %abort-at($t, 0)), lambda(_, print("]")))`;
    expect(run(term)).toMatchObject({
      status: "wrong",
      message: expect.stringContaining(missingPrompt),
      output: "",
    });
  });

  test("are not claimed by a whole set of rules that lacks them", () => {
    expect(orThrow(msos.withOnly("[a] a -> 1")).features).toEqual(basicFeatures);
  });
});

test("a rule can be removed", () => {
  expect(run("prompt(1)", extended("remove [21]")).status).toBe("wrong");
});

test("a rule's strings and names never become code", () => {
  const engine = extended('[odd] \'a`${b}*/\'(X) -> "\\"); throw 1; //"');
  expect(run("'a`${b}*/'(1)", engine).value).toBe('"\\"); throw 1; //"');
});

test.each(msosEngines)("the listing of $name reads back as the same rules", (engine) => {
  const again = orThrow(msos.withOnly(engine.rulesText()));
  expect(again.rulesText()).toBe(engine.rulesText());
  const subjects = ({ ruleSet }) =>
    [...ruleSet.specification.rules].map(([name, { subject }]) => [name, subject]);
  expect(subjects(again)).toEqual(subjects(engine));
});

test.each([
  ["[a] f(X) -> Y", "Y", /`Y` is not bound/],
  ["[a] f(X) -{exn none}-> X", "exn", /unknown entity `exn`/],
  ["[a] store S |- f(X) -> X", "store", /mutable entity `store` cannot stand here/],
  ["[a] f(X) -> @ad(X, 1)", "@ad", /unknown built-in/],
  ["[a] f(X) -> @add(X)", "@add(X)", /takes 2 arguments/],
  ["[a] f(@add(X, 1)) -> X", "@add(X, 1)", /cannot compute/],
  ["[a] X -> X", "X", /must be about a funcon/],
  ["[a] val(X) f(X) -> X", "f(X) -> X", /line of dashes/],
  ["[a] fresh-id(X) --- f(X) -> X", "X", /metavariable that is new/],
  ["[a] f(X) → X", "→", /unexpected character/],
  ["[a] f -> 1\n[a] g -> 2", "[a]", /two rules named \[a\]/],
  ["[a: jump] f -> 1", "[a: jump]", /unknown event/],
  ["f(X) -> X", "f", /expected a rule or a declaration/],
  ["signal env", "env", /already declared/],
  ["remove [99]", "[99]", /no rule \[99\]/],
])("%j is refused at %j", (text, at, message) => {
  expect(refusal((rules) => msos.extend(rules), text)).toMatchObject({
    at,
    message: expect.stringMatching(message),
  });
});

test("a rule file cut short anywhere is read, or refused at a place within it", () => {
  const text = example("rules/dynamic-binding.rules");
  for (let end = 0; end < text.length; end++) {
    expect(msos.extend(text.slice(0, end)).left?.span.end ?? 0).toBeLessThanOrEqual(end);
  }
});
