import { useLayoutEffect } from "preact/hooks";

/** Runs the action for a key such as `n` or `Shift+ArrowLeft`, unless the focus has a use for it. */
export function useKeys(actions: Readonly<Record<string, () => void>>, enabled: boolean): void {
  useLayoutEffect(() => {
    if (!enabled) return undefined;
    function press(event: KeyboardEvent): void {
      const { key, shiftKey, ctrlKey, altKey, metaKey, target } = event;
      if (event.defaultPrevented || ctrlKey || altKey || metaKey) return;
      if (target instanceof Element && target.closest(".editor, select")) return;
      const action = actions[shiftKey ? `Shift+${key}` : key];
      if (action === undefined) return;
      event.preventDefault();
      action();
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });
}
