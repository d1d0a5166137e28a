// Names that Racket, Guile or R7RS has and Concord lacks. A program may define any of them for
// itself. Otherwise its first use is refused, so that it is not taken for a misspelling.
import { type Identifier, reject } from "../reader/syntax.ts";

/** Each reason, with the names that it covers. A `*` stands for any text, and `\*` for a star. */
const lacking: readonly (readonly [hint: string | undefined, names: string])[] = [
  [
    "a continuation here has no wind list and no dynamic bindings",
    `dynamic-wind unwind-protect parameterize* make-parameter fluid-let make-fluid with-fluids*
     with-continuation-mark continuation-mark* continuation-marks call-with-continuation-barrier`,
  ],
  [
    "there is one kind of delimiter, and it has no tag",
    `*prompt-tag* call-with-prompt abort-to-prompt call-with-continuation-prompt call/prompt
     abort-current-continuation abort/cc call-with-composable-continuation call/comp % fcontrol
     prompt-at reset-at control-at shift-at prompt0* reset0* control0* shift0* cupto new-prompt
     spawn splitter shift\\* reset\\* call-in-continuation call/1cc within-continuation continuation?`,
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
    "a handler runs after the context of the `raise` is gone",
    "raise-continuable call-with-exception-handler with-throw-handler",
  ],
  [
    "use `raise` with `guard` or `with-handlers`",
    "catch throw raise-exception condition make-condition*",
  ],
  [
    "use an association list",
    `hash hash-* hash? hasheq* hasheqv* hashq-* hashv-* hashtable-* make-hash* make-*-hash*
     make-weak-hash* for/hash* in-hash* dict-* set set-add* set-member? mutable-set list->set`,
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
  [
    undefined,
    `module module\\* library define-library cond-expand define\\* lambda\\* define-public
     define/contract define-class define-method define-generic class new send struct-copy
     define-record define-structure define-type type-case define-datatype and-let\\* cut cute
     with-handlers\\* set!-values lazy stream stream-* empty-stream generator in-generator
     for/* for\\*/* in-* sequence-* regexp* bytes* bytevector* make-bytevector bitwise-*
     arithmetic-shift ash logand logior curry curryr match-lambda\\* match-letrec keyword* pretty-print
     pp check-equal? check-expect test-equal raise-arguments-error
     raise-type-error assertion-violation exn:* string-split string-trim* string-index
     string-contains* string-prefix? string-suffix? string-replace string-pad* string-ci* char-ci*
     string-reverse string->vector vector->string vector-copy! assq-ref assv-ref assoc-ref assq-set!
     assoc-set! sort! delete! group-by permutations
     cartesian-product unfold* span span! break break! procedure-arity object-name alist-* lset*
     unzip* pair-fold* pair-for-each circular-list* dotted-list? proper-list? list= length+ map!
     filter! remove! append-map! sixth seventh eighth ninth tenth takef* dropf* splitf-* remf*
     combinations check-duplicates list-update list-prefix? index-where indexes-* inclusive-range
     conjoin disjoin thunk\\* xor nand nor implies match/* match-*-values struct\\* string-append\\*
     non-empty-string? *-foldcase digit-value complex? port? *-port? *-port-open? *utf8* write-*
     file-error? features`,
  ],
];

let patterns: readonly RegExp[] | undefined;

function patternOf(names: string): RegExp {
  const escaped = names.replace(/[?+]/g, "\\$&").replace(/(?<!\\)\*/g, ".*");
  return new RegExp(`^(?:${escaped.split(/\s+/).join("|")})$`);
}

export function refuseIfUnsupported(identifier: Identifier): void {
  patterns ??= lacking.map(([, names]) => patternOf(names));
  const { name } = identifier;
  const reason = name.length < 50 && lacking[patterns.findIndex((pattern) => pattern.test(name))];
  if (reason) reject(identifier, `\`${name}\` is not supported`, reason[0]);
}
