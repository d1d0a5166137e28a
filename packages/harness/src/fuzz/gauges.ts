// Measures what the programs of a campaign exercise.
import { engineNamed } from "../engines.ts";
import type { Program } from "../program.ts";
import type { Runner } from "../runner.ts";
import { searchFuel } from "./examine.ts";
import type { Counts, Tally } from "./report.ts";

type Effect = "capture" | "resume" | "reduce";

/** The machine's rules that contract a redex. Its other rules only look for the next one. */
const contractions: Readonly<Record<Effect, string>> = {
  capture: "o-letcc o-capture o-capture-at",
  resume: "o-thr o-app-cnt o-app-control o-app-shift o-throw-with o-before",
  reduce:
    "o-app o-operate o-branch o-match o-bind o-rec o-handled o-catch o-delimited o-discard " +
    "o-has-prompt o-abort-at o-abort-handler o-wind o-after o-leave o-binding-of o-unbind",
};

export class Gauges {
  /** The engines, made to report to these gauges. */
  readonly engines: readonly Runner[];
  private readonly unfired = new Map<string, Set<string>>();
  private readonly effects = new Map<string, Effect>();
  private readonly machine: Runner;
  private latest: (Record<Effect, number> & { program: Program }) | undefined;

  /** Rules that have fired `earlier` need no watching. */
  constructor(engines: readonly Runner[], earlier: Tally["unfired"]) {
    for (const effect of ["capture", "resume", "reduce"] as const) {
      for (const rule of contractions[effect].split(" ")) this.effects.set(rule, effect);
    }
    for (const engine of engines.filter((each) => each.rules().length > 0)) {
      const known = Object.hasOwn(earlier, engine.name);
      this.unfired.set(engine.name, new Set(known ? earlier[engine.name] : engine.rules()));
    }
    this.engines = engines.map((engine) => this.watched(engine));
    this.machine = this.watched(engineNamed("machine")!);
  }

  /** Adds a program that has just run. The machine judges it, whichever engines were asked for. */
  count(program: Program, counts: Counts): void {
    if (this.latest?.program !== program) this.machine.run(program, { fuel: searchFuel });
    const { capture, resume, reduce } = this.latest!;
    counts.programs++;
    // A capture that leaves a wind has no rule of its own, and shows only when it is resumed.
    if (capture + resume > 0) counts.captured++;
    if (resume > 0) counts.resumed++;
    if (capture + resume + reduce > 5) counts.nontrivial++;
  }

  neverFired(): Tally["unfired"] {
    return Object.fromEntries([...this.unfired].map(([name, rules]) => [name, [...rules]]));
  }

  private watched(engine: Runner): Runner {
    const unfired = this.unfired.get(engine.name) ?? new Set();
    const fire = (rule: string): void => void unfired.delete(rule);
    const run: Runner["run"] = (program, options) => {
      if (engine.name !== "machine") {
        return engine.run(program, unfired.size > 0 ? { ...options, cover: fire } : options);
      }
      const latest = (this.latest = { program, capture: 0, resume: 0, reduce: 0 });
      const cover = (rule: string): void => {
        if (unfired.size > 0) fire(rule);
        const effect = this.effects.get(rule);
        if (effect) latest[effect]++;
      };
      return engine.run(program, { ...options, cover });
    };
    return { ...engine, run };
  }
}
