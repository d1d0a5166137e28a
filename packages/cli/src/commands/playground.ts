import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError, Option } from "commander";
import { BadInput } from "../bad-input.ts";
import { withExamples } from "../options.ts";
import { complain, flush, writeLine } from "../terminal.ts";

/** The page's files by name. Nothing else is ever served. */
type Site = ReadonlyMap<string, Buffer>;

const host = "127.0.0.1";

const mediaTypes: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export function register(program: Command): void {
  const command = program
    .command("playground")
    .description("edit, compare and step through programs in a browser")
    .option("--port <number>", `the port on ${host}; 0 is any free one`, portNumber, 8034)
    .addOption(
      new Option("--out <folder>", "write the page's static files, and do not serve").conflicts(
        "port",
      ),
    );
  withExamples(command, "concord playground", "concord playground --out public/concord").action(
    ({ port, out }: { readonly port: number; readonly out?: string }) =>
      out === undefined ? serve(readSite(), port) : copy(readSite(), out),
  );
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Expected a number from 0 to 65535.");
}

function readSite(): Site {
  const folder = fileURLToPath(new URL("playground", import.meta.url));
  if (!existsSync(folder)) throw new BadInput("the playground is not built; run `npm run build`");
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

function copy(site: Site, folder: string): void {
  const index = join(folder, "index.html");
  try {
    if (existsSync(index) && !readFileSync(index, "utf8").includes("<title>Concord playground<"))
      throw new Error("it holds the index.html of another site; choose another folder");
    mkdirSync(folder, { recursive: true });
    for (const [name, contents] of site) writeFileSync(join(folder, name), contents);
  } catch (error) {
    throw new BadInput(`cannot write the playground here: ${(error as Error).message}`, folder);
  }
  writeLine(`Wrote ${site.size} files. Open ${index}, or put the folder on any static host.`);
}

async function serve(site: Site, port: number): Promise<void> {
  const server = createServer((request, response) => respond(site, request, response));
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const fault = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${message})`;
    throw new BadInput(`port ${port} ${fault}; choose another with --port, or any with --port 0`);
  }
  writeLine(`http://${host}:${(server.address() as AddressInfo).port}/`);
  flush();
  if (process.stderr.isTTY) complain("Open this address in a browser. Ctrl-C stops the server.");
}

function respond(site: Site, { method, url = "/" }: IncomingMessage, to: ServerResponse): void {
  const name = url.replace(/\?.*/, "").slice(1) || "index.html";
  const contents = site.get(name);
  if (method !== "GET" && method !== "HEAD") to.writeHead(405, { allow: "GET, HEAD" }).end();
  else if (contents === undefined) to.writeHead(404).end("Not found\n");
  else {
    const type = mediaTypes[extname(name)] ?? "text/plain; charset=utf-8";
    to.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(contents);
  }
}
