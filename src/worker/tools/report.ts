// A share as a bug report.
import type { Pause } from "../../core/capture/options.ts";
import { findCauses } from "../../core/diagnosis/causes/cause.ts";
import { markdownReport, type Report } from "../../core/export/markdown.ts";
import { openWhole } from "../../core/open.ts";
import { reachesOthers } from "../../core/share/base.ts";
import type { Share } from "../../core/share/make.ts";
import type { SpecLibrary } from "../../core/spec/library.ts";

/** It is written from the share's own file, and so can show nothing that was blanked or replaced. */
export async function reportOf(
  { file, link }: Pick<Share, "file" | "link">,
  bundled: SpecLibrary,
  pause?: Pause,
): Promise<Report> {
  const opened = await openWhole(file, bundled, {}, pause);
  await findCauses(opened, undefined, pause);
  return markdownReport(opened.capture, {
    link: link === undefined || reachesOthers(link) ? link : link.slice(link.indexOf("#")),
    notices: opened.notices,
    selected: opened.shared?.selection?.row,
  });
}
