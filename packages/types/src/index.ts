export { type InferOptions, inferSml, type ProgramTypes } from "./infer.ts";
