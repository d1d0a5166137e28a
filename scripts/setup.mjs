// Installs the dependencies when they are missing or stale. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const textOf = (path) => {
  const file = new URL(path, root);
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
};

if (textOf("pnpm-lock.yaml") !== textOf("node_modules/.pnpm/lock.yaml")) {
  const install = "npx --yes pnpm@10.34.10 install --frozen-lockfile --ignore-scripts";
  // Progress goes to standard error, so that standard output holds only the command's own.
  const { status } = spawnSync(install, {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, CI: "true", NODE_ENV: "development" },
  });
  process.exitCode = status ?? 1;
}
