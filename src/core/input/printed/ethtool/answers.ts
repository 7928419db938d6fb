// The kernel's acks and refusals, of which ethtool prints a summary, or the texts and the request.
import { HEADER_SIZE, NLM_F_ACK_TLVS, NLM_F_CAPPED, NLM_F_MULTI } from "../../../wire/header.ts";
import type { PrintedMessage, PrintedValue } from "../builder.ts";
import { errnoOfText } from "../by-name.ts";
import type { Printout } from "../printout.ts";
import type { Printed } from "./lines.ts";

export const FLAGS_DOUBT = "ethtool does not print the flags, so its usual ones stand in";
const EINVAL = 22;

export interface Rebuilt {
  message: PrintedMessage;
  blamed?: PrintedValue;
}

const errnoOf = (printed: Printed | undefined) => /errno=(-?\d+)/.exec(printed?.details ?? "")?.[1];

/** A plain ack has only the errno and the request's header. */
export const isComplainedOf = (printed: Printed | undefined) =>
  printed?.name === "error" && printed.length !== 2 * HEADER_SIZE + 4;

/** An ack, a refusal or the end of a dump, of which there is only the summary. */
export function controlOf(
  printed: Printed,
  request: Rebuilt | undefined,
  printout: Printout,
): PrintedMessage {
  const { control } = printout.registry;
  const answer = { family: control, operation: printed.name, toKernel: false };
  const flags = (value: number) => [{ name: "nlmsg-flags", value, doubt: FLAGS_DOUBT }];
  if (printed.name === "done") return { ...answer, header: flags(NLM_F_MULTI) };
  const room = (printed.length ?? 0) - HEADER_SIZE - 4;
  const size = request?.message.size ?? Infinity;
  const isWhole = errnoOf(printed) !== "0" && size <= room;
  const header = request?.message.header?.filter(({ name }) => String(name).startsWith("nlmsg"));
  const capped = {
    family: control,
    toKernel: true,
    size: HEADER_SIZE,
    header: header ?? [{ name: "nlmsg-type" }],
  };
  const hasMore = room > (isWhole ? size : HEADER_SIZE);
  return {
    ...answer,
    header: flags((isWhole ? 0 : NLM_F_CAPPED) | (hasMore ? NLM_F_ACK_TLVS : 0)),
    body: [{ name: "error", value: errnoOf(printed) }],
    echoed: isWhole ? request?.message : capped,
  };
}

/** The NLMSG_ERROR from which ethtool printed the request, the texts and the arrow. */
export function refusalOf(
  { message, blamed }: Rebuilt,
  complaint: string[],
  summary: Printed | undefined,
  printout: Printout,
): PrintedMessage {
  const { registry } = printout;
  const texts = complaint.slice(-2).map((line) => line.replace(/^\w+: /, ""));
  const isWarning = complaint.at(-1)?.startsWith("warning");
  const errno = isWarning ? 0 : errnoOfText(registry, texts.at(-1) ?? "");
  const stated = errnoOf(summary) ?? (errno && -errno);
  // perror() comes last, in whatever language.
  const text = texts.length > 1 && !isWarning ? texts[0] : errno ? undefined : texts.at(-1);
  const body: PrintedValue[] = [
    stated === undefined
      ? {
          name: "error",
          value: -EINVAL,
          doubt: "the text does not give the errno, so one stands in",
        }
      : { name: "error", value: stated },
  ];
  if (text !== undefined) body.push({ name: "msg", value: text });
  const measured = printout.measure(message);
  const offset = measured?.ranges.find(({ given }) => blamed && given === blamed)?.offset;
  if (offset !== undefined)
    body.push({ name: "offs", value: offset, doubt: "worked out from where the arrow points" });
  const length = {
    name: "nlmsg-len",
    value: measured?.size,
    doubt: "worked out from the values that ethtool prints",
  };
  return {
    family: registry.control,
    operation: "error",
    toKernel: false,
    header: [
      { name: "nlmsg-flags", value: body.length > 1 ? NLM_F_ACK_TLVS : 0, doubt: FLAGS_DOUBT },
    ],
    body,
    echoed: { ...message, header: [length, ...(message.header ?? [])] },
  };
}
