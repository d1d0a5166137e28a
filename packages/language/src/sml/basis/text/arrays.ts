export const vector = `
type vector
`;
export const array = `
type array
`;
