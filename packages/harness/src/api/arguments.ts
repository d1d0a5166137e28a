// The API may be called from plain JavaScript, where a wrong argument would otherwise pass for a
// program on which the engines crash. Options that a function does not know are ignored.
import { blockLevels } from "@concord/block";
import { allFeatures, operators, subterms, type Term } from "@concord/core";
import * as v from "valibot";
import { allEngines } from "../engines.ts";
import { languages } from "../program.ts";

function described(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

const mustBe =
  (what: string) =>
  ({ input }: v.BaseIssue<unknown>): string =>
    `must be ${what}, not ${described(input)}`;

const that = (test: (value: unknown) => boolean, what: string): v.GenericSchema =>
  v.custom(test, mustBe(what));

const oneOf = (choices: readonly string[]): v.GenericSchema =>
  v.picklist(choices, mustBe(`one of ${choices.join(", ")}`));

const from = (least: number): v.GenericSchema =>
  that((n) => typeof n === "number" && n >= least, `a number, at least ${least}`);

const aFunction = that((value) => typeof value === "function", "a function");

const options = (fields: Record<string, v.GenericSchema>): v.GenericSchema => {
  const entries = Object.entries(fields).map(([key, field]) => [key, v.nullish(field)] as const);
  const example = `an object such as { ${Object.keys(fields).join(", ")} }`;
  return v.optional(
    v.pipe(
      that((value) => !Array.isArray(value), example),
      v.object(Object.fromEntries(entries), mustBe(example)),
    ),
  );
};

/** Whether every node has a known kind, and all its subterms. */
function isTerm(root: unknown): boolean {
  const pending = new Set([root as Term]);
  try {
    for (const term of pending) {
      if (!Object.hasOwn(operators, term.kind)) return false;
      for (const subterm of subterms(term)) pending.add(subterm);
    }
    return true;
  } catch {
    return false;
  }
}

function subjectFault(subject: unknown): string | undefined {
  if (typeof subject === "string") return undefined;
  const fields = Object(subject) as Record<string, unknown>;
  if (fields._tag === "Right") return "is the Either that `parse` gave: pass its `right`";
  if (fields._tag === "Left") {
    const { line, column, message } = Object(fields.left) as Record<string, string>;
    return `is the Either of a \`parse\` that failed (${line}:${column}: ${message}): test it with \`isLeft\` first`;
  }
  if (!("language" in fields || "kind" in fields)) {
    return `must be source text, a Program from \`parse\` or a Term, not ${described(subject)}`;
  }
  const { language = "sml", term = subject } = fields;
  const whole =
    language === "block" || language === "funcons"
      ? fields[language] !== undefined
      : v.is(oneOf(languages), language) && isTerm(term);
  return whole
    ? undefined
    : "is not a whole Program or Term: make it with `parse`, or see those types";
}

const subject = v.custom(
  (value) => subjectFault(value) === undefined,
  ({ input }) => subjectFault(input)!,
);

const engine = v.lazy((value) =>
  typeof value === "string"
    ? oneOf(allEngines.map(({ name }) => name))
    : that(
        (own) => v.is(v.object({ run: aFunction }), own),
        "an engine's name, or an object with `name` and `run`",
      ),
);

const source = v.string(mustBe("the text of a program"));
const language = oneOf(languages);
const continuations = oneOf(["cont", "void", "poly"]);
const fuel = from(0);
const valueRestriction = v.boolean(mustBe("true or false"));
const features = v.array(oneOf(allFeatures), mustBe("an array of features"));
const terms = { options: options({ features, size: from(0) }) };

const theorem = v.object(
  {
    expected: oneOf(["holds", "refuted"]),
    cases: that(
      (cases) => v.is(v.object({ generate: aFunction }), cases),
      "a fast-check Arbitrary",
    ),
    count: v.nullish(from(0)),
    test: aFunction,
    show: aFunction,
  },
  (issue) => (issue.path ? "is missing" : mustBe("a Theorem")(issue)),
);

const parameters = {
  parse: { source, options: options({ language, continuations }) },
  infer: { source, options: options({ continuations, valueRestriction }) },
  print: { subject },
  run: { subject, options: options({ engine, fuel, language }) },
  check: {
    subject,
    options: options({ engines: v.array(engine, mustBe("an array of engines")), fuel, language }),
  },
  typedTerms: terms,
  untypedTerms: terms,
  blockPrograms: { level: v.optional(oneOf(blockLevels)) },
  checkTheorem: {
    theorem,
    options: options({ seed: v.number(mustBe("a number")), count: from(0) }),
  },
};

/** Throws a `RangeError` for an unknown name, and a `TypeError` for any other wrong argument. */
export function guarded<Export extends (...given: never[]) => unknown>(
  name: keyof typeof parameters,
  unguarded: Export,
): Export {
  return ((...all: never[]) => {
    // As in `sources.map(parse)`, which also passes an index and the array.
    const given = Array.isArray(all[2]) ? all.slice(0, 1) : all;
    Object.entries<v.GenericSchema>(parameters[name]).forEach(([parameter, schema], at) => {
      const [issue] = v.safeParse(schema, given[at], { abortEarly: true }).issues ?? [];
      if (!issue) return;
      const place = [parameter, ...(issue.path ?? []).map(({ key }) => String(key))].join(".");
      const Fault = issue.type === "picklist" ? RangeError : TypeError;
      throw new Fault(`${name}: \`${place}\` ${issue.message}`);
    });
    return unguarded(...given);
  }) as Export;
}
