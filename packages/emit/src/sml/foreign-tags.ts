// A constructor that SML declares has at most one field, and a name of its own. Data with any other
// tag, such as Scheme's mutable pairs, is built and taken apart by primitives.
import {
  call,
  type Case,
  core,
  recurse,
  type Recursion,
  rewrite,
  someTag,
  type Tag,
  type Term,
  tupleTag,
} from "@concord/core";
import {
  constructionOf,
  contextualNamesIn,
  isSmlConstructor,
  isSymbolicConstructor,
} from "@concord/core/notation";
import { tagsOf } from "../tags.ts";
import { basisDatatypes } from "../typing/signatures.ts";

function foreignTagsOf(root: Term): Set<Tag> {
  const basis = Object.values(basisDatatypes).flat();
  const names = new Set([...basis.map(({ name }) => name), ...contextualNamesIn(root)]);
  const foreign = new Set<Tag>();
  for (const tag of tagsOf(root)) {
    if (tag.labels || basis.includes(tag)) continue;
    const isSpellable = isSmlConstructor(tag.name) || isSymbolicConstructor(tag.name);
    if (tag.arity > 1 || !isSpellable || names.has(tag.name)) foreign.add(tag);
    else names.add(tag.name);
  }
  return foreign;
}

/** A term with the same meaning, all of whose tags SML can declare. */
export function withoutForeignTags(root: Term): Term {
  const foreign = foreignTagsOf(root);
  if (foreign.size === 0) return root;

  const built = (tag: Tag, fields: readonly Term[]): Term =>
    foreign.has(tag)
      ? core.primitive("construct", [core.constant(tag.name), core.tuple(fields)])
      : core.construct(tag, fields);

  function* constant(term: Term): Recursion<Term> {
    const { tag, fields } = constructionOf(term) ?? {};
    const parts: Term[] = [];
    for (const field of fields ?? []) parts.push(yield* call(constant(field)));
    return tag ? built(tag, parts) : term;
  }

  function matched(term: Case): Term {
    const name = term.subject.kind === "variable" ? term.subject.name : "\0subject";
    const subject = core.variable(name);
    const others = term.arms.filter(({ tag }) => !foreign.has(tag));
    const tests = term.arms
      .filter(({ tag }) => foreign.has(tag))
      .reduceRight(
        (rest, { tag, names, body }) => {
          const operands = [core.constant(tag.name), core.constant(tag.arity), subject];
          const arm = { tag: tupleTag(tag.arity), names, body };
          const found = {
            tag: someTag,
            names: ["\0fields"],
            body: core.caseOf(core.variable("\0fields"), [arm]),
          };
          return core.caseOf(core.primitive("deconstruct", operands), [found], rest);
        },
        others.length > 0 ? { ...term, subject, arms: others } : term.otherwise,
      )!;
    return term.subject.kind === "variable"
      ? tests
      : core.letIn([core.val(name, term.subject)], tests);
  }

  return rewrite(root, (term) => {
    if (term.kind === "constant") return recurse(constant(term));
    if (term.kind === "operation" && term.operator.kind === "tag")
      return built(term.operator, term.operands);
    return term.kind === "case" && term.arms.some(({ tag }) => foreign.has(tag))
      ? matched(term)
      : term;
  });
}
