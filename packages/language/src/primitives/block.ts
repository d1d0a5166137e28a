export const blockPrimitives = {};
