import { controlTheorems } from "./control.ts";
import { dubaHarperTheorems } from "./duba-harper.ts";
import { fokkingaTheorems } from "./fokkinga/theorems.ts";
import { inferenceTheorems } from "./inference.ts";
import { msosTheorems } from "./msos.ts";
import type { Amendment, Theorem } from "./theorem.ts";
import { valueRestrictionTheorems } from "./value-restriction.ts";

/** Every built-in claim. They are built on demand, so that other commands pay nothing for them. */
export const theorems = (amend: Amendment = (variant) => variant): Theorem[] => [
  ...dubaHarperTheorems(),
  ...inferenceTheorems(),
  ...msosTheorems(amend),
  ...controlTheorems(amend),
  ...valueRestrictionTheorems(),
  ...fokkingaTheorems(),
];
