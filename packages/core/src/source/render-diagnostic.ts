import type { Diagnostic } from "./diagnostic.ts";
import { positionAt, type Source, type Span } from "./source.ts";

const excerptWidth = 100;

/** The message with its position, the source line, and carets under the span. */
export function renderDiagnostic(source: Source, diagnostic: Diagnostic): string {
  return [
    renderPlace(source, diagnostic.span, diagnostic.message, diagnostic.hint),
    ...(diagnostic.notes ?? []).map((note) => renderPlace(source, note.span, note.message)),
  ].join("\n");
}

function renderPlace(source: Source, span: Span, message: string, hint = ""): string {
  const { line, column } = positionAt(source.text, span.start);
  const characters = [...source.text.split("\n", line).at(-1)!.trimEnd()];
  const skipped = column > excerptWidth - 20 ? column - excerptWidth / 2 : 0;
  const shown = characters.slice(skipped, skipped + excerptWidth);
  const [before, after] = [skipped > 0, skipped + shown.length < characters.length];
  const excerpt = `${before ? "…" : ""}${shown.join("").replace(/\p{Cc}/gu, " ")}${after ? "…" : ""}`;

  const indent = column - 1 - skipped;
  const length = [...source.text.slice(span.start, span.end)].length;
  const carets = "^".repeat(Math.max(1, Math.min(length, shown.length - indent)));
  const gutter = String(line).padStart(5);
  return [
    `${source.name}:${line}:${column}: ${message}`,
    `${gutter} | ${excerpt}`,
    `${" ".repeat(gutter.length)} | ${" ".repeat(indent + Number(before))}${carets} ${hint}`.trimEnd(),
  ].join("\n");
}
