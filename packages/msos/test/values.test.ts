// Values that a rule file declares. They print as SML's constructors do.
import { expect, test } from "vitest";
import { extended, run } from "./run.ts";

const engine = extended(`
  [z] val(z)
  [nil] val(nil)
  [s] val(N) --- val(s(N))
  [s-operand] E -> E' --- s(E) -> s(E')
  [pair] val(pair(A, B))
  [thunk] val(thunk(Rho, E))
  [delay] env Rho |- delay(E) -> thunk(Rho, E)
  [say] say(V) -{out [V]}-> ()`);

test.each([
  ["z", "z"],
  ["s(s(z))", "s (s z)"],
  ["nil", "nil"],
  ["[(z, #SOME(s(z)))]", "[(z,SOME (s z))]"],
  ["ref(s(ref(s(z))))", "ref (s (ref (s z)))"],
  ["let-in(r, ref(z), seq(assign(bv(r), s(bv(r))), bv(r)))", "ref (s (ref ...))"],
  ["pair({2 |-> z}/{1 |-> s(z)}, z)", "pair (map [(1,s z),(2,z)],z)"],
  ["s(lambda(x, bv(x)))", "s fn"],
  ["s(prompt(letcc(k, bv(k))))", "s cont"],
  ["delay(bv(x))", "fn"],
  ["throw(s(z))", "s z"],
])("%s prints as %s", (term, value) => {
  expect(run(term, engine).value).toBe(value);
});

test("output is printed by structure too", () => {
  expect(run("say(s(z))", engine).output).toBe("s z\n");
});

test.each([
  ["s(z), s(z)", "true"],
  ["s(z), s(s(z))", "false"],
  ["[pair(1, z)], [pair(1, s(z))]", "false"],
  ["nil, []", "false"],
  ["s(ref(z)), s(ref(z))", "false"],
  ["s(bv(r)), s(bv(r))", "true"],
])("@equal of %s is %s", (operands, value) => {
  expect(run(`let-in(r, ref(z), binary(@equal, ${operands}))`, engine).value).toBe(value);
});

test("a closure inside a declared value admits no equality", () => {
  expect(run("binary(@equal, s(lambda(x, 1)), s(lambda(x, 1)))", engine).status).toBe("wrong");
});

test("a value 10,000 deep prints in full", () => {
  const build = "if(binary(@equal, bv(n), 0), z, s(apply(bv(f), binary(@subtract, bv(n), 1))))";
  const { value } = run(`let-rec([(f, n, ${build})], apply(bv(f), 10000))`, engine);
  expect(value).toBe(`${"s (".repeat(9999)}s z${")".repeat(9999)}`);
});
