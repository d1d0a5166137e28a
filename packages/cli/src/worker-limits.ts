/**
 * For every thread that runs engines, so that a plug-in has the same stack under each command.
 * Runs make much short-lived garbage, and endless ones must not take all the memory.
 */
export const workerLimits = {
  stackSizeMb: 4,
  maxYoungGenerationSizeMb: 48,
  maxOldGenerationSizeMb: 1024,
};
