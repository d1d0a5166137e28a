// However an editor saved a file, the result is that of the clean file.
import { expect, test } from "vitest";
import { concord, folderWith } from "./concord.ts";

const programs = {
  sml: `(* naïve *)\nval word = "café"\nval () = print (word ^ "\\n")\n`,
  rkt: `#lang racket\n; naïve\n(define word "café")\n(displayln word)\n`,
  scm: `; naïve\n(display "café")\n(newline)\n`,
  blk: `(* naïve *)\nvar word := "café";\nprint word ^ "\\n"\n`,
};

const savings = {
  clean: (text) => text,
  "byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no final newline": (text) => text.trimEnd(),
};

test.each(Object.entries(programs))("a .%s file", (extension, text) => {
  const files = Object.fromEntries([
    ...Object.entries(savings).map(([name, save]) => [`${name}.${extension}`, save(text)]),
    [`UPPER.${extension.toUpperCase()}`, text],
  ]);
  const args = ["check", "--json", "--engine", "machine,escape", ...Object.keys(files)];
  expect(concord(args, { cwd: folderWith(files) }).json()).toMatchObject(
    Object.keys(files).map((file) => ({
      file,
      results: [{ output: "café\n" }, { output: "café\n" }],
    })),
  );
});

test("a fault is placed alike after CRLF and a byte-order mark", () => {
  const cwd = folderWith({ "a.sml": "\ufeffval a = 1\r\nval b = c\r\n" });
  expect(concord(["check", "--json", "a.sml"], { cwd }).json()).toMatchObject([
    { error: { line: 2, column: 9 } },
  ]);
});

test("a file over the size limit is refused", () => {
  const cwd = folderWith({ "big.sml": " ".repeat(16 * 2 ** 20 + 1) });
  expect(concord(["run", "big.sml"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("16 MiB"),
  });
});
