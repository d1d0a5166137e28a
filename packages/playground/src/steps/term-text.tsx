import type { VNode } from "preact";

/** A term that may wrap, but not at the hyphens of a name such as `meta-let-in`. */
export const TermText = ({ text }: { readonly text: string }): VNode => (
  <>
    {text
      .split(/(\w+(?:-\w+)+|\|->)/)
      .map((part, at) => (at % 2 === 1 ? <span class="unbroken">{part}</span> : part))}
  </>
);
