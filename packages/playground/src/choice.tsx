import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  readonly label: string;
  /** Undefined when no option applies. */
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
  readonly children: ComponentChildren;
}

/** A labelled menu. Used with a pointer, it gives up the focus, so that the arrow keys step. */
export function Choice({ label, value = "", onChange, children }: Props): VNode {
  const byPointer = useRef(false);
  return (
    <label class="choice">
      <span class="caption">{label}</span>
      <select
        value={value}
        onPointerDown={() => (byPointer.current = true)}
        onKeyDown={() => (byPointer.current = false)}
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.value;
          currentTarget.value = value;
          if (byPointer.current) currentTarget.blur();
          onChange(chosen);
        }}
      >
        <option value="" hidden>
          Choose…
        </option>
        {children}
      </select>
    </label>
  );
}
