import type { Field } from "@concord/core";
import type { TracedStep } from "@concord/harness";
import type { VNode } from "preact";
import { DerivationTree } from "./derivation-tree.tsx";
import { FrameStack } from "./frame-stack.tsx";
import { TermText } from "./term-text.tsx";

interface Props {
  readonly step: TracedStep;
  readonly ruleTexts: ReadonlyMap<string, string>;
}

/** One step of any engine. */
export function StepView({ step, ruleTexts }: Props): VNode {
  const { rule, fields, stack, derivation } = step;
  const working = rule.split(", ");
  // Environments and stores are long, and would push the figure out of sight.
  const above = fields.filter(({ name }, at) => at === 0 || name === "result");
  return (
    <div class="step">
      <Fields fields={stack || derivation ? above : fields} />
      {stack && <FrameStack stack={stack} />}
      {derivation && (
        <DerivationTree derivation={derivation} working={working} ruleTexts={ruleTexts} />
      )}
      {(stack || derivation) && (
        <Fields fields={fields.filter((field) => !above.includes(field))} />
      )}
      {working.map(
        (name) => ruleTexts.has(name) && <pre class="rule-text">{ruleTexts.get(name)}</pre>,
      )}
    </div>
  );
}

const Fields = ({ fields }: { readonly fields: readonly Field[] }): VNode => (
  <dl class="fields">
    {fields.map((field) => (
      <>
        <dt class="caption">{field.name}</dt>
        <dd>{marked(field)}</dd>
      </>
    ))}
  </dl>
);

const marked = ({ text, mark }: Field): VNode => (
  <>
    <TermText text={text.slice(0, mark?.start)} />
    {mark && (
      <mark>
        <TermText text={text.slice(mark.start, mark.end)} />
      </mark>
    )}
    {mark && <TermText text={text.slice(mark.end)} />}
  </>
);
