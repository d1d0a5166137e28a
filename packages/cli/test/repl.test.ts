import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { cli, concord } from "./concord.ts";

function session(lines, ...flags) {
  const { status, stdout, stderr } = concord(["repl", ...flags], { input: lines.join("\n") });
  expect(status).toBe(0);
  return { out: stdout.trimEnd().split("\n"), stderr };
}

test("phrases may span lines or share one, and show values with their types", () => {
  const { out, stderr } = session([
    "fun fact 0 = 1 (* a; b",
    "*) | fact n = let val m = n - 1;",
    "  in n * fact m end;",
    'fact 5; print "once"; datatype t = A; infix ++',
    "fun a ++ b = [a, b];",
    "A ++ A",
  ]);
  expect(stderr).toBe("");
  expect(out).toEqual([
    "val fact = fn : int -> int",
    "val it = 120 : int",
    "once",
    "val it = () : unit",
    "datatype t = A",
    "val ++ = fn : 'a * 'a -> 'a list",
    "val it = [A,A] : t list",
  ]);
});

test("a phrase that fails binds nothing, but its assignments stand", () => {
  const { out, stderr } = session([
    'val r = ref 0 val () = print "made\\n";',
    "fun bump () = r := !r + 1;",
    "val r = (bump (); raise Div);",
    "val r = (bump (); abort ());",
    "infix r val x = nope;",
    "val x = );",
    "!r;",
  ]);
  expect(out.filter((line) => line === "made")).toHaveLength(1);
  expect(out.at(-1)).toBe("val it = 2 : int");
  expect(stderr).toMatch(/uncaught exception Div[^]*abandoned[^]*stdin:5:17: unbound[^]*stdin:6:9/);
});

test.each(["cps", "escape"])(
  "on %s, timestamps detect Duba and Harper's throw into an earlier phrase",
  (engine) => {
    const lines = [
      "val saved : unit cont option ref = ref NONE;",
      "(callcc (fn k => saved := SOME k); 3);",
      "not (throw (valOf (!saved)) ());",
      "it + callcc (fn k => throw k 1);",
    ];
    const { out, stderr } = session(lines, "--engine", engine);
    expect(stderr).toMatch(/^stdin:3:1: throw into an earlier top-level phrase[^]*stdin:2:1/);
    expect(out.slice(1)).toEqual(["val it = 3 : int", "val it = 4 : int"]);
  },
);

test("a delimited continuation from an earlier phrase is only a function", () => {
  const { out, stderr } = session([
    "val saved = ref (fn n : int => n);",
    "2 * shift (fn k => (saved := k; 0));",
    "1 + !saved 7;",
  ]);
  expect([stderr, ...out.slice(1)]).toEqual(["", "val it = 0 : int", "val it = 15 : int"]);
});

test("each phrase has its own answer type, and an ill-typed one still runs", () => {
  const { out, stderr } = session([
    'prompt (fn () => 1); prompt (fn () => "a");',
    "val mixed = [1, true];",
    "hd mixed;",
  ]);
  expect(out).toEqual([
    "val it = 1 : int",
    'val it = "a" : string',
    "val mixed = [1,true]",
    "val it = 1",
  ]);
  expect(stderr.match(/warning/g)).toHaveLength(1);
});

test(":engine changes the semantics, and :check changes nothing", () => {
  const { out, stderr } = session([
    "val r = ref 1; exception E;",
    ":check r := 2",
    ":engine msos-rule34",
    "callcc (fn k => raise E) handle E => !r;",
    ":check",
    ":engine nope",
    ":help",
    ":quit",
    "never;",
  ]);
  expect(stderr).toMatch(/^uncaught exception E\nunknown engine `nope`.*\n$/);
  expect(out.filter((line) => line.startsWith("agree"))).toHaveLength(2);
  expect(out.filter((line) => line.includes("{it=1}"))).toHaveLength(5);
  expect(out.join("\n")).toContain(":engine NAME");
});

test("an interrupt stops an endless phrase, and the session goes on", async () => {
  const child = spawn(process.execPath, [cli, "repl"]);
  let [out, interrupted] = ["", false];
  child.stdout.on("data", (chunk) => {
    out += chunk;
    if (out.includes("looping") && !interrupted) interrupted = child.kill("SIGINT");
  });
  child.stdin.end('val r = ref 1;\n(r := 2; print "looping"; while true do ());\n!r;\n');
  expect(await once(child, "close")).toEqual([0, null]);
  expect(out).toMatch(/val it = 1 : int\n$/);
});

test("the settings of Control.Print persist", () => {
  const { out } = session([
    "fun depth () = !Control.Print.printDepth;",
    "Control.Print.printDepth := 100;",
    "depth ();",
  ]);
  expect(out.at(-1)).toBe("val it = 100 : int");
});

test("a value that a capture gave to the phrase's delimiter is not shown with the phrase's type", () => {
  const { out, stderr } = session([
    'fun f () = shift (fn k => "a");',
    "size (reset (fn () => Int.toString (f ())));",
    "1 + f ();",
    "it;",
  ]);
  expect(out.slice(1)).toEqual(["val it = 1 : int", 'val it = "a"', 'val it = "a"']);
  expect(stderr).toMatch(/^stdin:3:1: warning: a capture reached/);
});

test("a capture in an earlier phrase does not reach this one's delimiter", () => {
  const { out, stderr } = session(["1 + shift (fn k => k (k 1));", "Int.toString it;"]);
  expect(stderr).toBe("");
  expect(out).toEqual(["val it = 3 : int", 'val it = "3" : string']);
});

test("`exit` ends the session, with its status", () => {
  const input = "1; OS.Process.exit OS.Process.failure; 2;\n3;";
  expect(concord(["repl"], { input })).toMatchObject({ status: 1, stdout: "val it = 1 : int\n" });
});
