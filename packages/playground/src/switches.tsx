import type { VNode } from "preact";

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly on: readonly string[];
  readonly titles: Readonly<Record<string, string>>;
  readonly onChange: (on: string[]) => void;
}

/** A row of engines, each of which can be switched on or off. */
export function Switches({ label, names, on, titles, onChange }: Props): VNode {
  const flip = (name: string): void =>
    onChange(names.filter((each) => on.includes(each) !== (each === name)));
  return (
    <div class="switches" role="group" aria-label={label}>
      <span class="caption">{label}</span>
      {names.map((name) => (
        <button
          key={name}
          class="chip"
          aria-pressed={on.includes(name)}
          title={titles[name]}
          onClick={() => flip(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
