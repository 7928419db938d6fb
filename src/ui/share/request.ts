// Asks the worker for a share of what is selected, as the page shows it.
import type { RedactOptions } from "../../core/share/redact.ts";
import { tool } from "../../worker/client.ts";
import type { Progress } from "../../worker/protocol.ts";
import type { Scope } from "../../worker/tools/sharing.ts";
import { useCapture } from "../stores/capture.ts";
import { useList, viewForLink } from "../stores/list.ts";
import { useSelection } from "../stores/selection.ts";
import { activeCopy } from "../stores/tabs.ts";
import { toast } from "../stores/toast.ts";
import type { Clip } from "../widgets/clipboard.ts";
import { countText } from "../widgets/format.ts";
import { linkBase, useHostedCopy } from "./hosted-copy.ts";

const sharing = tool("sharing");

export async function requestShare(
  scope: Scope,
  choices: RedactOptions & { base: string },
  onProgress?: Progress,
) {
  const { selected, message, detail, field } = useSelection.getState();
  if (!selected) return undefined;
  const range =
    detail && field >= 0 && message === selected
      ? { offset: detail.offset, length: detail.length }
      : undefined;
  const hasList = !activeCopy() && useCapture.getState().info?.count !== 1;
  const view = hasList ? viewForLink(useList.getState().query) : {};
  const selection = { row: selected.subject.row, field: range };
  return sharing.share(selected.subject, scope, { ...choices, view, selection }, onProgress);
}

/** The selected message as the dialog would give it with nothing changed. */
export async function markdownOfMessage(): Promise<Clip | undefined> {
  const share = await requestShare("message", { base: linkBase(useHostedCopy.getState()) });
  if (share && "failure" in share) toast(share.failure);
  if (!share || "failure" in share) return undefined;
  const report = await sharing.report(share);
  const { length } = share.secrets;
  const warnings = [
    length > 0 &&
      `${countText(length, "secret")} ${length === 1 ? "is" : "are"} blanked; see Share.`,
    report?.warning,
  ];
  return report && { text: report.text, warning: warnings.filter(Boolean).join(" ") };
}
