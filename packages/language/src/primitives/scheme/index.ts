export const schemePrimitives = {};
