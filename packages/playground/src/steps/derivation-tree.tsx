import type { Derivation } from "@concord/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { foldCongruences, omitted } from "./fold-congruences.ts";
import { TermText } from "./term-text.tsx";

interface Props {
  readonly derivation: Derivation;
  /** The rules that do the step's work. The others are congruences, and get one faint line each. */
  readonly working: readonly string[];
  readonly ruleTexts: ReadonlyMap<string, string>;
}

export function DerivationTree(props: Props): VNode {
  const [whole, setWhole] = useState(false);
  const { derivation, working } = props;
  return (
    <figure class="derivation">
      <figcaption class="caption">
        derivation{" "}
        <button class="chip" aria-pressed={whole} onClick={() => setWhole(!whole)}>
          show every congruence
        </button>
      </figcaption>
      <Inference
        {...props}
        derivation={whole ? derivation : foldCongruences(derivation, working)}
      />
    </figure>
  );
}

/** As in the paper: the premises, a line with the rule's name, and the conclusion. */
function Inference({ derivation, working, ruleTexts }: Props): VNode {
  const { rule, from, label, to, premises } = derivation;
  // A signal is spelt out where it arises, and abbreviated on its way down.
  const propagated = premises.some((premise) => premise.label === label);
  return (
    <div class={`inference ${working.includes(rule) ? "working" : ""}`}>
      <div class="premises">
        {premises.map((premise) => (
          <Inference derivation={premise} working={working} ruleTexts={ruleTexts} />
        ))}
      </div>
      {rule === omitted ? (
        <div class="omitted" title="Some judgements are left out">
          ⋮ {label && `by ${label}`}
        </div>
      ) : (
        <>
          <div class="bar">
            <span class="rule-name" title={ruleTexts.get(rule)}>
              {rule}
            </span>
          </div>
          <div class="judgement" title={`${from} → ${to}`}>
            <span>
              <TermText text={from} />
            </span>
            <span class="outcome">
              <span class="arrow" role="img" aria-label={`goes to${label && `, with ${label}`}`}>
                {propagated ? label.replace(/\(.*\)$/, "(…)") : label}
              </span>
              <span>
                <TermText text={to} />
              </span>
            </span>
          </div>
        </>
      )}
    </div>
  );
}
