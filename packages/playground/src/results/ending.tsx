import { outOfSteps, type Status } from "@concord/core";
import type { Result } from "@concord/harness";
import type { VNode } from "preact";

const badges: Readonly<Record<Exclude<Status, "value">, string>> = {
  exception: "uncaught",
  wrong: "wrong",
  "out-of-fuel": "out of fuel",
  unsupported: "unsupported",
  crash: "crash",
};

/** How a run ended. */
export function Ending({ result }: { readonly result: Result }): VNode {
  const { status, value, exitStatus, message } = result;
  if (exitStatus !== undefined) return <span class="ending">exit with status {exitStatus}</span>;
  return (
    <span class="ending">
      {status !== "value" && <span class={`badge ${status}`}>{badges[status]}</span>}
      {status !== "value" && " "}
      {value === undefined ? message !== outOfSteps && message : <code>{value}</code>}
    </span>
  );
}
