/** Duba and Harper's three ways to type a continuation: section 2's `cont`, `void` and `poly`. */
export type Discipline = "cont" | "void" | "poly";
