import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { concord, folderWith } from "../concord.ts";

const rule34 = "machine,msos-rule34";

const programs = {
  "search.sml": `
    exception Missing of string
    datatype tree = Leaf | Node of tree * int * tree
    fun sum Leaf = 0
      | sum (Node (l, x, r)) = sum l + x + sum r
    fun find p xs =
      callcc (fn return => (app (fn x => if p x then throw return x else ()) xs; raise Missing "x"))
    val total = sum (Node (Leaf, 3, Node (Leaf, 4, Leaf)))
    val _ = print (Int.toString total)
    val found = find (fn x => x > total) (map (fn x => x + 1) [1, 2, 3]) handle Missing s => size s`,
  "search.rkt": `#lang racket
    ; The first element that passes a test (if there is one).
    (define (find keep? xs)
      (call/cc (lambda (return)
        (for-each (lambda (x) (when (keep? x) (return x))) xs)
        (raise 'missing))))
    (define total (apply + '(3 4)))
    (displayln "searching :-(")
    (with-handlers ([symbol? (lambda (e) #\\))])
      (find (lambda (x) (> x total)) (map add1 '(1 2 3))))`,
  "leave.blk": `
    var x := 1; var y := 2;
    while y < 5 do y := y + 1 od;
    new esc l = print y + 1 in
      new proc p(:) = print "leaving"; esc l in new var x := 9 in p(:) ni ni
    ni;
    print x`,
  "handler.fct": `// 1 + 7 + 6
    binary(@add, prompt(apply(lambda(x, binary(@add, bv(x), control(lambda(k, apply(bv(k), 7))))), 1)),
      binary(@multiply, 2, 3))`,
};

test.each([
  ["search.sml", rule34, /callcc|letcc/],
  ["search.rkt", rule34, /\(call\/cc/],
  ["leave.blk", "escape,escape-printed", /esc l/],
  ["handler.fct", "msos,msos-naive", /control\(/],
])("%s shrinks in its own language, and still disagrees", (name, engines, kept) => {
  const cwd = folderWith(programs);
  const out = `small-${name}`;
  const { status, stdout } = concord(["shrink", "--engine", engines, name, "--out", out], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringMatching(kept)]);
  expect(stdout.length).toBeLessThan(Math.min(120, 0.8 * programs[name].length));
  expect(readFileSync(join(cwd, out), "utf8")).toBe(stdout);
  expect(concord(["check", "--engine", engines, out], { cwd }).status).toBe(1);
});

test("a well-typed program stays well typed", () => {
  const cwd = folderWith(programs);
  const { stdout } = concord(["shrink", "--engine", rule34, "search.sml"], { cwd });
  expect(concord(["types", "-"], { input: stdout }).status).toBe(0);
});

test("agreement leaves nothing to shrink", () => {
  const { status, stdout, stderr } = concord(["shrink", "-e", "1 + 2"]);
  expect([status, stdout, stderr]).toEqual([0, "", expect.stringContaining("the engines agree")]);
});

test("--out overwrites nothing", () => {
  const source = "exception E; callcc (fn k => raise E) handle E => 1 + 2";
  const cwd = folderWith({ "a.sml": source });
  const { stderr } = concord(["shrink", "--engine", rule34, "a.sml", "--out", "a.sml"], { cwd });
  expect(stderr).toContain("a.sml: it already exists");
  expect(readFileSync(join(cwd, "a.sml"), "utf8")).toBe(source);
});
