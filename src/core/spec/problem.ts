import { distance } from "fastest-levenshtein";

/** Where something stands in a spec: the keys and list positions that lead to it. */
export interface Origin {
  file: string;
  keys: readonly (string | number)[];
}

/** An error keeps a spec from loading; a warning does not. */
export interface Problem {
  severity: "error" | "warning";
  text: string;
  origin: Origin;
}

export function within(origin: Origin, ...keys: (string | number)[]): Origin {
  return { file: origin.file, keys: [...origin.keys, ...keys] };
}

/** `; did you mean "x"?`, or nothing where no known name is close. */
export function suggestion(name: string, known: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.max(2, name.length / 3);
  for (const candidate of known) {
    const edits = distance(name, candidate);
    if (edits < least || (edits === least && best === undefined))
      [best, least] = [candidate, edits];
  }
  return best === undefined ? "" : `; did you mean "${best}"?`;
}
