// Each of these needs a real implementation, and is skipped without it.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { concord, folderWith, isInstalled } from "../concord.ts";

describe.each([
  ["racket", "racket", "examples/sml/amb.sml"],
  ["guile", "guile", "examples/racket/generators.rkt"],
  ["smlnj", "sml", "examples/sml/amb.sml"],
  ["gcc", "gcc", "examples/block/unrestricted.blk"],
])("--against %s", (preset, command, example) => {
  describe.skipIf(!isInstalled(command))(`needs ${command}`, () => {
    test("agrees on generated programs", () => {
      const args = ["--against", preset, "--seed", "1", "--count", "25", "--jobs", "1", "--json"];
      const report = concord(["fuzz", ...args])
        .json()
        .at(-1);
      expect(report.findings).toEqual([]);
      expect(report.compared).toBeGreaterThan(15);
    });

    test(`agrees on ${example}`, () => {
      const { json } = concord([
        "check",
        "--engine",
        "machine,denotational",
        "--against",
        preset,
        "--json",
        example,
      ]);
      expect(json()[0].against.verdict).toBe("agree");
    });
  });
});

test.skipIf(!isInstalled("sml"))("SML/NJ's small integers do not overflow (needs sml)", () => {
  const program = "let fun power 0 = 1 | power n = 2 * power (n - 1) in power 70 div 3 end";
  const [report] = concord(["check", "--against", "smlnj", "--json", "-e", program]).json();
  expect(report.results[0].value).toBe(String(2n ** 70n / 3n));
  expect(report.against.verdict).toBe("agree");
});

test.skipIf(!isInstalled("gcc"))(
  "generated C compiles, and prints its NAME.out (needs gcc)",
  () => {
    const cwd = folderWith();
    concord(["generate", "--lang", "c", "--seed", "1", "--count", "3", "--out", "."], { cwd });
    const script = 'for f in *.c; do gcc -w $f && ./a.out | cmp - "${f%.c}.out" && echo same; done';
    expect(spawnSync("sh", ["-c", script], { cwd, encoding: "utf8" }).stdout).toBe(
      "same\n".repeat(3),
    );
  },
);

describe.each(["racket", "guile"])("in the operators of %s", (preset) => {
  // Each part is where the host's nearest operator means something else.
  const program = `
    val (t, p, q) = (newTag (), newParameter 0, newParameter 0)
    fun both () = 10 * getParameter p + getParameter q
    val bound = promptAt t (fn () =>
      parameterize p 1 (fn () => (shiftAt t (fn k => parameterize q 2 k); reset both)))
    val handled = handleAt defaultTag (fn () => 1 + shift0 (fn k => k 1)) (fn f => 10 * f ());
    print (Int.toString (bound + handled));
    dynamicWind ignore (fn () => OS.Process.exit 3) (fn () => print "after")`;

  test.skipIf(!isInstalled(preset))(`a translation keeps its meaning (needs ${preset})`, () => {
    const args = ["--engine", "machine,cps", "--against", preset, "--json", "-e", program];
    const [report] = concord(["check", ...args]).json();
    expect(report.results[0]).toMatchObject({ output: "32", exitStatus: 3 });
    expect(report.against.verdict).toBe("agree");
  });
});
