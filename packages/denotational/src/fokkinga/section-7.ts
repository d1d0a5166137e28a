// Section 7, escapes from any block. Every continuation yields the terminal state of the
// surrounding procedure body.
import type { SealedProc } from "./declarations.ts";
import type { Definition } from "./section-4.ts";
import { openBlock, section6 } from "./section-6.ts";

export const section7: Definition<SealedProc> = { ...section6, block: openBlock };
