import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodeAll } from "../src/testing/open.ts";

const folder = new URL("../../shared/public/captures/", import.meta.url);

test("other people's captures decode with no error on a kernel's message", async ({ skip }) => {
  skip(!existsSync(folder), "those files are not ours to copy, and ../shared is absent");
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith(".pcap") && !name.includes("not_netlink"),
  );
  expect(names.length).toBeGreaterThan(5);
  for (const name of names) {
    const fromKernel = (await decodeAll(readFileSync(new URL(name, folder)))).filter(
      ({ role }) => role !== "request",
    );
    expect(
      fromKernel.flatMap(({ findings }) => findings).filter(({ severity }) => severity === "error"),
      name,
    ).toEqual([]);
  }
});
