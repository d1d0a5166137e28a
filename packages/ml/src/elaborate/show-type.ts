import type { Type } from "../syntax.ts";

/** A type as SML text. `level` is 1 left of an arrow, and 2 in a product or before a constructor. */
export function showType(type: Type, level = 0): string {
  const upTo = (most: number, text: string): string => (level > most ? `(${text})` : text);
  switch (type.kind) {
    case "variable":
      return type.name;
    case "arrow":
      return upTo(0, `${showType(type.from, 1)} -> ${showType(type.to)}`);
    case "tuple":
      return upTo(1, type.elements.map((element) => showType(element, 2)).join(" * "));
    case "record":
      return `{${type.fields.map(({ label, content }) => `${label} : ${showType(content)}`).join(", ")}}`;
    case "constructor": {
      const name = [...type.name.qualifiers, type.name.name].join(".");
      const operands = type.operands.map((operand) => showType(operand, 2));
      return operands.length > 1
        ? `(${operands.join(", ")}) ${name}`
        : [...operands, name].join(" ");
    }
  }
}
