import { readFileSync } from "node:fs";
import { inRepository, measure, type Measurement, scratchFile } from "./measure.ts";

/** Compiles a script of bench/redex outside the repository. Running it gives the JSON it prints. */
export function redexScript<Printed>(
  name: string,
): (...args: string[]) => Printed & { process: Measurement } {
  const copy = (file: string): string =>
    scratchFile(file, readFileSync(inRepository(`bench/redex/${file}`), "utf8"));
  copy("evaluate.rkt");
  const script = copy(`${name}.rkt`);
  measure(["raco", "make", script]);
  return (...args) => {
    const process = measure(["racket", script, ...args]);
    return { ...(JSON.parse(process.stdout) as Printed), process };
  };
}
