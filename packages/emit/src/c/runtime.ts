// The functions that a printed program may need. None of their names ends in `_` and a number, as
// the program's own names do.
import { beyondTarget } from "../endings.ts";

export const prelude = `#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static jmp_buf stopped;

static void stop(const char *why) {
  printf("\\n%s\\n", why);
  longjmp(stopped, 1);
}
`;

const beyond = `stop("${beyondTarget}")`;

const checked = (name: string, builtin: string): string =>
  `static long long ${name}(long long a, long long b) {
  long long result;
  if (__builtin_${builtin}_overflow(a, b, &result)) ${beyond};
  return result;
}`;

/** Each comes after those that it calls. */
const definitions = {
  add: checked("add", "add"),
  subtract: checked("subtract", "sub"),
  multiply: checked("multiply", "mul"),
  negate: "static long long negate(long long a) { return subtract(0, a); }",
  magnitude: "static long long magnitude(long long a) { return a < 0 ? negate(a) : a; }",
  rem: `static long long rem(long long a, long long b) {
  if (b == 0) stop("wrong: division by zero");
  return b == -1 ? 0 : a % b;
}`,
  quot: `static long long quot(long long a, long long b) {
  return b == -1 ? negate(a) : (a - rem(a, b)) / b;
}`,
  rounds_down: `static _Bool rounds_down(long long a, long long b) {
  return rem(a, b) != 0 && (a < 0) != (b < 0);
}`,
  divide: `static long long divide(long long a, long long b) {
  return quot(a, b) - rounds_down(a, b);
}`,
  modulo: `static long long modulo(long long a, long long b) {
  return rem(a, b) + (rounds_down(a, b) ? b : 0);
}`,
  allocate: `static char *allocate(size_t size) {
  char *text = malloc(size);
  if (!text) ${beyond};
  return text;
}`,
  concat: `static const char *concat(const char *a, const char *b) {
  return strcat(strcpy(allocate(strlen(a) + strlen(b) + 1), a), b);
}`,
  show_integer: `static const char *show_integer(long long n) {
  char *text = allocate(24);
  sprintf(text, "%lld", n);
  if (n < 0) text[0] = '~';
  return text;
}`,
  show_boolean: `static const char *show_boolean(_Bool b) { return b ? "true" : "false"; }`,
};

export type Helper = keyof typeof definitions;

/** The definitions of these helpers, and of those that they call. */
export function runtimeFor(used: ReadonlySet<Helper>): string[] {
  const needed: string[] = [];
  for (const [name, text] of Object.entries(definitions).reverse()) {
    const called = used.has(name as Helper) || needed.some((each) => each.includes(`${name}(`));
    if (called) needed.unshift(`${text}\n`);
  }
  return needed;
}
