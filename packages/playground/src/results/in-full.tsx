import type { VNode } from "preact";
import type { Parting, Row } from "../worker/check.ts";
import { Ending } from "./ending.tsx";
import { inline } from "./result-table.tsx";

interface Props {
  readonly rows: readonly Row[];
  readonly parting: Parting | undefined;
}

/** The answers that are too long for the table, each once, and where they first differ. */
export function InFull({ rows, parting }: Props): VNode | null {
  const answers = new Map<string, Row[]>();
  let anyIsLong = false;
  const dissentersFirst = rows.toSorted(
    (a, b) => Number(b.dissents ?? 0) - Number(a.dissents ?? 0),
  );
  for (const row of dissentersFirst) {
    if (!row.result || row.result.status === "unsupported") continue;
    const { status, value, message, output } = row.result;
    const ending = value ?? message ?? "";
    anyIsLong ||= ending.length > 24 || output.length > 12;
    const key = JSON.stringify([status, ending, output]);
    answers.set(key, [...(answers.get(key) ?? []), row]);
  }
  if (!anyIsLong) return null;
  return (
    <dl class="in-full" tabIndex={0}>
      {parting?.sides.map(({ engine, rest }) => (
        <>
          <dt>
            First difference in the {parting.part}, on {engine}
          </dt>
          <dd>
            {inline(parting.common)}
            <mark>{inline(rest) || "(ends here)"}</mark>
          </dd>
        </>
      ))}
      {[...answers.values()].map((group) => (
        <>
          <dt>
            {group.length === rows.length
              ? "Every engine"
              : group.map(({ engine }) => engine).join(", ")}
            {group[0]!.isCut && " (only the start)"}
          </dt>
          <dd>
            <samp>{group[0]!.result!.output}</samp>
            <Ending result={group[0]!.result!} />
          </dd>
        </>
      ))}
    </dl>
  );
}
