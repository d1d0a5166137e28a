import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const textOf = (path) =>
  existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;

/** Installs the dependencies when they are missing or stale. It needs only Node and npm. */
export function install() {
  if (textOf("pnpm-lock.yaml") === textOf("node_modules/.pnpm/lock.yaml")) return;
  const command = "npx --yes pnpm@10.34.10 install --frozen-lockfile --ignore-scripts";
  // Progress goes to standard error, so that standard output holds only the command's own.
  const { status } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, CI: "true", NODE_ENV: "development" },
  });
  if (status !== 0) process.exit(status ?? 1);
}
