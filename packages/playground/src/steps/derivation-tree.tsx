import type { Derivation } from "@concord/language";
import type { VNode } from "preact";
import { TermText } from "./term-text.tsx";

interface Props {
  readonly derivation: Derivation;
  /** The rules that do the step's work. The others are congruences, and are drawn fainter. */
  readonly working: readonly string[];
}

export const DerivationTree = (props: Props): VNode => (
  <figure class="derivation">
    <figcaption class="caption">derivation</figcaption>
    <Inference {...props} />
  </figure>
);

/** As in the paper: the premises, a line with the rule's name, and the conclusion. */
function Inference({ derivation, working }: Props): VNode {
  const { rule, from, label, to, premises } = derivation;
  // A signal is spelt out where it arises, and abbreviated on its way down.
  const propagated = premises.some((premise) => premise.label === label);
  return (
    <div class={`inference ${working.includes(rule) ? "working" : ""}`}>
      <div class="premises">
        {premises.map((premise) => (
          <Inference derivation={premise} working={working} />
        ))}
      </div>
      {rule === "…" ? (
        <div class="omitted" title="Some judgements are left out">
          ⋮
        </div>
      ) : (
        <>
          <div class="bar">
            <span class="rule-name">{rule}</span>
          </div>
          <div class="judgement">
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
