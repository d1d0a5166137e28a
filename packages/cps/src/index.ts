// PENDING: replaced by the transforms.
const pending = (..._arguments: unknown[]): never => {
  throw new Error("the CPS transforms are not written yet");
};
export const cps = { name: "cps", description: "", run: pending };
export const cpsPrinted = { name: "cps-printed", description: "", run: pending };
export { pending as coreToBlock, pending as decodeAnswer };
