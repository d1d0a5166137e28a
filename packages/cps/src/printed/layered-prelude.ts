// What a program with tags, winds or bindings adds to prelude.ts. Its meta-continuation is a list:
//
//   meta   = Top | Layer (label, mark, ending → α, trail, meta)
//   mark   = Prompt | Catch (value → α) | Wind (before, after)
//   ending = Returned v | Raised v | Asked (key, otherwise, reply)
//
// A label is a delimiter's tag or a wind's identity. A look-up travels outwards as an exception does,
// until a binding replies. `c` is a computation, which awaits a continuation, and `a` is an α.
// A function that outlives its maker is a partial application, so that it does not keep `mk` alive.
import {
  constructorTag,
  type ContextualKind,
  core,
  type Declaration,
  declaredNames,
  defaultTag,
  freeVariables,
  type Term,
  type Variable,
} from "@concord/core";
import { _, ap, fun, match, type Names, tagged, variables, λ } from "./notation.ts";
import { empty, prelude } from "./prelude.ts";

const Layer = constructorTag("Layer", 1);
const Prompt = constructorTag("Prompt", 0);
const Catch = constructorTag("Catch", 1);
const Wind = constructorTag("Wind", 1);
const Asked = constructorTag("Asked", 1);
const top = tagged(constructorTag("Top", 0));

const { ifThenElse, unit } = core;
const [yes, no] = [core.constant(true), core.constant(false)];
const both = (a: Term, b: Term): Term => ifThenElse(a, b, no);
const same = (a: Term, b: Term): Term => core.primitive("isEqv", [a, b]);

const hints = [
  ...(["leave", "done", "await", "push", "append", "inside", "from", "layersIn", "enter"] as const),
  ...(["leaveWind", "replace", "share", "restore", "capture", "compose", "jump", "under"] as const),
  ...(["k", "v", "f", "e", "a", "c", "t", "t2", "mk", "mk2"] as const),
  ...(["layers", "ours", "rest", "inner"] as const),
  ...(["id", "tag", "label", "mark", "body", "onEntry", "onExit", "key", "reply"] as const),
];

type Vocabulary = Record<(typeof hints)[number], Variable>;

/** Runs the transformed `M` under the program's own delimiter, with the definitions that it needs. */
export function layeredProgram(M: Term, name: Names): Term {
  const words = variables(name, ...hints);
  const { leave, done, e, f, v, t2, mk, mk2, reply } = words;
  const halt = match(e, [Asked, _, v, reply], ap(reply, v), e);
  const outermost = tagged(Layer, core.constant(defaultTag), tagged(Prompt), leave, empty, top);
  const body = ap(M, done, empty, outermost);

  const declarations = [
    ...prelude(name, match(mk, [Layer, _, _, f, t2, mk2], ap(f, e, t2, mk2), halt)),
    ...contexts(words),
    ...Object.entries(operators(words, name)).map(([kind, rest]) => fun([name(kind), ...rest])),
  ];
  const needed = freeVariables(body);
  const kept = declarations.reverse().filter((declaration) => {
    if (!declaredNames(declaration).some((each) => needed.has(each))) return false;
    for (const each of freeVariables(core.letIn([declaration], unit))) needed.add(each);
    return true;
  });
  return core.letIn(kept.reverse(), body);
}

/** How to capture a context, and how to leave and enter one. */
function contexts(words: Vocabulary): Declaration[] {
  const { k: κ, v, f, a, c, t, t2, mk, mk2, layers, ours, rest, tag, label, mark, body } = words;
  const { done, await: wait, push, append, inside, from, layersIn, enter, leaveWind } = words;
  const { replace, share, restore, capture, compose, jump, under, onEntry, onExit } = words;
  const layer = [Layer, label, mark, f, t, rest] as const;
  const layerOn = (others: Term): Term => tagged(Layer, label, mark, f, t, others);
  const ifWind = (then: Term, otherwise: Term): Term =>
    match(mark, [Wind, onEntry, onExit], then, otherwise);

  const entered = ap(inside, label, mark, f, λ([_], ap(enter, rest, a)));
  const unshared = ap(leaveWind, λ([_], ap(replace, tag, layers, a)), mk);
  return [
    // Runs `c` in a new layer.
    fun([inside, [label, mark, f, c, t, mk], ap(c, done, empty, layerOn(mk))]),
    // The part of `mk` that starts at the nearest delimiter with a tag, or else `Top`.
    fun([
      from,
      [tag, mk],
      match(mk, layer, ifThenElse(same(label, tag), mk, ap(from, tag, rest)), top),
    ]),
    // The layers inside that delimiter, outermost first, in front of `layers`.
    fun([
      layersIn,
      [tag, mk, layers],
      match(
        mk,
        layer,
        ifThenElse(same(label, tag), layers, ap(layersIn, tag, rest, layerOn(layers))),
        core.primitive("noDelimiter", [tag]),
      ),
    ]),
    // Puts `layers` back on top of the context, with each wind's `before`, and goes on with `a`.
    fun([
      enter,
      [layers, a, t2],
      match(
        layers,
        layer,
        ap(ifWind(ap(onEntry, unit, λ([_], entered)), entered), ap(append, t, t2)),
        ap(a, t2),
      ),
    ]),
    // Drops the innermost wind and all inside it, and runs its `after` there.
    fun([
      leaveWind,
      [κ, mk],
      match(mk, layer, ifWind(ap(onExit, unit, κ, t, rest), ap(leaveWind, κ, rest))),
    ]),
    // Puts `layers` in the place of the context up to a tag, and goes on with `a`.
    fun([replace, [tag, layers, a, _, mk], replacement()]),
    // A context is its `layers`, and `restore κ t` for the part inside them.
    fun([restore, [κ, t, c, t2], ap(c, κ, ap(append, t, t2))]),
    fun([capture, [tag, κ, f, t, mk], ap(f, ap(layersIn, tag, mk, top), ap(restore, κ, t), t, mk)]),
    // Resumes a context on top of its caller's. A caller with nothing left to do is not kept.
    fun([
      compose,
      [layers, f, v, κ, t],
      ap(
        enter,
        layers,
        ap(f, λ([κ], ap(κ, v))),
        ifThenElse(same(κ, done), t, ap(push, ap(wait, κ), t)),
      ),
    ]),
    // Resumes a context in the place of its thrower's.
    fun([jump, [tag, layers, f, c], ap(replace, tag, layers, ap(f, c))]),
    // The function that calls `body` under the delimiter that `f` makes.
    fun([under, [f, body, v], ap(f, λ([_], ap(body, v)))]),
  ];

  /**
   * `share ours rest mk2` moves layers from `rest` to `mk2`, until it has passed each wind of `ours`,
   * and then enters the others. If the winds differ, it leaves one of ours and tries again.
   */
  function replacement(): Term {
    const { id, inner } = words;
    const passed = (remaining: Variable): Term => ap(share, remaining, rest, layerOn(mk2));
    const seekWind = match(
      rest,
      layer,
      ifThenElse(same(label, id), passed(inner), ifWind(unshared, passed(ours))),
      unshared,
    );
    const walk = match(
      ours,
      [Layer, id, mark, _, _, inner],
      ifWind(seekWind, ap(share, inner, rest, mk2)),
      ap(enter, rest, a, empty, mk2),
    );
    const start = ap(share, ap(layersIn, tag, mk, top), layers, ap(from, tag, mk));
    return core.letIn([fun([share, [ours, rest, mk2], walk])], start);
  }
}

