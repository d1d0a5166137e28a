import type { VNode } from "preact";
import { grouped } from "../counted.ts";
import type { Row } from "../worker/check.ts";
import { Ending } from "./ending.tsx";

interface Props {
  readonly rows: readonly Row[];
  readonly descriptions: Readonly<Record<string, string>>;
}

/** Output on one line. */
export const inline = (output: string): string => output.slice(0, 200).replaceAll("\n", "⏎");

export const ResultTable = ({ rows, descriptions }: Props): VNode => (
  <table class="result-table">
    <thead>
      <tr>
        <th>Engine</th>
        <th>Result</th>
        <th>Output</th>
        <th>Steps</th>
      </tr>
    </thead>
    <tbody>
      {rows.map(({ engine, result, dissents }) => (
        <tr key={engine} class={dissents ? "dissents" : ""}>
          <th scope="row" title={descriptions[engine]}>
            {engine}
            {result?.via && <small title="The program was translated"> via {result.via}</small>}
            {dissents && <small class="differs"> differs</small>}
          </th>
          <td title={result?.value ?? result?.message}>
            {result ? <Ending result={result} /> : <span class="quiet">…</span>}
          </td>
          <td>
            <code>{result && inline(result.output)}</code>
          </td>
          <td>{result && grouped(result.steps)}</td>
        </tr>
      ))}
    </tbody>
  </table>
);
