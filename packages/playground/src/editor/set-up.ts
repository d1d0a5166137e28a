// What every editor on the page has. Colours are in styles/editor.css.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { currentSpan } from "./current-span.ts";

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "syntax-comment" },
  { tag: tags.keyword, class: "syntax-keyword" },
  { tag: tags.controlKeyword, class: "syntax-control" },
  { tag: tags.string, class: "syntax-string" },
  { tag: [tags.number, tags.atom], class: "syntax-number" },
  { tag: tags.typeName, class: "syntax-name" },
  { tag: tags.heading, class: "syntax-heading" },
]);

/** Tab is left alone, so that the keyboard can always leave the editor. */
export const setUp: Extension = [
  lineNumbers(),
  highlightSpecialChars(),
  history(),
  bracketMatching(),
  search({ top: true }),
  syntaxHighlighting(colours),
  currentSpan,
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
];
