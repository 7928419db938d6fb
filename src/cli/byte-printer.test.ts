import { expect, test, vi } from "vitest";
import { BytePrinter } from "./byte-printer.ts";

async function printed(print) {
  const printer = new BytePrinter();
  let text = "";
  const write = vi.spyOn(process.stdout, "write").mockImplementation((bytes, written) => {
    text += bytes.toString();
    written();
    return true;
  });
  print(printer);
  await printer.flush();
  write.mockRestore();
  return text;
}

test.each([0, 9, 10, 999, 1000, 2 ** 32 - 1])("%d is aligned as padStart would", async (value) => {
  expect(await printed((printer) => printer.number(value, 3))).toBe(String(value).padStart(3));
  expect(await printed((printer) => printer.number(value, 6, "0"))).toBe(
    String(value).padStart(6, "0"),
  );
});

test("text of any length and script comes out whole", async () => {
  const long = "ssid café → 📡 ".repeat(60_000);
  const print = (printer) => ["a", long, "z"].forEach((text) => printer.text(text));
  expect(await printed(print)).toBe(`a${long}z`);
});

test("a line ends without its padding", async () => {
  const print = (printer) =>
    ["a b   ", "  ", " c"].forEach((text) => {
      printer.text(text);
      printer.endLine();
    });
  expect(await printed(print)).toBe("a b\n\n c\n");
});
