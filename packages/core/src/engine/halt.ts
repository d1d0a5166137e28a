/** Ends a run at once. No handler in the program can see it: `execute` turns it into an outcome. */
abstract class Halt extends Error {}

/** An ill-typed operation. */
export class Wrong extends Halt {}

/** The fuel has run out, or a value or the output has passed one of the `limits`. */
export class LimitReached extends Halt {}

/** The primitive `exit`. The run has the value unit, and no handler or `after` runs. */
export class Exit extends Halt {
  constructor(readonly status: number) {
    super(`exit with status ${status}`);
  }
}
