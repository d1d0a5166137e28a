export const grouped = (count: number): string => count.toLocaleString("en");

/** `1 step`, `1,024 steps`. */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
