/** One group of measurements. The first row of its table is the heading. */
export interface Section {
  readonly title: string;
  readonly table: readonly (readonly string[])[];
}

export const figure = (value: number): string =>
  value.toLocaleString(
    "en",
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

export const times = (ratio: number): string => `${figure(ratio)}×`;

export const memory = (mebibytes: number): string => `${Math.round(mebibytes)} MiB`;
