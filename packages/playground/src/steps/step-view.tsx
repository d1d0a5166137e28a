import type { TracedStep } from "@concord/harness";
import type { Field } from "@concord/language";
import type { VNode } from "preact";
import { DerivationTree } from "./derivation-tree.tsx";
import { FrameStack } from "./frame-stack.tsx";
import { TermText } from "./term-text.tsx";

/** One step of any engine. */
export function StepView({ step }: { readonly step: TracedStep }): VNode {
  const { rule, fields, stack, derivation } = step;
  // Environments and stores are long, and would push the figure out of sight.
  const above = fields.filter(({ name }, at) => at === 0 || name === "result");
  return (
    <div class="step">
      <Fields fields={stack || derivation ? above : fields} />
      {stack && <FrameStack stack={stack} />}
      {derivation && <DerivationTree derivation={derivation} working={rule.split(", ")} />}
      {(stack || derivation) && (
        <Fields fields={fields.filter((field) => !above.includes(field))} />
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
