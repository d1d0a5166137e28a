import type { Outcome } from "@concord/core";
import { endings } from "./endings.ts";
import type { Target } from "./targets.ts";

/**
 * What the standalone program prints, given how the term ends. Nothing is expected of a run that
 * goes wrong or does not end. A continuation shows as `fn`. Scheme writes a minus sign its own
 * way, and SML shows only the name of an uncaught exception.
 */
export function expectedOutput(
  { status, value, exitStatus, output }: Outcome,
  target: Target,
): string | undefined {
  if (status !== "value" && status !== "exception") return undefined;
  if (exitStatus !== undefined) return `${output}${endings.exit}${exitStatus}\n`;
  const shown = value!.replace(/"(?:\\.|[^"\\])*"|~(?=\d)|(?<![\w'])cont(?![\w' =])/g, (part) => {
    if (part === "~") return target === "sml" || target === "c" ? "~" : "-";
    return part === "cont" ? "fn" : part;
  });
  const named = status === "exception" && target === "sml" ? shown.split(" ")[0] : shown;
  return `${output}${endings[status]}${named}\n`;
}
