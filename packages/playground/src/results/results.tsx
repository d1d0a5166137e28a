import type { VNode } from "preact";
import { Switches } from "../switches.tsx";
import type { Catalogue } from "../worker/catalogue.ts";
import type { CheckState, Row } from "../worker/check.ts";
import type { Reply } from "../worker/jobs.ts";
import { InFull } from "./in-full.tsx";
import { ResultTable } from "./result-table.tsx";
import { VerdictBanner } from "./verdict-banner.tsx";

interface Props {
  readonly check: Reply<CheckState>;
  /** The engines to list while there is no word from the worker, so that the table keeps its shape. */
  readonly engines: readonly string[];
  readonly catalogue: Catalogue;
  readonly variants: readonly string[];
  readonly rulesAreFaulty: boolean;
  readonly onVariants: (variants: string[]) => void;
}

export function Results({ check, engines, catalogue, ...props }: Props): VNode {
  const { descriptions } = catalogue;
  const rows: readonly Row[] = check.state?.rows ?? engines.map((engine) => ({ engine }));
  return (
    <section class="card results" aria-label="Results">
      <VerdictBanner check={check} />
      <div class="scrolls answers" tabIndex={0}>
        <div>
          {rows.length > 0 && <ResultTable rows={rows} descriptions={descriptions} />}
          {props.rulesAreFaulty && (
            <p class="note">The edited rules have an error, so did not run.</p>
          )}
        </div>
        <InFull rows={rows} parting={check.state?.parting} />
      </div>
      <Switches
        label="Variants"
        names={catalogue.variants}
        on={props.variants}
        titles={descriptions}
        onChange={props.onVariants}
      />
    </section>
  );
}
