/** Marks text as a module of rules, and takes away the indentation that it has in the source. */
export const rules = ({ raw }: TemplateStringsArray): string =>
  raw.join("").replaceAll("\n  ", "\n").trim();
