import { Exit } from "../engine/halt.ts";
import { isInteger } from "../value/value.ts";
import { definePrimitives, expected } from "./primitive.ts";

export const exitPrimitives = definePrimitives({
  /** Ends the run at once, in any context. As a process's, the status counts modulo 256. */
  exit: (status) => {
    if (!isInteger(status)) return expected("an integer", status);
    throw new Exit(Number(BigInt.asUintN(8, BigInt(status))));
  },
});
