import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanUp, temporaryFolder, writing } from "./clean-up.ts";
import type { Recipe } from "./presets.ts";
import { type Bounds, type Run, runProcess } from "./run-process.ts";

/** Runs a recipe on a text, in a file of this name that exists only while it does. */
export async function runRecipe(
  { commands, env }: Recipe,
  file: { readonly name: string; readonly text: string },
  bounds: Bounds,
): Promise<Run> {
  const folder = temporaryFolder();
  const forcibly = { recursive: true, force: true, maxRetries: 3 };
  const remove = cleanUp(() => rmSync(folder, forcibly), { alwaysLast: true });
  try {
    const path = join(folder, file.name);
    writing(() => writeFileSync(path, file.text));
    let run: Run | undefined;
    for (const words of commands) {
      const command = words.map((word) => word.replaceAll("{}", () => path));
      // A child that is killed cannot remove its own temporary files, so they go in the folder too.
      run = await runProcess(command, bounds, { ...process.env, ...env, TMPDIR: folder });
      if (run.ending !== "finished") break;
    }
    return { ...run!, stderr: run!.stderr.replaceAll(path, file.name) };
  } finally {
    remove();
  }
}
