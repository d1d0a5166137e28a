// PENDING: replaced by the Scheme front end.
const pending = (..._arguments: unknown[]): never => {
  throw new Error("the Scheme front end is not written yet");
};
export { pending as readScheme, pending as showSchemeValue };
