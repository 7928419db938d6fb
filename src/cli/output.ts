import { once } from "node:events";
import { styleText } from "node:util";
import { printable } from "../core/bytes/text.ts";

const CHUNK = 1 << 16;

/** Prints a line for each row, in large writes, and no faster than the reader takes them. */
export async function printLines<Item>(
  items: Iterable<Item>,
  lineOf: (item: Item) => string,
): Promise<void> {
  let pending = "";
  for (const item of items) {
    pending += `${lineOf(item)}\n`;
    if (pending.length < CHUNK) continue;
    if (!process.stdout.write(pending)) await once(process.stdout, "drain");
    pending = "";
  }
  process.stdout.write(pending);
}

export const tell = (remark: string): void => console.error(`nlscope: ${printable(remark)}`);

export const coloured =
  process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function paint(style: "bold" | "dim" | "red" | "yellow" | "cyan", text: string): string {
  return coloured ? styleText(style, text) : text;
}
