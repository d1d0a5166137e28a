// The functions that a printed program may need, after prelude.c. Each comes after those that it
// calls. None of their names ends in `_` and a number, as the program's own names do.

static long long add(long long a, long long b) {
  long long result;
  if (__builtin_add_overflow(a, b, &result)) stop("concord: beyond this target");
  return result;
}
static long long subtract(long long a, long long b) {
  long long result;
  if (__builtin_sub_overflow(a, b, &result)) stop("concord: beyond this target");
  return result;
}
static long long multiply(long long a, long long b) {
  long long result;
  if (__builtin_mul_overflow(a, b, &result)) stop("concord: beyond this target");
  return result;
}
static long long negate(long long a) { return subtract(0, a); }
static long long magnitude(long long a) { return a < 0 ? negate(a) : a; }
static long long rem(long long a, long long b) {
  if (b == 0) stop("wrong: division by zero");
  return b == -1 ? 0 : a % b;
}
static long long quot(long long a, long long b) {
  return b == -1 ? negate(a) : (a - rem(a, b)) / b;
}
static _Bool rounds_down(long long a, long long b) {
  return rem(a, b) != 0 && (a < 0) != (b < 0);
}
static long long divide(long long a, long long b) {
  return quot(a, b) - rounds_down(a, b);
}
static long long modulo(long long a, long long b) {
  return rem(a, b) + (rounds_down(a, b) ? b : 0);
}
static char *allocate(size_t size) {
  char *text = malloc(size);
  if (!text) stop("concord: beyond this target");
  return text;
}
static const char *concat(const char *a, const char *b) {
  return strcat(strcpy(allocate(strlen(a) + strlen(b) + 1), a), b);
}
static const char *show_integer(long long n) {
  char *text = allocate(24);
  sprintf(text, "%lld", n);
  if (n < 0) text[0] = '~';
  return text;
}
static const char *show_boolean(_Bool b) { return b ? "true" : "false"; }
