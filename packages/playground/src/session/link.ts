// A session as the fragment of a URL: `#v1.`, then its JSON, deflated and in base64url. The checksum
// of the deflate format tells a damaged link from a different program.
import { type Either, left, right } from "fp-ts/lib/Either.js";
import * as v from "valibot";
import { type Session, sessionSchema } from "./session.ts";

const version = 1;

/** Bytes of JSON. A short link must not be able to fill the memory. */
const largest = 2 ** 25;

export async function fragmentOf(session: Session): Promise<string> {
  const json = new Blob([JSON.stringify(session)]).stream();
  const packed = await new Response(
    json.pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (b) => String.fromCharCode(b)).join(""));
  return `#v${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The session in a fragment, or else a sentence that says why there is none. */
export async function readFragment(fragment: string): Promise<Either<string, Session>> {
  const [, format, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(format) > version) return left("This link was made by a newer version of Concord.");
  const session = v.safeParse(sessionSchema, await unpack(payload).catch(() => undefined));
  return session.success ? right(session.output) : left("This link is damaged, or was cut short.");
}

async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > largest) throw new RangeError("the link holds too much");
      output.enqueue(chunk);
    },
  });
  const packed = new Blob([Uint8Array.from(binary, (each) => each.charCodeAt(0))]).stream();
  const json = packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded);
  return new Response(json).json();
}
