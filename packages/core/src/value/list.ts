import { bytesIn, reserve } from "../engine/memory.ts";
import { consTag, fieldsOf, nil, nilTag } from "./tag.ts";
import { Data, type Value } from "./value.ts";

export function listOf(elements: readonly Value[], tail: Value = nil): Value {
  reserve(elements.length * bytesIn.node);
  return elements.reduceRight<Value>((rest, element) => new Data(consTag, [element, rest]), tail);
}

/** The elements of a proper list, or `undefined` for any other value. */
export function elementsOf(list: Value): Value[] | undefined {
  const elements: Value[] = [];
  // Only a faulty engine can tie a list into a cycle. Brent's method finds it before memory ends.
  let mark = list;
  for (let cell = fieldsOf(list, consTag); cell; cell = fieldsOf(list, consTag)) {
    reserve(bytesIn.slot);
    elements.push(cell[0]!);
    list = cell[1]!;
    if (list === mark) throw new Error("a list is its own tail");
    if ((elements.length & (elements.length - 1)) === 0) mark = list;
  }
  return fieldsOf(list, nilTag) && elements;
}
