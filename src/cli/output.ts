import { once } from "node:events";
import { styleText } from "node:util";

const CHUNK = 1 << 16;

/** Prints a line for each row, in large writes, and no faster than the reader takes them. */
export async function printLines(
  count: number,
  lineOf: (position: number) => string,
): Promise<void> {
  let pending = "";
  for (let position = 0; position < count; position++) {
    pending += `${lineOf(position)}\n`;
    if (pending.length < CHUNK && position < count - 1) continue;
    if (!process.stdout.write(pending)) await once(process.stdout, "drain");
    pending = "";
  }
}

const coloured = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";

export function paint(style: "bold" | "dim" | "red" | "yellow" | "cyan", text: string): string {
  return coloured ? styleText(style, text) : text;
}
