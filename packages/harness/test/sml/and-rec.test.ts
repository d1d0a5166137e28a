// SML/NJ has no `and rec`. These follow the Definition of Standard ML's rules for value bindings.
import { inferSml } from "@concord/types";
import { expect, test } from "vitest";
import { engineNamed } from "../../src/engines.ts";
import { programOf } from "../running.ts";

const text = `
  val x = "outer" and f = 1
  val x = f and rec f = fn 0 => x | n => g (n - 1) and g = fn n => f n;
  (x, g 3)`;

test("the bindings on either side of `and rec` do not see one another", () => {
  expect(engineNamed("machine").run(programOf(text)).value).toBe('(1,"outer")');
  expect(inferSml(text).right.type).toBe("int * string");
});

test("the functions are polymorphic, even beside a binding that is not", () => {
  const types = inferSml(`val r = ref 1 and rec id = fn x : 'a => x; (id 1, id "a")`);
  expect(types.right.type).toBe("int * string");
});
