import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Target } from "@concord/harness";

/** Commands that run in turn. `{}` stands for the program's file. */
export interface Recipe {
  readonly commands: readonly (readonly string[])[];
  readonly env?: Readonly<Record<string, string>>;
  /** What to do when the first command is not found. */
  readonly install: string;
}

export interface Preset {
  readonly target: Target;
  readonly recipe: Recipe;
  /** Another way to start it, given what the recipe said when it failed. */
  readonly rescue?: (complaint: string) => Recipe | undefined;
}

/** Debian's SML/NJ is a 32-bit program, which some 64-bit kernels refuse. */
function emulatedSml(complaint: string): Recipe | undefined {
  const home = process.env.SMLNJ_HOME ?? "/usr/lib/smlnj";
  const runtime = join(home, "bin/.run/run.x86-linux");
  if (!/Exec format error|cannot execute binary|ENOEXEC/.test(complaint)) return undefined;
  if (!existsSync(runtime)) return undefined;
  return {
    commands: [["qemu-i386", runtime, `@SMLload=${join(home, "bin/.heap/sml")}`, "{}"]],
    env: { SMLNJ_HOME: home, CM_PATHCONFIG: join(home, "lib/pathconfig") },
    install:
      "this kernel refuses the 32-bit SML/NJ, which runs under qemu-i386 instead; install that with `apt install qemu-user`",
  };
}

export const presets: ReadonlyMap<string, Preset> = new Map<string, Preset>([
  [
    "racket",
    {
      target: "racket",
      recipe: {
        commands: [["racket", "{}"]],
        install: "install it with `apt install racket` or `brew install minimal-racket`",
      },
    },
  ],
  [
    "guile",
    {
      target: "guile",
      // Compiling would leave a file in the user's cache. The locale decides how text is written.
      recipe: {
        commands: [["guile", "--no-auto-compile", "{}"]],
        env: { LC_ALL: "C.UTF-8" },
        install: "install it with `apt install guile-3.0` or `brew install guile`",
      },
    },
  ],
  [
    "smlnj",
    {
      target: "sml",
      recipe: {
        commands: [["sml", "{}"]],
        install: "install it with `apt install smlnj` or `brew install smlnj`",
      },
      rescue: emulatedSml,
    },
  ],
  [
    "gcc",
    {
      target: "c",
      recipe: {
        commands: [["gcc", "-w", "{}", "-o", "{}.exe"], ["{}.exe"]],
        install: "install it with `apt install gcc`",
      },
    },
  ],
]);
