/** A program for another implementation. It prints its own output, and then how it ended. */
export interface Standalone {
  /** Lines that a file has once, at its start, however many programs it holds. */
  readonly header: readonly string[];
  readonly body: string;
  /** The term alone, with none of the definitions around it. */
  readonly expression: string;
}

export const standaloneText = ({ header, body }: Standalone): string =>
  [...header, body, ""].join("\n");
