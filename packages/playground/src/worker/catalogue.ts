// What the page offers a choice of.
import { allEngines, defaultEngines, msosNamed } from "@concord/harness";
import { isRight } from "fp-ts/lib/Either.js";

export interface Catalogue {
  readonly descriptions: Readonly<Record<string, string>>;
  readonly variants: readonly string[];
  /** Whole rule files to start editing from. The first is the standard one. */
  readonly ruleSets: readonly { readonly name: string; readonly text: string }[];
}

/** Fokkinga's weaker definitions are not switched on: they run whenever they admit the program. */
const isVariant = (name: string): boolean =>
  !defaultEngines.some((engine) => engine.name === name) &&
  (!name.startsWith("escape-") || name === "escape-printed");

export function catalogue(ruleFiles: typeof EXAMPLE_FILES): Catalogue {
  const names = allEngines.map(({ name }) => name);
  const extended = ruleFiles.map(({ path, text }) => msosNamed("msos")!.extend(text, path));
  const ruleSets = [
    ...names.flatMap((name) =>
      ["msos-literal", "msos-plain"].includes(name) ? [] : (msosNamed(name) ?? []),
    ),
    ...extended.filter(isRight).map(({ right }) => right),
  ];
  return {
    descriptions: Object.fromEntries(allEngines.map((each) => [each.name, each.description])),
    variants: names.filter(isVariant),
    ruleSets: ruleSets.map((engine) => ({ name: engine.name, text: engine.rulesText() })),
  };
}
