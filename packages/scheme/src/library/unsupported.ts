// Names that Racket, Guile or R7RS has and Concord lacks. A program may define any of them for
// itself. Otherwise its first use is refused, so that it is not taken for a misspelling.
import type { Dialect } from "@concord/core";
import { type Identifier, reject } from "../reader/syntax.ts";
import standardNames from "./standard-names.json" with { type: "json" };

/** Each reason, with the names that it covers. A `*` stands for any text, and `\*` for a star. */
const lacking: readonly (readonly [hint: string | undefined, names: string])[] = [
  [
    "a continuation here has no marks and no barriers",
    `with-continuation-mark continuation-mark* continuation-marks call-with-immediate-continuation-mark
     call-with-continuation-barrier with-continuation-barrier`,
  ],
  ["use `dynamic-wind` or `parameterize`", "unwind-protect fluid-let"],
  [
    "only Racket has it: use a .rkt file",
    `*-continuation-prompt-tag call-with-continuation-prompt call/prompt abort-current-continuation
     abort/cc call-with-composable-continuation call/comp fcontrol prompt-at reset-at control-at
     shift-at prompt0 reset0 control0 shift0 *0-at cupto new-prompt spawn splitter continuation?
     parameterize\\* call-with-exception-handler generator in-generator`,
  ],
  [
    "only Guile has it: use a .scm file",
    `call-with-prompt abort-to-prompt make-prompt-tag default-prompt-tag shift\\* reset\\* make-fluid
     with-fluids with-fluids\\* catch throw raise-exception with-throw-handler`,
  ],
  [
    "macros are written with `syntax-rules`",
    `syntax-case* syntax syntax-parse* quasisyntax unsyntax* with-syntax* datum->syntax syntax->*
     syntax-e define-macro defmacro define-for-syntax begin-for-syntax *-macro-transformer
     identifier-syntax define-syntax-parameter syntax-parameterize define-simple-macro
     define-syntax-parse* define-syntaxes define-match-expander`,
  ],
  [
    "numbers are exact integers",
    `sqrt exp log sin cos tan asin acos atan pi exact->inexact inexact inexact? numerator denominator
     rationalize real->* make-rectangular make-polar nan? finite? infinite? ~r fl+ fl- fl\\* fl/`,
  ],
  [
    "use `raise` with `guard`, `with-handlers` or `with-exception-handler`",
    "condition make-condition*",
  ],
  [
    "a hash table's entries cannot be listed: use an association list",
    "hash->list hash-keys hash-values hash-map* hash-for-each hash-fold in-hash*",
  ],
  [
    "use an association list, or `hash-ref` and `hash-set!`",
    "hash-table-* hashtable-* dict-* set set-add* set-member? mutable-set list->set",
  ],
  ["strings are immutable", "string-set! string-fill! string-copy!"],
  ["Racket's pairs are immutable: use `mcons`, or a .scm file", "set-car! set-cdr! append!"],
  [
    "a program only writes to its standard output, and does the same on every run",
    `read read-* peek-* open-* close-* with-output-to-* with-input-from-* call-with-*-file
     call-with-*-string call-with-port get-output-string current-*-port eof eof-object* eprintf
     load include eval interaction-environment random random-* shuffle time runtime current-*seconds
     current-time current-jiffy get-internal-* command-line getenv system sleep thread thread-*
     make-channel make-semaphore sync collect-garbage`,
  ],
  ["it belongs at the top level of a file", "require import use-modules provide module+"],
  // The first line is from other Schemes, and the others from libraries that no header loads here.
  [
    undefined,
    `library define-library define-record define-structure define-type type-case define-datatype pp
     define-class define-method define-generic and-let\\* cut cute call/1cc within-continuation for/*
     for\\*/* stream stream-* empty-stream pretty-print check-equal? check-expect test-equal`,
  ],
];

let patterns: readonly RegExp[] | undefined;

function patternOf(names: string): RegExp {
  const escaped = names.replace(/[?+]/g, "\\$&").replace(/(?<!\\)\*/g, ".*");
  return new RegExp(`^(?:${escaped.split(/\s+/).join("|")})$`);
}

const standard: Partial<Record<Dialect, ReadonlySet<string>>> = {};

/** Whether the real implementation binds a name. `record-names.mjs`, beside the tests, asks it. */
const isStandard = (name: string, dialect: Dialect): boolean =>
  (standard[dialect] ??= new Set(standardNames[dialect].split(" "))).has(name);

export function refuseIfUnsupported(identifier: Identifier, dialect: Dialect): void {
  patterns ??= lacking.map(([, names]) => patternOf(names));
  const { name } = identifier;
  if (["else", "=>", "_", "..."].includes(name))
    reject(identifier, `\`${name}\` is not allowed here`);
  const reason = name.length < 50 && lacking[patterns.findIndex((pattern) => pattern.test(name))];
  if (!reason && !isStandard(name, dialect)) return;
  reject(identifier, `\`${name}\` is not supported`, reason ? reason[0] : undefined);
}
