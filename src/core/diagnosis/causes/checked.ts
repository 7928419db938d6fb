// What to say of a refusal whose cause was not found.
import { counted } from "../../bytes/text.ts";
import { socketOptionsOf } from "../checks/calls.ts";
import { isRuleOf, rulesOf } from "../rules/apply.ts";
import type { Case } from "./of-request.ts";

const LIST = new Intl.ListFormat("en-GB");

/** What was checked, and how to get more from the kernel. */
export function checkedText(given: Case, sawCapture: boolean): string {
  return `${whatWasChecked(given, sawCapture)} ${howToGetMore(given)}`;
}

function whatWasChecked({ capture, request, errno }: Case, sawCapture: boolean): string {
  const { spec, family, isControl } = request.context;
  if (isControl) return "The input lacks the request, so there was nothing to check.";
  if (!spec) return "No spec describes the request, so only its lengths were checked.";
  if (request.missing > 0 || request.hasBlank)
    return "The input has only a part of the request, and that part fits its spec.";
  const rules = rulesOf(capture, family).filter(
    (rule) => rule.errnos.includes(errno) && isRuleOf(rule, spec),
  );
  const against = [
    "its spec",
    ...(rules.length > 0 ? [`${counted(rules.length, "known reason")} for ${errno}`] : []),
    ...(sawCapture ? ["the messages before it"] : []),
  ];
  return `The request was checked against ${LIST.format(against)}.`;
}

function howToGetMore({ capture, refusal }: Case): string {
  const last = "dmesg or ftrace's function graph may show where the kernel gave up";
  return socketOptionsOf(capture, refusal.row)?.NETLINK_EXT_ACK === true
    ? `The socket has NETLINK_EXT_ACK and got no words, but ${last}.`
    : `A socket that sets NETLINK_EXT_ACK often gets the reason in words. Failing that, ${last}.`;
}
