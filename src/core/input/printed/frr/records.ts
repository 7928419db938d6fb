// The lines of zebra's nl_dump, without what its logger puts before them.
import { matchAt } from "../../text/source-text.ts";

export interface DumpRecord {
  /** `nlmsghdr`, `rta`, a fixed header's name such as `rtmsg`, or `sent`, `recv`, `extack`, `refusal`. */
  kind: string;
  start: number;
  end: number;
  /** What stands in its brackets. */
  text: string;
  /** The lines up to the next record, of which one may be its value. */
  below: string[];
}

const KINDS =
  "nlmsghdr|nlmsgerr|ifinfomsg|rtgen|rtmsg|ndm|frh|ifa|nhm|ncm|tcm|tnlm|rta|linkinfo|nlattr";
const RECORD = new RegExp(
  [
    String.raw`\b(?<kind>${KINDS})\s{1,80}\[(?=(?:len|family|error|type)=)`,
    String.raw`message\s{1,80}dump\s{1,80}\[(?<direction>sent|recv)\]`,
    String.raw`\bExtended\s(?:Error|Warning):\s(?<extack>.{1,300})`,
    String.raw`\berror:\s(?<refusal>[^,]{1,80},\s{1,9}type=\w{1,40}\(\d+\),\s{1,9}seq=\d+,\s{1,9}pid=\d+)`,
  ].join("|"),
  "g",
);
/** A tunnel's header has no closing bracket. */
const CONTENT = /[^[\]]{0,400}\]|[^[\]\n]{0,400}/y;
/** Up to a message's unique id, or else the daemon's name. */
const PREFIX = /^.{0,200}\[[A-Z\d]{5}-[A-Z\d]{5}\]|^.{0,200}\b(?:ZEBRA|zebra(?:\[\d+\])?):/;
const MOST_BELOW = 300;

export function recordsIn(text: string): DumpRecord[] {
  const matches = [...text.matchAll(RECORD)];
  return matches.map(({ 0: lead, index: start, groups = {} }, i) => {
    const { kind, direction, extack, refusal } = groups;
    const content = kind ? (matchAt(CONTENT, text, start + lead.length)?.[0] ?? "") : "";
    const end = start + lead.length + content.length;
    const next = matches[i + 1]?.index ?? text.length;
    const before =
      text
        .slice(Math.max(0, start - 300), start)
        .split("\n")
        .at(-1) ?? "";
    const lines = text.slice(end, next).split("\n", MOST_BELOW);
    // The first is the rest of this record's line, and the last the start of the next one's.
    const whole = lines.slice(1, next < text.length && lines.length > 1 ? -1 : undefined);
    // In a log whose lines have a prefix, one without is the rest of a wrapped line.
    const wrapped = extack && PREFIX.test(before) && !PREFIX.test(whole[0] ?? "") ? whole[0] : "";
    return {
      kind: kind ?? direction ?? (extack === undefined ? "refusal" : "extack"),
      start,
      end,
      text: `${extack ?? refusal ?? content} ${wrapped ?? ""}`.replace(/\s+/g, " ").trim(),
      below: whole.map((line) => withoutPrefix(line, before)).filter((line) => line !== ""),
    };
  });
}

/** `model` is the prefix of a line nearby. */
function withoutPrefix(line: string, model: string): string {
  if (PREFIX.test(line)) return line.replace(PREFIX, "").trim();
  const words = line.trim().split(/\s+/);
  const count = model.match(/\S+/g)?.length ?? 0;
  return (words.length > count ? words.slice(count) : words).join(" ");
}

const KEYS =
  "(?:dst|src|prefix)?_?len|(?:if)?index|type|flags|seq|pid|family|tos|table|protocol|scope|state|res[12]|action|error";
const FIELD = new RegExp(
  String.raw`(${KEYS})=(?:[A-Z]\w*\(|\()?(0x[\da-f]+(?=[^\da-f])|-?\d+(?=[^\dx]))`,
  "g",
);

/** The numbers of `a=1 b=(2) NAME c=NAME (3) d=0x4 {NAMES}`, by name. One that is cut off is left out. */
export function numbersIn({ text, kind }: DumpRecord): Map<string, number> {
  // A wrap may stand for a space or for nothing, and the names alone part the fields.
  const fields = `${text.replaceAll(" ", "")}${kind === "tnlm" ? "]" : ""}`.matchAll(FIELD);
  return new Map(Array.from(fields, ([, name = "", value]) => [name, Number(value)]));
}
