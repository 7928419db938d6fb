// The pieces of YAML text that a draft is made of.

export type Keys = Record<string, string | number | boolean | undefined>;

export const specName = (cName: string): string => cName.toLowerCase().replaceAll("_", "-");

/** One item on one line: `- { name: id, type: u32 }`. */
export function flowItem(keys: Keys, remark?: string): string {
  const pairs = Object.entries(keys).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}: ${scalar(value)}`],
  );
  return `- { ${pairs.join(", ")} }${remark ? ` # ${remark}` : ""}`;
}

/** A named item with a list inside it. */
export function blockItem(keys: Keys, listKey: string, items: string[]): string[] {
  const lines = Object.entries(keys).map(([key, value = ""]) => `${key}: ${scalar(value)}`);
  return [...lines, `${listKey}:`, ...indented(items)].map((line, i) => (i ? "  " : "- ") + line);
}

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Quotes a name that YAML would read as a number, a boolean or null. */
function scalar(value: string | number | boolean): string {
  const isPlain = typeof value !== "string" || /^(?!(null|true|false)$)[a-z]/i.test(value);
  return isPlain ? String(value) : JSON.stringify(value);
}
