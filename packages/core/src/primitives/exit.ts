import { Exit } from "../engine/halt.ts";
import { definePrimitives, expected } from "./primitive.ts";

export const exitPrimitives = definePrimitives({
  /** Ends the run at once, in any context. A status of 0 is success. */
  exit: (status) => {
    if (typeof status !== "number") return expected("a small integer", status);
    throw new Exit(status);
  },
});
