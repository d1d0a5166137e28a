// Terms as text: in full, so that `readFuncons` reads them back, or sketched within a bound.
import { Char, consTag, Data, fieldsOf, isTupleTag, nilTag } from "@concord/core";
import { Builtin } from "./builtins.ts";
import { FiniteMap } from "./finite-map.ts";
import { Application, Location, type Term } from "./term.ts";

/** A term's own text: brackets around parts, each with the text that comes before it. */
interface Shape {
  readonly open: string;
  readonly parts: readonly { readonly before: string; readonly term: Term }[];
  readonly close: string;
}

const leaf = (text: string): Shape => ({ open: text, parts: [], close: "" });

const enclosed = (
  open: string,
  terms: readonly Term[],
  close: string,
  labels?: string[],
): Shape => ({
  open,
  parts: terms.map((term, index) => ({
    before: `${index > 0 ? ", " : ""}${labels?.[index] ?? ""}`,
    term,
  })),
  close,
});

const quoted = (name: string): string =>
  `'${JSON.stringify(name).slice(1, -1).replaceAll("'", "\\u0027")}'`;

const funconName = (name: string): string =>
  /^(?!true$|false$)(_|%?[a-z]\w*(-\w+)*'*)$/.test(name) ? name : quoted(name);

const anyName = (name: string): string => (/^[A-Za-z]\w*$/.test(name) ? name : quoted(name));

/** A term with more than `most` parts may be given fewer, but still more than `most`. */
function shapeOf(term: Term, most = Infinity): Shape {
  if (term instanceof Application) {
    const name = funconName(term.funcon.name);
    return term.args.length === 0 ? leaf(name) : enclosed(`${name}(`, term.args, ")");
  }
  if (term instanceof Data) return dataShape(term, most);
  if (term instanceof FiniteMap) return leaf(term === FiniteMap.empty ? "{}" : "{…}");
  if (term instanceof Builtin) return leaf(`@${term.name}`);
  if (term instanceof Location) return leaf(`loc${term.serial}`);
  if (term instanceof Char) return leaf(`#${JSON.stringify(String.fromCodePoint(term.code))}`);
  if (typeof term === "string") return leaf(JSON.stringify(term.slice(0, most + 1)));
  if (typeof term === "symbol") return leaf(`$${anyName(term.description ?? "")}`);
  return leaf(typeof term === "object" ? "?" : String(term));
}

function dataShape(data: Data, most: number): Shape {
  const { tag } = data;
  if (tag === consTag || tag === nilTag) return listShape(data, most);
  const fields = data.fields.slice(0, most + 1);
  if (isTupleTag(tag) && tag.arity !== 1) return enclosed("(", fields, ")");
  if (tag.labels) {
    const labels = [...tag.labels.keys()].map((label) => `${anyName(label)} = `);
    return enclosed("#{", fields, "}", labels);
  }
  const name = `#${anyName(tag.name)}`;
  return fields.length === 0 ? leaf(name) : enclosed(`${name}(`, fields, ")");
}

function listShape(list: Term, most: number): Shape {
  const elements: Term[] = [];
  for (let cell; elements.length <= most && (cell = fieldsOf(list, consTag)); list = cell[1]!) {
    elements.push(cell[0]!);
  }
  const shape = enclosed("[", elements, "]");
  if (fieldsOf(list, nilTag)) return shape;
  return { ...shape, parts: [...shape.parts, { before: " | ", term: list }] };
}

/** The text on one line, if it fits. */
function flat(term: Term, width: number): string | undefined {
  const { open, parts, close } = shapeOf(term, width);
  let text = open;
  for (const part of parts) {
    const room = width - text.length - part.before.length - close.length;
    const inner = room > 0 ? flat(part.term, room) : undefined;
    if (inner === undefined) return undefined;
    text += part.before + inner;
  }
  return text.length + close.length <= width ? text + close : undefined;
}

const lineWidth = 100;
const deepestIndent = 48;

/** The last argument of these is the rest of a sequence, so it is not indented. */
const sequential = new Set(["let-in(", "let-rec(", "seq(", "arm("]);

/** A program as text. It takes linear time and no host stack, however deep the term. */
export function printFuncons(root: Term): string {
  const pending: (string | { readonly term: Term; readonly indent: number })[] = [];
  let text = "";
  pending.push({ term: root, indent: 0 });
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const line = typeof next === "string" ? next : flat(next.term, lineWidth - next.indent);
    text += line ?? "";
    if (line !== undefined || typeof next === "string") continue;

    const { open, parts, close } = shapeOf(next.term);
    const inner = Math.min(next.indent + 2, deepestIndent);
    const pieces: typeof pending = [];
    let room = lineWidth - next.indent - open.length;
    parts.forEach(({ before, term }, index) => {
      const last = index === parts.length - 1;
      const inline = last || room <= 0 ? undefined : flat(term, room - before.length);
      room = inline === undefined ? 0 : room - before.length - inline.length;
      const indent = last && sequential.has(open) ? next.indent : inner;
      if (inline !== undefined) pieces.push(before + inline);
      else pieces.push(`${before.trimEnd()}\n${" ".repeat(indent)}`, { term, indent });
    });
    text += open;
    pending.push(close);
    for (const piece of pieces.reverse()) pending.push(piece);
  }
  return text;
}

/** Stands for the hole in the sketch of a context. No printed term contains it. */
export const holeMark = "\0";

/** About `width` characters of a term, with `…` for the parts that are left out. */
export function sketch(term: Term, width: number, hole?: Term): string {
  let found = hole === undefined;
  const holds = (part: Term, depth: number): boolean =>
    part === hole ||
    (depth > 0 && part instanceof Application && part.args.some((arg) => holds(arg, depth - 1)));

  function draw(part: Term, room: number): string {
    if (!found && part === hole) return ((found = true), holeMark);
    const needed = !found && holds(part, 3);
    const whole = needed ? undefined : flat(part, room);
    if (whole !== undefined) return whole;
    const { open, parts, close } = shapeOf(part, room);
    if (parts.length === 0)
      return `${open.slice(0, Math.max(room, 12))}${open.length > Math.max(room, 12) ? "…" : ""}`;
    if (!needed && room < open.length + 2) return "…";
    let text = open;
    for (const [index, { before, term }] of parts.entries()) {
      const left = room - text.length - before.length - close.length;
      if (left <= 0 && (found || !needed)) return `${text}${index > 0 ? ", " : ""}…${close}`;
      text += before + draw(term, Math.floor(left / Math.min(parts.length - index, 2)));
    }
    return text + close;
  }
  return draw(term, width);
}

/** The newest few bindings of a map, or the sketch of any other term. */
export function sketchEntity(term: Term, width: number): string {
  if (!(term instanceof FiniteMap) || term === FiniteMap.empty) return sketch(term, width);
  const shown = new Map<number, string>();
  let link: FiniteMap | undefined = term;
  for (let count = 0; link && link !== FiniteMap.empty && count < 4; link = link.rest, count++) {
    if (shown.has(link.id)) continue;
    shown.set(link.id, `${sketch(link.key, 20)} |-> ${sketch(link.value, width >> 2)}`);
  }
  return `{${[...shown.values(), ...(link === FiniteMap.empty ? [] : ["…"])].join(", ")}}`;
}
