// What printing must know of a whole value before it writes any of it.
import { bytesIn, checkStringLength, reserve } from "../../engine/memory.ts";
import { elementsOf } from "../../value/list.ts";
import { consTag, nilTag } from "../../value/tag.ts";
import { Data, type Value } from "../../value/value.ts";
import { contentsOf, describeType, isNamed, mutablePairTag } from "./values.ts";

export interface Survey {
  /** The data at which a cycle closes. They get datum labels: `#0=` and `#0#`. */
  readonly cyclic: ReadonlySet<Value>;
  /** The data that no quotation can build, which Racket's `print` shows as calls. */
  readonly unquotable: ReadonlySet<Value>;
}

/** A depth-first walk. To meet a datum between entering and leaving it is to have gone round a cycle. */
export function survey(root: Value): Survey {
  const [cyclic, unquotable] = [new Set<Value>(), new Set<Value>()];
  if (!(root instanceof Data) || isPlainTree(root)) return { cyclic, unquotable };
  const progress = new Map<Data, "entered" | "left">();
  const pending = [{ data: root, leaving: false }];

  function enter(data: Data): void {
    reserve((1 + data.fields.length) * bytesIn.node);
    progress.set(data, "entered");
    pending.push({ data, leaving: true });
    for (const part of partsOf(data).reverse())
      if (part instanceof Data) pending.push({ data: part, leaving: false });
  }

  function leave(data: Data): void {
    progress.set(data, "left");
    const needsCall = isNamed(data, "record") ? !isOpaque(data) : data.tag === mutablePairTag;
    if (needsCall || partsOf(data).some((part) => unquotable.has(part))) unquotable.add(data);
  }

  while (pending.length > 0) {
    const { data, leaving } = pending.pop()!;
    if (leaving) leave(data);
    else if (!progress.has(data)) enter(data);
    else if (progress.get(data) === "entered") cyclic.add(data);
  }
  return { cyclic, unquotable };
}

/** The usual case, and quick to tell: immutable pairs and atoms have no cycle, and can be quoted. */
function isPlainTree(root: Data): boolean {
  const pending = [root];
  let size = 0;
  for (let data = pending.pop(); data; data = pending.pop()) {
    if (data.tag !== consTag && data.tag !== nilTag) return false;
    // Sharing can make a tree too large to walk, let alone print.
    checkStringLength(++size, "a printed value");
    for (const field of data.fields) if (field instanceof Data) pending.push(field);
  }
  return true;
}

/** The values that are printed as part of this one. */
export function partsOf(data: Data): Value[] {
  if (isNamed(data, "record")) return visibleFields(data).filter((field) => field !== undefined);
  return isNamed(data, "applicable") ? [] : data.fields.map(contentsOf);
}

/** A structure's fields, with `undefined` for each run of opaque ones that it inherits or adds. */
export function visibleFields(record: Data): (Value | undefined)[] {
  const fields = record.fields.slice(1).map(contentsOf);
  let visible: (Value | undefined)[] = [];
  let type = record.fields[0]!;
  while (type !== false) {
    const [, , parent, transparent, names] = describeType(type);
    const own = fields.splice(fields.length - elementsOf(names)!.length);
    if (transparent) visible = [...own, ...visible];
    else if (visible.length === 0 || visible[0] !== undefined) visible.unshift(undefined);
    type = parent;
  }
  return visible;
}

export function isOpaque(record: Data): boolean {
  const visible = visibleFields(record);
  return visible.length === 1 && visible[0] === undefined;
}
