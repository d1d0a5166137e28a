import { type Dialect, jumps, operators } from "@concord/core";
import type { Module } from "./reader/module.ts";

/**
 * What a program may do. It pays for none of these unless it names something that needs it.
 * The library asks with `(#%if-feature name yes no)`.
 */
export interface Features {
  readonly dialect: Dialect;
  /** Whether `cons` makes a pair of refs. */
  readonly mutablePairs: boolean;
  /** Whether an operand may give several values, which must not pass for several arguments. */
  readonly multipleValues: boolean;
  /** Whether a continuation may be captured or dropped. */
  readonly control: boolean;
  /** Whether a context may be resumed inside another than its own. */
  readonly composes: boolean;
  /** Whether there are Racket's prompt tags. */
  readonly tags: boolean;
  /** Whether `reset` and its kin are made of prompts with the dialect's own abort handlers. */
  readonly ownPrompts: boolean;
  /** Whether `abort` is Guile's, and not Racket's. */
  readonly abortsToPrompt: boolean;
  /** Whether `set` is racket/control's. */
  readonly setsPrompts: boolean;
  /** Whether there is an exception handler, to which a fault must then be raised. */
  readonly catches: boolean;
  /** Whether the context of a `raise` may matter to its handler. */
  readonly resumes: boolean;
  /** Whether escapes travel as exceptions, which the program's handlers must let pass. */
  readonly raisesEscapes: boolean;
  /** Whether `exit` may have winds to leave. */
  readonly exitsWinds: boolean;
  /** Whether a continuation must be told from other procedures. */
  readonly inspects: boolean;
  /** Whether a procedure may have data attached, which a call must take off. */
  readonly attaches: boolean;
  /** Whether a loop may draw from a generator. */
  readonly generates: boolean;
}

const callcc = operators.letcc.names!.scheme.join(" ");
const delimited = "shift reset control prompt shift* reset*";
const racketTags = "make-continuation-prompt-tag default-continuation-prompt-tag new-prompt";
const racketAborts = "abort-current-continuation abort/cc fcontrol";
const generators = `generator infinite-generator in-generator sequence->generator
  sequence->repeated-generator`;
const racketCaptures = `${racketAborts} ${generators} call-with-composable-continuation call/comp
  call-with-continuation-prompt call/prompt % prompt-at reset-at prompt0 reset0 prompt0-at reset0-at
  control-at shift-at control0 shift0 control0-at shift0-at set cupto spawn splitter`;
const guilePrompts = "call-with-prompt abort-to-prompt % default-prompt-handler";
const escapes = "call/ec call-with-escape-continuation let/ec let-escape-continuation";
const resumingHandlers = `with-exception-handler call-with-exception-handler catch
  with-throw-handler false-if-exception`;

/** `used` is those of the program's names that mean what the library says. At first that is unknown. */
export function featuresOf({ dialect, names }: Module, used = names): Features {
  const among = (known: ReadonlySet<string>) => (some: string) =>
    some.split(/\s+/).some((name) => names.has(name) && known.has(name));
  const [spells, uses] = [among(names), among(used)];
  const isGuile = dialect === "scheme";

  const abortsToPrompt = isGuile && (uses(guilePrompts) || (uses("abort") && spells("ice-9")));
  const composes = uses(delimited) || (isGuile ? abortsToPrompt : uses(racketCaptures));
  const control =
    uses("shift*") ||
    (isGuile ? abortsToPrompt : uses(racketCaptures)) ||
    Object.values(operators).some((facts) => jumps(facts) && facts.names?.scheme.some(spells));
  const catches = uses(`with-handlers with-handlers* guard ${resumingHandlers}`);
  const winds = uses("dynamic-wind");
  const resumes = uses(`${resumingHandlers} raise-continuable`) || (winds && uses("guard"));
  const inspects = uses("continuation?");
  return {
    dialect,
    mutablePairs: isGuile && spells("set-car! set-cdr! list-set! append!"),
    multipleValues: spells("values partition split-at quotient/remainder floor/ truncate/"),
    control,
    composes,
    tags: uses(racketTags),
    ownPrompts: isGuile ? abortsToPrompt || (uses(callcc) && uses(delimited)) : uses(racketAborts),
    abortsToPrompt,
    setsPrompts: spells("racket/control new-prompt cupto"),
    catches,
    resumes,
    // Only a prompt can tell whether an escape is live, once its extent may be left by a jump.
    raisesEscapes: uses(escapes) && !resumes && !(catches && control),
    exitsWinds: isGuile && winds && uses("exit"),
    inspects,
    attaches: inspects || uses(`make-parameter ${generators}`),
    generates: uses("in-generator"),
  };
}
