// The programs under examples/, each with the settings that show its point.
import { languageNamed } from "@concord/harness";
import type { Session } from "./session.ts";

export interface Example {
  readonly path: string;
  readonly name: string;
  readonly group: string;
  readonly settings: Omit<Session, "rules">;
}

/** By folder. Any other folder follows these, under its own name. */
const groups = new Map([
  ["papers", "From the papers"],
  ["rule34", "Rule 34"],
  ["sml", "Standard ML"],
  ["types", "Types"],
  ["scheme", "Scheme"],
  ["racket", "Racket"],
  ["block", "Block language"],
  ["funcons", "Funcons"],
]);

/** The variant that an example, or a folder of them, is to be compared with. */
const rivals = new Map([
  ["rule34", "msos-rule34"],
  ["block/section-8.blk", "escape-printed"],
  ["funcons", "msos-plain"],
  ["funcons/capture-in-closure.fct", "msos-naive"],
]);

function exampleOf(path: string, text: string): Example[] {
  const [, folder = "", name = "", extension = ""] = /^([^/]+)\/(.+)\.(\w+)$/.exec(path) ?? [];
  const language = languageNamed(extension);
  if (language === undefined) return [];
  const continuations = (["void", "poly"] as const).find((each) => path.includes(`/${each}/`));
  const variant = rivals.get(path) ?? rivals.get(folder);
  const settings: Example["settings"] = {
    text,
    language,
    continuations: continuations ?? "cont",
    valueRestriction: true,
    variants: variant ? [variant] : [],
  };
  return [{ path, name, group: groups.get(folder) ?? folder, settings }];
}

export const examples = EXAMPLE_FILES.flatMap(({ path, text }) => exampleOf(path, text));

export const exampleGroups = [...new Set([...groups.values(), ...examples.map((e) => e.group)])]
  .map((group) => ({ group, members: examples.filter((example) => example.group === group) }))
  .filter(({ members }) => members.length > 0);

export const firstSession: Session = {
  ...examples.find(({ path }) => path === "papers/resume-twice.sml")!.settings,
  rules: null,
};

export const ruleFiles = EXAMPLE_FILES.filter(({ path }) => path.endsWith(".rules"));
