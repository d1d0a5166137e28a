import { bytesIn, reserve } from "../engine/memory.ts";
import { Data, type Opaque, opaqueSort, Ref, type Value } from "./value.ts";

/**
 * Copies a value out of an explicit store: each location becomes a `Ref` that holds a copy of its
 * contents. Sharing and cycles are kept. `open` may give the data that an engine's own value stands for.
 */
export function resolveLocations(
  root: Value,
  read: (location: Opaque) => Value,
  open?: (value: Value) => Data | undefined,
): Value {
  const copies = new Map<Value, Value>();
  const unfinished: (() => void)[] = [];

  function copy(value: Value): Value {
    const known = copies.get(value);
    if (known !== undefined) return known;
    reserve(3 * bytesIn.node); // The copy, its entry and its task.
    const data = value instanceof Data && value.fields.length > 0 ? value : open?.(value);
    if (data) {
      const fields: Value[] = [];
      unfinished.push(() => data.fields.forEach((field) => fields.push(copy(field))));
      copies.set(value, new Data(data.tag, fields));
    } else if (opaqueSort(value) === "location") {
      const ref = new Ref(value);
      unfinished.push(() => (ref.contents = copy(read(value as Opaque))));
      copies.set(value, ref);
    }
    return copies.get(value) ?? value;
  }

  const result = copy(root);
  for (let finish = unfinished.pop(); finish; finish = unfinished.pop()) finish();
  return result;
}
