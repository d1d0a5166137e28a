// Racket's `struct`, and R7RS's `define-record-type`. A field is a ref only if it can be set.
import { core, listOf as listValue, recordType, recordValueTag } from "@concord/core";
import type { Expander } from "../expander/expander.ts";
import { type DefinitionForm, type Definitions, keyOf, respelled } from "../expander/scope.ts";
import {
  type Build,
  constant,
  type Expression,
  inCore,
  procedure,
  reference,
  Variable,
} from "../expression.ts";
import { isKeyword, type List, reject, type Syntax } from "../reader/syntax.ts";
import { definitionForm, type FormTable } from "./form.ts";
import { identifierOf, listOf, operandsOf, refuseKeyword } from "./shapes.ts";

export type RecordShape = NonNullable<Variable["record"]>;

export const isRecord = ({ type }: RecordShape, value: Expression): Expression =>
  inCore((operands) => core.primitive("isRecordOf", operands), [constant(type), value]);

const slotOf = ({ type }: RecordShape, index: number, record: Expression): Expression =>
  inCore((all) => core.primitive("recordField", all), [constant(type), constant(index), record]);

export function fieldOf(shape: RecordShape, index: number, record: Expression): Expression {
  const slot = slotOf(shape, index, record);
  return shape.mutable[index] ? inCore((cell) => core.effect("deref", cell), [slot]) : slot;
}

/** A procedure with these parameters. */
function taking(names: readonly string[], body: (values: Expression[]) => Expression) {
  return (): Expression => {
    const parameters = names.map((name) => new Variable(name));
    return procedure(parameters, body(parameters.map((parameter) => reference(parameter))));
  };
}

/** `given` lists the fields that the constructor takes. The others start as `#f`. */
function constructorOf({ type, mutable }: RecordShape, given: number[]): () => Expression {
  const positions = new Map(given.map((field, position) => [field, position]));
  const build: Build = (values) => {
    const fields = mutable.map((isRef, field) => {
      const value = values[positions.get(field) ?? -1] ?? core.constant(false);
      return isRef ? core.effect("ref", [value]) : value;
    });
    return core.construct(recordValueTag(fields.length), [core.constant(type), ...fields]);
  };
  const names = given.map(() => "field");
  return taking(names, (values) => inCore(build, values));
}

const predicateOf = (shape: RecordShape): (() => Expression) =>
  taking(["value"], ([value]) => isRecord(shape, value!));

const getterOf = (shape: RecordShape, index: number): (() => Expression) =>
  taking(["record"], ([record]) => fieldOf(shape, index, record!));

const setterOf = (shape: RecordShape, index: number): (() => Expression) =>
  taking(["record", "value"], ([record, value]) =>
    inCore((both) => core.effect("assign", both), [slotOf(shape, index, record!), value!]),
  );

/** Which of the `known` keywords are among `options`. Any other is refused. */
function flags(options: readonly Syntax[], ...known: string[]): boolean[] {
  for (const option of options) {
    if (option.kind !== "keyword") reject(option, "expected an option, such as `#:mutable`");
    if (!known.includes(option.name)) refuseKeyword(option, option.name);
  }
  return known.map((name) => options.some((option) => isKeyword(option, name)));
}

/** `define-struct` is the older form. It also defines `make-name`. */
const struct = (older: boolean): DefinitionForm =>
  definitionForm((form, place, expander) => {
    const operands = operandsOf(form, "(struct name (field ...) option ...)", 2);
    const derived = operands.length > 2 && operands[1]!.kind === "identifier";
    const name = identifierOf(operands[0]!);
    const parent = derived ? shapeNamed(operands[1]!, place, expander) : undefined;
    const [fieldList, ...options] = operands.slice(derived ? 2 : 1);
    const [allMutable, transparent] = flags(options, "mutable", "transparent");
    const fields = listOf(fieldList!, "a list of fields").map((field) => {
      const [label, ...own] = field.kind === "list" ? listOf(field, "a field", 1) : [field];
      return {
        label: identifierOf(label!).name,
        mutable: flags(own, "mutable")[0]! || allMutable!,
      };
    });
    const inherited = parent?.mutable ?? [];
    const labels = listValue(fields.map(({ label }) => label));
    const shape = {
      type: recordType(
        // The library's own structures lose one mark. One that keeps a mark cannot be printed.
        place === expander.library ? name.name.replace(/^%/, "") : name.name,
        expander.recordTypes++,
        parent?.type ?? false,
        transparent!,
        labels,
      ),
      mutable: [...inherited, ...fields.map(({ mutable }) => mutable)],
    };

    const define = (spelling: string, value: () => Expression): Variable =>
      place.define(respelled(name, spelling), value);
    const constructor = constructorOf(shape, [...shape.mutable.keys()]);
    place.define(name, constructor).record = shape;
    if (older) define(`make-${name.name}`, constructor);
    define(`${name.name}?`, predicateOf(shape));
    fields.forEach(({ label, mutable }, index) => {
      define(`${name.name}-${label}`, getterOf(shape, inherited.length + index));
      if (mutable) define(`set-${name.name}-${label}!`, setterOf(shape, inherited.length + index));
    });
  });

function shapeNamed(name: Syntax, place: Definitions, expander: Expander): RecordShape {
  const binding = expander.resolve(identifierOf(name), place.scope);
  const shape = binding?.kind === "variable" ? binding.record : undefined;
  return shape ?? reject(name, "expected the name of a structure");
}

function defineRecordType(form: List, place: Definitions, expander: Expander): void {
  const written = "(define-record-type name (constructor field ...) predicate (field getter) ...)";
  const [typeName, constructor, predicate, ...specs] = operandsOf(form, written, 3);
  const fields = specs.map((spec) =>
    listOf(spec, "`(field getter)` or `(field getter setter)`", 2, 3).map(identifierOf),
  );
  const name = identifierOf(typeName!);
  const labels = listValue(fields.map(([label]) => label!.name));
  const shape = {
    type: recordType(name.name, expander.recordTypes++, false, true, labels),
    mutable: fields.map((field) => field.length === 3),
  };
  const indices = new Map(fields.map(([label], index) => [keyOf(label!), index]));
  const [maker, ...taken] = listOf(constructor!, "`(constructor field ...)`", 1).map(identifierOf);
  const given = taken.map(
    (label) => indices.get(keyOf(label)) ?? reject(label, `there is no field \`${label.name}\``),
  );

  if (keyOf(name) !== keyOf(maker!)) {
    place.define(name, () => constant(Symbol.for(name.name))).record = shape;
  }
  place.define(maker!, constructorOf(shape, given));
  place.define(identifierOf(predicate!), predicateOf(shape));
  fields.forEach(([, getter, setter], index) => {
    place.define(getter!, getterOf(shape, index));
    if (setter) place.define(setter, setterOf(shape, index));
  });
}

export const recordForms = (): FormTable => ({
  struct: struct(false),
  "define-struct": struct(true),
  "define-record-type": definitionForm(defineRecordType),
});