/** The parameters and the body of each operator. One may use those before it. */
function operators(words: Vocabulary, name: Names): Record<ContextualKind, [Variable[], Term]> {
  const { k: κ, v, f, e, c, t, mk, mk2, layers, tag, label, mark, body, key, reply } = words;
  const { leave, done, await: wait, push, inside, from, replace, capture, compose } = words;
  const { jump, under, onEntry, onExit } = words;
  const op = (kind: ContextualKind, ...operands: Term[]): Term => ap(name(kind), ...operands);
  const delimit = (kind: Term): Term => ap(inside, tag, kind, ap(wait, κ), ap(body, unit));
  const ifAsked = (then: Term, otherwise: Term): Term =>
    match(e, [Asked, label, _, reply], then, otherwise);

  // A `Prompt` directly inside another is left out, so that a tail call takes no space.
  const isTwin = match(
    mk,
    [Layer, label, mark, _, _, _],
    both(same(label, tag), match(mark, [Prompt], yes, no)),
    no,
  );
  const isRedundant = both(same(κ, done), both(same(t, empty), isTwin));
  const aborted = match(
    mk,
    [Layer, _, mark, _, t, mk2],
    match(mark, [Catch, κ], ap(κ, v, t, mk2), ap(v, unit, done, empty, mk)),
  );
  const wind = ap(
    inside,
    core.primitive("newTag", [unit]),
    tagged(Wind, onEntry, onExit),
    λ([e], ifAsked(ap(leave, e), ap(onExit, unit, λ([_], ap(wait, κ, e))))),
    ap(body, unit),
  );
  const binding = λ(
    [e],
    ifAsked(ifThenElse(same(label, key), λ([_, _], ap(reply, v)), ap(leave, e)), ap(wait, κ, e)),
  );

  return {
    promptAt: [
      [tag, body, κ, t, mk],
      ap(ifThenElse(isRedundant, ap(body, unit, done), delimit(tagged(Prompt))), t, mk),
    ],
    handleAt: [[tag, body, f, κ], delimit(tagged(Catch, λ([v], ap(f, v, κ))))],
    prompt0At: [[tag, body], op("handleAt", tag, body, λ([v], ap(v, unit)))],
    hasPrompt: [
      [tag, κ, t, mk],
      ap(κ, match(ap(from, tag, mk), [Layer, _, _, _, _, _], yes, no), t, mk),
    ],
    abortAt: [[tag, v, _], ap(replace, tag, top, λ([_, mk], aborted))],
    composableAt: [
      [tag, f, κ],
      ap(capture, tag, κ, λ([layers, c], ap(f, ap(compose, layers, c), κ))),
    ],
    controlAt: [
      [tag, f],
      op("composableAt", tag, λ([v, _], ap(replace, tag, top, λ([t], ap(f, v, done, t))))),
    ],
    control0At: [[tag, f], op("composableAt", tag, λ([v], op("abortAt", tag, λ([_], ap(f, v)))))],
    shiftAt: [[tag, f], op("controlAt", tag, λ([v], ap(f, ap(under, op("promptAt", tag), v))))],
    shift0At: [[tag, f], op("control0At", tag, λ([v], ap(f, ap(under, op("prompt0At", tag), v))))],
    callccAt: [
      [tag, f, κ],
      ap(
        capture,
        tag,
        κ,
        λ([layers, c], ap(f, core.primitive("continuation", [ap(jump, tag, layers, c)]), κ)),
      ),
    ],
    throwWith: [[v, body, _], ap(core.primitive("resumption", [v]), λ([κ], ap(body, unit, κ)))],
    dynamicWind: [[onEntry, body, onExit, κ], ap(onEntry, unit, λ([_], wind))],
    withBinding: [[key, v, body, κ, t], ap(body, unit, done, ap(push, binding, t))],
    bindingOf: [
      [key, v, κ, t, mk],
      ap(leave, tagged(Asked, key, v, λ([v], ap(κ, v, t, mk))), t, mk),
    ],
  };
}
