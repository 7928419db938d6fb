import type { SourceText } from "../source-text.ts";

/** Comments of C and the shell, and the arrows that people point with. */
const COMMENT = /\/\*[^]{0,400}?\*\/|(?<![^\s,;{[(])(?:\/\/|#|<-+ ).*/g;

/** A text column can hold what starts a comment, and is mostly dots. */
const isTextColumnEnd = (comment: string) => /^\S*\.\S*\s*$/.test(comment) && comment.length <= 34;

/** Blanks out comments. Every other character keeps its index. */
export const withoutComments = (source: SourceText): SourceText =>
  source.replace(COMMENT, (comment) =>
    isTextColumnEnd(comment) && !comment.includes(" ") ? comment : comment.replace(/./g, " "),
  );
