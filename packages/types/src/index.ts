export { type InferOptions, inferSml, inferTerm, type ProgramTypes } from "./infer.ts";
