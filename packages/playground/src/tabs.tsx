import type { ComponentChildren, VNode } from "preact";

interface Props<Name extends string> {
  readonly panels: Readonly<Record<Name, ComponentChildren>>;
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
  /** Goes beside the tabs. */
  readonly children: ComponentChildren;
}

/** A hidden panel stays mounted, so that it keeps its place and a search goes on. */
export function Tabs<Name extends string>(props: Props<Name>): VNode {
  const { panels, selected, onSelect } = props;
  const names = Object.keys(panels) as Name[];

  function press(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (by === undefined || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const next = names.at((names.indexOf(selected) + by) % names.length)!;
    onSelect(next);
    document.getElementById(`tab-${next}`)!.focus();
  }

  function click(name: Name, event: MouseEvent): void {
    onSelect(name);
    // After a click, the arrow keys should step, and not change the tab again.
    if (event.detail > 0) (event.currentTarget as HTMLElement).blur();
  }

  return (
    <section class="card explore">
      <div class="tab-bar">
        <div role="tablist" onKeyDown={press}>
          {names.map((name) => (
            <button
              role="tab"
              id={`tab-${name}`}
              aria-controls={`panel-${name}`}
              aria-selected={name === selected}
              tabIndex={name === selected ? 0 : -1}
              onClick={(event) => click(name, event)}
            >
              {name}
            </button>
          ))}
        </div>
        {props.children}
      </div>
      {names.map((name) => (
        <div
          role="tabpanel"
          id={`panel-${name}`}
          aria-labelledby={`tab-${name}`}
          hidden={name !== selected}
        >
          {panels[name]}
        </div>
      ))}
    </section>
  );
}
