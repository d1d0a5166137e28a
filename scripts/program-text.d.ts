// The files that program-text.mjs inlines.

declare module "*.scm" {
  const text: string;
  export default text;
}

declare module "*.sml" {
  const text: string;
  export default text;
}

declare module "*.c" {
  const text: string;
  export default text;
}
