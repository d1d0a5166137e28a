// Keeps the session and the address bar in step.
import { isRight } from "fp-ts/lib/Either.js";
import { useEffect, useRef, useState } from "preact/hooks";
import { firstSession } from "./gallery.ts";
import { fragmentOf, readFragment } from "./link.ts";
import type { Session } from "./session.ts";

export interface Opened {
  readonly session: Session;
  /** Why the address could not be opened. It stays in the address bar until the next change. */
  readonly fault?: string;
}

export interface SessionControls extends Opened {
  /** Changes the session in place. */
  readonly edit: (change: Partial<Session>) => void;
  /** Replaces someone's work, so it leaves the old session behind the browser's Back button. */
  readonly open: (change: Partial<Session>) => void;
}

/** Browsers refuse a page that rewrites its history on every key. */
const settleMilliseconds = 300;

export async function openAddress(fallback = firstSession): Promise<Opened> {
  if (location.hash === "") return { session: firstSession };
  const read = await readFragment(location.hash);
  return isRight(read) ? { session: read.right } : { session: fallback, fault: read.left };
}

export function useSession(opened: Opened): SessionControls {
  const [shown, show] = useState(opened);
  const latest = useRef(opened.session);
  const timer = useRef<number | undefined>(undefined);
  const writes = useRef(Promise.resolve());

  function adopt(next: Opened): void {
    clearTimeout(timer.current);
    latest.current = next.session;
    show(next);
  }

  function record(how: "pushState" | "replaceState"): void {
    const fragment = fragmentOf(latest.current);
    writes.current = writes.current
      .then(async () => history[how](null, "", await fragment))
      // If the browser refuses one address, the next must still be tried.
      .catch(() => {});
  }

  useEffect(() => {
    const follow = (): void => {
      clearTimeout(timer.current);
      void openAddress(latest.current).then(adopt);
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  return {
    ...shown,
    edit(change) {
      adopt({ session: { ...latest.current, ...change } });
      timer.current = window.setTimeout(() => record("replaceState"), settleMilliseconds);
    },
    open(change) {
      record("replaceState");
      adopt({ session: { ...latest.current, ...change } });
      record("pushState");
    },
  };
}
