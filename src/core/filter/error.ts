export interface Span {
  start: number;
  end: number;
}

/** A filter that cannot be used, and the part of its text that is to blame. */
export class FilterError extends Error {
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}
