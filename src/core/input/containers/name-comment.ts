// A name that no message of a file gives, as a pcapng comment: `interface 5 is "d0"`.
import { printable } from "../../bytes/text.ts";
import type { GivenName } from "../frame.ts";

const JSON_STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\bfnrt]|\\u[\da-f]{4}){1,256}"`;
const COMMENT = new RegExp(
  String.raw`^(interface|generic family) (\d{1,10}) is (?:(${JSON_STRING})|likely (${JSON_STRING}): (.*))$`,
  "s",
);

export function nameComment({ subject, id, name, doubt }: GivenName): string {
  const quoted = JSON.stringify(name);
  return `${subject} ${id} is ${doubt === undefined ? quoted : `likely ${quoted}: ${doubt}`}`;
}

/** Undefined for any other comment. */
export function readNameComment(comment: string): GivenName | undefined {
  const [, subject, id, sure, likely, doubt] = COMMENT.exec(comment) ?? [];
  const quoted = sure ?? likely;
  if (quoted === undefined) return undefined;
  return {
    subject: subject as GivenName["subject"],
    id: Number(id) >>> 0,
    name: JSON.parse(quoted) as string,
    doubt: doubt && printable(doubt),
  };
}
