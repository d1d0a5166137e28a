// The loop over lines of input, from a terminal or from a pipe.
import { createInterface } from "node:readline";
import { normaliseText } from "@concord/core";
import { BadInput } from "../bad-input.ts";
import { complain, flush, write, writeLine } from "../terminal.ts";
import { directiveIn, obey } from "./directives.ts";
import { loadHistory, saveHistory } from "./history-file.ts";
import type { TopLevel } from "./top-level.ts";

export async function converse(top: TopLevel): Promise<void> {
  const terminal = process.stdin.isTTY && process.stdout.isTTY;
  const lines = createInterface({
    input: process.stdin,
    crlfDelay: Infinity,
    ...(terminal && { output: process.stdout, history: loadHistory(), historySize: 1000 }),
  });
  let open = true;
  lines.on("close", () => (open = false));

  function ask(): void {
    flush();
    lines.setPrompt(top.isWaiting ? "= " : "- ");
    if (terminal && open) lines.prompt();
  }

  if (terminal) {
    writeLine("End a phrase with `;`. `:help` lists the commands, and Ctrl-D leaves.");
    lines.on("history", saveHistory);
    lines.on("SIGINT", () => {
      top.discardInput();
      lines.write("", { ctrl: true, name: "e" });
      lines.write("", { ctrl: true, name: "u" });
      write("^C\n");
      ask();
    });
    // A launcher such as npm passes on a Ctrl-C that has already stopped a phrase.
    process.on("SIGINT", () => {});
  }
  ask();

  for await (const given of lines) {
    const line = normaliseText(given);
    const directive = directiveIn(line, top.isWaiting);
    if (directive) top.enter("", "end");
    if (directive?.name === "quit" || top.hasExited) break;
    try {
      if (directive) await obey(directive, top);
      else top.enter(`${line}\n`, terminal && line.trim() === "" ? "pause" : "semicolon");
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      complain(error.message);
    }
    if (top.hasExited) break;
    ask();
  }
  if (terminal && !open) writeLine();
  lines.close();
  process.stdin.destroy();
  top.enter("", "end");
}
