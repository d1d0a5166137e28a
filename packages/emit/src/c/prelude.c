#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static jmp_buf stopped;

static void stop(const char *why) {
  printf("\n%s\n", why);
  longjmp(stopped, 1);
}
