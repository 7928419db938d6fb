import { printable } from "../../bytes/text.ts";
import type { Capture } from "../../capture/capture.ts";
import { summaryOf } from "../../decode/summary.ts";
import type { Links } from "../links.ts";
import type { Trails } from "../records.ts";
import type { PartContext } from "./part.ts";
import type { PartRouter } from "./router.ts";

export function partContext(
  router: PartRouter,
  capture: Capture,
  trails: Trails,
  links: Links,
): PartContext {
  return {
    capture,
    trails,
    links,
    names: () => router.names,
    read: (row) => router.reader.read(row),
    summary: (row) => summaryOf(router.reader.read(row).root),
    device: (ifindex, row) =>
      printable(
        links.get(ifindex)?.name ?? capture.interfaceNames.at(ifindex, row) ?? `if${ifindex}`,
      ),
  };
}
