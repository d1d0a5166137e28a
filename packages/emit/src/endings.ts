/** After a standalone program's own output comes one of these, a value and a newline. */
export const endings = {
  value: "\n=> ",
  exception: "\nuncaught exception ",
  exit: "\nexit with status ",
};

/** A program prints this if its language cannot go on faithfully. The runtimes spell it out too. */
export const beyondTarget = "concord: beyond this target";
