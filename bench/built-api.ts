// The API as `npm run bench` has just built it. The readers' sources need the bundler.
import { pathToFileURL } from "node:url";
import type * as Api from "../packages/harness/src/api/index.ts";
import { inRepository } from "./measure.ts";

export const { parse, run } = (await import(
  pathToFileURL(inRepository("dist/index.mjs")).href
)) as typeof Api;
