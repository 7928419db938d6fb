// Picks enums and structs out of C text. Values and offsets are the compiler's business.

export interface Enumerator {
  name: string;
  /** The comment on its line. */
  comment: string;
}

export interface CEnum {
  tag?: string;
  enumerators: Enumerator[];
}

export interface CStruct {
  tag: string;
  hasAnonymousMember: boolean;
  /** Those of nested unions and structs are left out. */
  members: { name: string; type: string; isArray: boolean; bits?: number }[];
}

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** The text with blanks for its comments and directives, so that positions stay as they are. */
function codeOnly(source: string): string {
  const blank = (text: string) => text.replace(/./g, " ");
  return source.replace(COMMENT, blank).replace(/^[ \t]*#(.*\\\n)*.*/gm, blank);
}

export function enumsIn(source: string): CEnum[] {
  return [...codeOnly(source).matchAll(/(\benum\s*(\w+)?\s*)(\{[^}]*)/g)].map((found) => {
    const [, head = "", tag, body = ""] = found;
    const enumerators = [...body.matchAll(/(?<=[{,]\s*)[A-Za-z_]\w*/g)].map(
      ({ 0: name, index }) => {
        const start = found.index + head.length + index;
        const line = source.slice(start, source.indexOf("\n", start));
        return { name, comment: /\/[*/]+(.*?)(\*\/|$)/.exec(line)?.[1]?.trim() ?? "" };
      },
    );
    return { tag, enumerators };
  });
}

export function structsIn(source: string): CStruct[] {
  const code = codeOnly(source);
  return [...code.matchAll(/^struct\s+(\w+)\s*\{([^]*?)^\}/gm)].map(([, tag = "", body = ""]) => {
    let flat = body;
    while (/\{[^{}]*\}/.test(flat)) flat = flat.replace(/\{[^{}]*\}/g, " @ ");
    return {
      tag,
      hasAnonymousMember: /@\s*;/.test(flat),
      members: flat.split(";").flatMap(declared),
    };
  });
}

/** The members that one declaration makes: `__u8 low:4, high:4`. */
function declared(declaration: string): CStruct["members"] {
  const parts = declaration.trim().split(/\s*,\s*/);
  const declarator = /(\w+)\s*(\[.*\])?\s*(?::\s*(\d+))?$/s;
  const type = parts[0]?.replace(declarator, "").trim().replace(/\s+/g, " ") ?? "";
  return parts.flatMap((part) => {
    const [, name, array, bits] = declarator.exec(part) ?? [];
    if (!name || !type) return [];
    return [{ name, type, isArray: array !== undefined, bits: bits ? Number(bits) : undefined }];
  });
}

/** Whether the name only marks where an enum ends. */
export function isSentinel({ name }: Enumerator, i: number, all: readonly Enumerator[]): boolean {
  const counts = /(^NUM_|_(MAX|NUM|CNT|COUNT|LAST)$)/.test(name);
  return name.startsWith("_") || (counts && i >= all.length - 2);
}
