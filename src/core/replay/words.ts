/** Joins the parts that are there. */
export const words = (...parts: (string | false | 0 | null | undefined)[]): string =>
  parts.filter(Boolean).join(" ");
