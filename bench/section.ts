/** A figure, and the bound that it should meet. */
export type Target = { readonly what: string; readonly ratio: number } & (
  { readonly atMost: number } | { readonly atLeast: number }
);

/** One group of measurements. The first row of its table is the heading. */
export interface Section {
  readonly title: string;
  readonly table: readonly (readonly string[])[];
  readonly targets: readonly Target[];
}

export const figure = (value: number): string =>
  value.toLocaleString(
    "en",
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

export const times = (ratio: number): string => `${figure(ratio)}×`;

export const memory = (mebibytes: number): string => `${Math.round(mebibytes)} MiB`;
