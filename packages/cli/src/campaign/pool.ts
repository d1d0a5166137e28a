// A searcher whose programs run in workers. Whatever takes a worker down becomes a finding.
import { setFlagsFromString } from "node:v8";
import type { Result } from "@concord/harness";
import {
  emptyTally,
  type Finding,
  type Plan,
  type Searcher,
  sharedFeatures,
  type Sketch,
  sketchOf,
  specimensOf,
  type Stretch,
  type Tally,
} from "@concord/harness/search";
import type { Capable } from "../choose-features.ts";
import { isPlugIn, nameOfFile, selectEngines } from "../select-engines.ts";
import { Lane, Loss } from "./lane.ts";
import type { Answers, Request, Searched, Setup, Written } from "./protocol.ts";
import { loading } from "./pulse.ts";
import { startProcess, startThread } from "./start-worker.ts";

const onLoading = ({ during }: Loss): boolean => during?.program === loading;

export class Pool implements Searcher {
  readonly chunk = 250;
  private readonly all: readonly Lane[];
  private readonly idle: Lane[];
  private readonly hasPlugIn: boolean;
  private engines: readonly Capable[] = [];
  /** The programs during which a worker was lost. */
  private readonly suspects = new Map<number, { readonly loss: Loss; readonly guilty: boolean }>();
  /** One loss that does not recur may be an accident. A second is the engine's, as with a leak. */
  private hasExcused = false;
  private unloadable: Loss | undefined;

  constructor(
    private readonly setup: Setup,
    readonly lanes: number,
    seconds: number,
  ) {
    // Each worker optimises some 2,000 functions for itself. Inlining makes that cost more than it
    // saves, and the compiler's threads would take the cores from the workers.
    setFlagsFromString("--no-turbo-inlining");
    this.hasPlugIn = setup.engines.engine?.some(isPlugIn) ?? false;
    const start = this.hasPlugIn ? startProcess : startThread;
    this.all = Array.from({ length: lanes }, () => new Lane(start, setup, seconds));
    this.idle = [...this.all];
  }

  /** Checks the engines, and gives their names and features. No code of a plug-in ever runs in this process. */
  async open(): Promise<readonly Capable[]> {
    const { engine, rules } = this.setup.engines;
    const builtIn = await selectEngines({ engine: engine?.filter((e) => !isPlugIn(e)), rules });
    if (!this.hasPlugIn) return (this.engines = builtIn);
    const names = await this.call({ kind: "names" });
    if (!(names instanceof Loss)) return (this.engines = names);
    this.unloadable = names;
    const { features } = this.setup.plan;
    return (this.engines = engine!.map((path) => ({ name: nameOfFile(path), features })));
  }

  /** What the workers generate, once the pool is open. */
  get plan(): Plan {
    const { plan } = this.setup;
    return { ...plan, features: sharedFeatures(plan.features, this.engines) };
  }

  async search(stretch: Stretch, unfired: Tally["unfired"]): Promise<Tally> {
    return (await this.searchWithPasses(stretch, unfired)).tally;
  }

  /** After a loss, the programs before the suspect run again, and then the suspect runs alone. */
  async searchWithPasses(
    { from, to, step }: Stretch,
    unfired: Tally["unfired"],
  ): Promise<Searched> {
    const { suspects, unloadable } = this;
    if (unloadable) suspects.set(from, { loss: unloadable, guilty: true });
    for (;;) {
      const known = suspects.get(from);
      if (known?.guilty) return { tally: this.convict(from, known.loss), passes: [] };
      const later = [...suspects.keys()].filter((index) => index > from);
      const end = known ? from + 1 : later.reduce((a, b) => Math.min(a, b), to);
      const outcome = await this.call({
        kind: "search",
        stretch: { from, to: end, step },
        unfired,
      });
      if (!(outcome instanceof Loss)) {
        if (suspects.delete(from)) this.hasExcused = true;
        return outcome;
      }
      const last = outcome.during?.program ?? from;
      const suspect = last >= from && last < end ? last : from;
      suspects.set(suspect, { loss: outcome, guilty: known !== undefined || this.hasExcused });
    }
  }

  isFatal({ index }: Finding): boolean {
    const loss = this.suspects.get(index)?.loss;
    return loss !== undefined && (loss.costly || onLoading(loss));
  }

  /** If the worker is lost, the smallest finding so far stands, and the loss is one more. */
  async shrink(finding: Finding, improve: (smaller: Finding) => void): Promise<void> {
    if (this.suspects.has(finding.index)) return;
    let best = finding;
    const loss = await this.call({ kind: "shrink", finding }, (next) => improve((best = next)));
    if (loss) improve(this.blame(loss, finding.index, loss.candidate ?? best));
  }

  run(program: Written, fuel: number): Promise<readonly Result[] | Loss> {
    return this.call({ kind: "run", program, fuel });
  }

  blame(loss: Loss, index: number, program: Sketch): Finding {
    const { kind, reason, during } = loss;
    if (!during) throw new Error(`a worker could not start: ${reason}`);
    const engine = this.engines[during.engine]!.name;
    const { operators, language, source, continuations, size } = program;
    const message = onLoading(loss) ? `on loading, ${reason}` : reason;
    return {
      ...{ index, kind, pattern: `${kind} ${engine}, with its worker` },
      ...{ operators, language, source, continuations },
      results: [{ engine, status: "crash", message, output: "", steps: 0 }],
      ...{ size, originalSize: size, shrunk: false },
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((lane) => lane.stop()));
  }

  private convict(index: number, loss: Loss): Tally {
    const finding = this.blame(loss, index, sketchOf(specimensOf(this.plan).at(index)));
    return { ...emptyTally(), programs: 1, failures: 1, findings: [finding] };
  }

  private async call<Asked extends Request>(
    request: Asked,
    improve?: (finding: Finding) => void,
  ): Promise<Answers[Asked["kind"]] | Loss> {
    const lane = this.idle.pop()!;
    const outcome = await lane.call(request, improve);
    this.idle.push(lane);
    return outcome;
  }
}
