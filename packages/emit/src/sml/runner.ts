import { showValue, unit } from "@concord/core";
import type { Names } from "@concord/core/notation";
import type { ControlUsed } from "../control-used.ts";
import { beyondTarget, endings } from "../endings.ts";
import type { Typing } from "../typing/reconstruct.ts";
import type { Type } from "../typing/type.ts";
import { settled } from "./datatypes.ts";
import type { ShowFunctions } from "./show-functions.ts";

/** Declares the function that runs a standalone program's `main`, and prints how it ended. */
export function runner(
  { result, answer }: Typing,
  used: ControlUsed,
  show: ShowFunctions,
  names: Names,
  showsUnit: boolean,
): string {
  const [run, main, v, e, Done] = ["run", "main", "v", "e", "Done"].map(names.fresh);
  const line = (prefix: string, text: string): string => `${showValue(prefix)} ^ ${text} ^ "\\n"`;
  const ending = (type: Type, value: string): string =>
    !showsUnit && settled(type).head === unit.tag
      ? `(${value}; "")`
      : line(endings.value, `${show.of(type)} (${value})`);
  const uncaught = `\n         handle ${e} => ${line(endings.exception, `General.exnName ${e}`)}`;
  const success = showValue(showsUnit ? `${endings.value}()\n` : "");
  const exiting = (text: string): string =>
    used.exit ? `exiting' ${success} (fn () => ${text})` : text;
  const printing = (text: string): string =>
    `fun ${run} ${main} =\n  print (${exiting(text + (used.exceptions ? uncaught : ""))})`;

  if (!used.delimited) return printing(ending(result, `${main} ()`));
  if (show.isSame(result, answer)) return printing(ending(result, `prompt ${main}`));
  // The program's own delimiter gives either its result or an answer. A result can leave by an
  // exception only from the outermost place: anywhere else it would be taken for an answer.
  const leave = names.fresh("leave");
  const delimited = ending(answer, `prompt (fn () => ${leave} (${main} ()))`);
  return `exception ${Done} of string
fun ${leave} ${v} =
  if List.length (!frames') = 1
  then raise ${Done} (${ending(result, v!)})
  else (print "\\n${beyondTarget}: a second answer type\\n"; raise ${Done} "")
${printing(`(${delimited} handle ${Done} ${v} => ${v})`)}`;
}
