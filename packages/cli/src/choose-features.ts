// Which features generated terms may use, given what has to run them.
import { type Target, targets } from "@concord/harness";
import { allFeatures, type Feature, sharedFeatures } from "@concord/harness/search";
import { BadInput } from "./bad-input.ts";

/** An engine, or the language of another implementation. */
export interface Capable {
  readonly name: string;
  readonly features: readonly Feature[];
}

export const capableTarget = (target: Target): Capable => ({
  name: targets[target].title,
  features: targets[target].features,
});

/** Refuses a `--features` that one of `users` cannot meet. */
export function checkFeatures(
  asked: readonly Feature[] | undefined,
  users: readonly Capable[],
): void {
  for (const { name, features } of users) {
    const lacking = asked?.filter((feature) => !features.includes(feature)) ?? [];
    if (lacking.length === 0) continue;
    const shared = sharedFeatures(allFeatures, users).join(",") || "none";
    throw new BadInput(`${name} lacks ${lacking.join(", ")}; --features can be at most ${shared}`);
  }
}

/** Those of `--features`, or else all that `users` share. */
export function chooseFeatures(
  asked: readonly Feature[] | undefined,
  users: readonly Capable[],
): Feature[] {
  checkFeatures(asked, users);
  return sharedFeatures(asked ?? allFeatures, users);
}

/** Names those that are there or those that are not, whichever is shorter. */
export function describeFeatures(features: readonly Feature[]): string {
  const others = allFeatures.filter((feature) => !features.includes(feature));
  if (others.length === 0) return "all";
  return others.length < features.length
    ? `all but ${others.join(", ")}`
    : features.join(", ") || "none";
}
