// Kept apart from the rest, so that a command pays for that only when `--against` is given.
import { type Command, InvalidArgumentError } from "commander";

function seconds(text: string): number {
  const number = /^\d*\.?\d+s?$/.test(text) ? parseFloat(text) : 0;
  if (number > 0) return number;
  throw new InvalidArgumentError("Expected a number of seconds, above 0.");
}

/** `--against`, and those of `--lang` and `--timeout` that the command does not have yet. */
export function withAgainst(command: Command): Command {
  const lacks = (flag: string): boolean => command.options.every(({ long }) => long !== flag);
  command.option(
    "--against <implementation>",
    "also compare with racket, guile, smlnj, gcc, or a command such as 'my-scheme {}' with --lang",
  );
  if (lacks("--lang"))
    command.option("--lang <language>", "what that command takes: sml, scheme, racket, guile or c");
  if (lacks("--timeout"))
    command.option("--timeout <seconds>", "how long --against may take for one program", seconds);
  return command;
}
