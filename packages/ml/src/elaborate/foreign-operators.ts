const spellings = new Map([
  ["==", "="],
  ["!=", "<>"],
  ["/=", "<>"],
  ["&&", "andalso"],
  ["||", "orelse"],
  ["%", "mod"],
]);

/** A hint for an unbound operator that another language has, or that is two run together. */
export function foreignOperatorHint(name: string): string | undefined {
  if (spellings.has(name)) return `SML writes this \`${spellings.get(name)}\``;
  const [, infix, prefix] = /^([-+*^@=<>]|:=|::|<>|<=|>=)([~!#])$/.exec(name) ?? [];
  return infix && `put a space between \`${infix}\` and \`${prefix}\``;
}
