import { blockTranslationBugs } from "./seeded/block-translations.ts";
import { cpsBugs } from "./seeded/cps.ts";
import { denotationalBugs } from "./seeded/denotational.ts";
import { escapeBugs } from "./seeded/escape.ts";
import { machineBugs } from "./seeded/machine.ts";
import { msosBugs } from "./seeded/msos.ts";
import { typeBugs } from "./seeded/types.ts";
import type { Bug } from "./bug.ts";

export const bugs: readonly Bug[] = [
  ...msosBugs,
  ...denotationalBugs,
  ...cpsBugs,
  ...machineBugs,
  ...escapeBugs,
  ...blockTranslationBugs,
  ...typeBugs,
];

export const isTypeBug = (bug: Bug): boolean => typeBugs.includes(bug);
