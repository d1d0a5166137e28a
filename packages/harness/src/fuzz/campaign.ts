// Shares a campaign out among searchers. They may finish in any order, but their results count in
// the order of the programs, so the report is the same however many there are.
import {
  addTallies,
  distinctFindings,
  emptyTally,
  type Finding,
  type Report,
  type Tally,
} from "./report.ts";

/** The programs `from`, `from + step` and so on, below `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** Where a campaign's programs run: in this thread, or in workers. */
export interface Searcher {
  /** How many calls it can serve at once. */
  readonly lanes: number;
  /** How many programs are worth a call. */
  readonly chunk: number;
  /** A broken engine may fail on most programs. Past this many alike, failures are only counted. */
  readonly keptOfEachPattern?: number;
  /**
   * Tries the first programs of the stretch: at least one, and none after a finding. It need watch
   * only the rules that are still `unfired`.
   */
  search(stretch: Stretch, unfired: Tally["unfired"]): Promise<Tally>;
  /** Whether the campaign must end at this finding, as after a hang. */
  isFatal?(finding: Finding): boolean;
  /**
   * Reports each smaller finding as it comes, so that an interruption loses none. One with another
   * pattern is a further fault, met on the way.
   */
  shrink(finding: Finding, improve: (smaller: Finding) => void): Promise<void>;
}

export interface CampaignOptions {
  readonly stretch: Stretch;
  /** It ends after this many programs have failed, or at a fatal finding. */
  readonly maxFailures?: number;
  /** After this, no more programs are started, but what was found is still shrunk. */
  readonly timeUp?: AbortSignal;
  /** After this it ends at once, with its findings as they are. */
  readonly interrupt?: AbortSignal;
  /** Called after every change. */
  readonly onProgress?: (tally: Tally) => void;
}

export async function runCampaign(
  searcher: Searcher,
  options: CampaignOptions,
): Promise<Tally & Pick<Report, "ended">> {
  const { stretch, maxFailures = Infinity, timeUp, interrupt } = options;
  const { step } = stretch;
  const ledger = new Ledger(stretch, maxFailures, searcher);
  const unsearched = [stretch];
  const running = new Set<Promise<void>>();

  async function search({ from, to }: Stretch): Promise<void> {
    const end = Math.min(to, from + searcher.chunk * step);
    if (end < to) unsearched.unshift({ from: end, to, step });
    const tally = await searcher.search({ from, to: end, step }, ledger.total.unfired);
    const next = from + tally.programs * step;
    if (next < end) unsearched.push({ from: next, to: end, step });
    unsearched.sort((a, b) => a.from - b.from);
    ledger.enter(from, tally);
  }

  function nextTask(): Promise<void> | undefined {
    const finding = ledger.unshrunk.shift();
    if (finding) return searcher.shrink(finding, (smaller) => ledger.improve(smaller));
    const next = ledger.full || timeUp?.aborted ? undefined : unsearched.shift();
    return next && next.from < next.to ? search(next) : undefined;
  }

  let wake = (): void => {};
  interrupt?.addEventListener("abort", () => wake());
  let failure: { readonly error: unknown } | undefined;
  while (!interrupt?.aborted && !failure) {
    if (timeUp?.aborted && running.size === 0) ledger.countStragglers();
    for (let task; running.size < searcher.lanes && (task = nextTask());) {
      const watched: Promise<void> = task
        .catch((error: unknown) => void (failure ??= { error }))
        .then(() => (running.delete(watched), wake()));
      running.add(watched);
    }
    if (running.size === 0) break;
    await new Promise<void>((resolve) => (wake = resolve));
    options.onProgress?.(ledger.tally());
  }

  if (interrupt?.aborted || failure) ledger.countStragglers();
  options.onProgress?.(ledger.tally());
  if (failure) throw failure.error;
  const early = ledger.full ? "failures" : "time";
  const complete = stretch.from + ledger.tally().programs * step >= stretch.to;
  return {
    ...ledger.tally(),
    ended: interrupt?.aborted ? "interrupt" : complete ? "count" : early,
  };
}

/** Adds up results in the order of their programs. */
class Ledger {
  readonly unshrunk: Finding[] = [];
  total: Tally = emptyTally();
  private readonly patterns = new Map<string, number>();
  private halted = false;
  private readonly findings = new Map<string, Finding>();
  /** Results that came before their turn, by their first program. */
  private readonly waiting = new Map<number, Tally>();
  private next: number;

  constructor(
    private readonly stretch: Stretch,
    private readonly maxFailures: number,
    private readonly searcher: Searcher,
  ) {
    this.next = stretch.from;
  }

  get full(): boolean {
    return this.halted || this.total.failures >= this.maxFailures;
  }

  enter(from: number, tally: Tally): void {
    if (tally.programs > 0) this.waiting.set(from, tally);
    for (let due; !this.full && (due = this.waiting.get(this.next));) {
      this.waiting.delete(this.next);
      this.next += due.programs * this.stretch.step;
      this.count(due);
    }
  }

  /** When a campaign is cut short, the programs before these will never run. */
  countStragglers(): void {
    for (const tally of this.waiting.values()) if (!this.full) this.count(tally);
    this.waiting.clear();
  }

  improve(finding: Finding): void {
    this.findings.set(`${finding.index} ${finding.pattern}`, finding);
  }

  tally(): Tally {
    return { ...this.total, findings: distinctFindings([...this.findings.values()]) };
  }

  private count(tally: Tally): void {
    this.total = addTallies(this.total, { ...tally, findings: [] });
    for (const finding of tally.findings) {
      const earlier = this.patterns.get(finding.pattern) ?? 0;
      if (this.searcher.isFatal?.(finding)) this.halted = true;
      else if (earlier >= (this.searcher.keptOfEachPattern ?? 10)) continue;
      this.patterns.set(finding.pattern, earlier + 1);
      this.improve(finding);
      if (!this.halted) this.unshrunk.push(finding);
    }
  }
}
