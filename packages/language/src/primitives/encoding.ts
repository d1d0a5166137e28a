export const encodingPrimitives = {};
