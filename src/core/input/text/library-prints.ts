// Libraries print decoded messages in names of their own, which no spec knows. The arrays in such a
// print are addresses and operands, and must not be taken for the message.
import { HEADER_SIZE } from "../../wire/header.ts";
import { STRACE_COMMAND } from "../strace-command.ts";
import { startsWithMessage, validity, WHOLE } from "../validity.ts";
import type { Remark, Span } from "./reading.ts";
import { readArray, readHexArray } from "./runs/array.ts";
import { SourceText } from "./source-text.ts";

const TRACE = `run it under ${STRACE_COMMAND}`;
const GO_PACKAGES =
  "expr|nftables|netlink|rtnetlink|nl|tc|conntrack|netfilter|nflog|nfqueue|wgtypes|wifi|ethtool|devlink|unix|syscall";

const LIBRARIES: [start: RegExp, what: string, remedy: string][] = [
  [
    /\b(?:(?:Netlink|Link|Route|Address|Neighbou?r\w{0,5}|Rule|Tc|Nsid|Prefix|Genl|Netfilter|Error|Done|Ack|Nl80211|Ethtool|Audit|Xfrm)(?:Message|Header)|Nlmsghdr|Genlmsghdr|Nlmsgerr|(?:Ifinfo|Ifaddr|Rt|Nd|Tc)msg|(?:Rt|Nl)attr|(?:Inet|Unix)Response|Wireguard|GenlCtrl) \{|\b(?:nlas|attributes|rtattrs): \[|\b(?!Some|Ok|Err|Array|Bytes|Buffer)[A-Z][a-z]\w{1,30}\(\[[^[\]]{0,200}\]\),\s{1,80}[A-Z]\w{1,30}\(/g,
    "a Rust struct dump",
    `print the buffer with {:02x?} before it is parsed or after serialize(), or ${TRACE}`,
  ],
  [
    new RegExp(
      String.raw`\b(?:${GO_PACKAGES})\.(?!Attribute\b|Message\b|NetlinkMessage\b|Header\b)[A-Z]\w{1,40}\)?(?:\(0x[\da-f]+\)\()? ?\{|\{(?:Ifindex: \d+ Dst:|LinkAttrs:\{|NlMsghdr:\{|Index:\d+ MTU:|Family:\d+ \w+:\d)`,
      "g",
    ),
    "a Go struct in a library's own names",
    `set NLDEBUG=1 if it uses mdlayher/netlink, or ${TRACE}`,
  ],
  [
    /\{\s{1,80}(?:kind: '\w+',\s{1,80})?(?:data|header|attrs): \{\s|\b(?:attrs|data): \{\s{1,80}(?:family|ifname|table|dst|address|wiphy|ifindex): /g,
    "a Node object in a library's own names",
    `print the message's Buffer with toString("hex"), or ${TRACE}`,
  ],
];

/** The value of a field or a variant. */
const BYTES =
  /[[{][\s\da-fx,]{1,200000}[\]}]|\b0{8} {2}(?:[\da-f]{2} {1,2}){1,16}.{0,80}(?:\n\s{0,80}[\da-f]{7}0 {2}.{0,80}){0,4000}|<Buffer[ \da-f]{0,400}(?:\.\.\. \d+ more bytes?)?>|b?"(?:[^"\\\n]|\\.){0,4000}"|\b(?:[\da-f]{2}:){5,40}[\da-f]{2}\b/gi;

/** The names of fields that hold what a library has not decoded. */
const UNDECODED =
  /(?:raw|buf|bytes|data|payload|packet|msg|message|request|unknown|other)\w*[:(]\s*(?:\(?\[\]\w+\)?\s*(?:\(len=.*\{\s*)?)?$/is;

export interface LibraryPrints {
  /** The text without the bytes in those prints, but for any that are a message. */
  masked: SourceText;
  refusal: Remark;
}

export function libraryPrintsIn(source: SourceText): LibraryPrints | undefined {
  const { text } = source;
  for (const [start, what, remedy] of LIBRARIES) {
    const spans: Span[] = [];
    for (const { 0: lead, index } of text.matchAll(start))
      if (index >= (spans.at(-1)?.[1] ?? 0))
        spans.push([index, endOfPrint(text, index + Math.max(0, lead.indexOf("{")))]);
    const [first] = spans;
    if (!first) continue;
    const masked = spans.map(
      ([from, to], i) => text.slice(spans[i - 1]?.[1] ?? 0, from) + mask(text.slice(from, to)),
    );
    const refusal = {
      index: first[0],
      text: `this is ${what}, without the message's bytes; ${remedy}`,
    };
    const rest = text.slice(spans.at(-1)?.[1]);
    return { masked: overwritten(source, masked.join("") + rest), refusal };
  }
  return undefined;
}

/** Where its brackets close, or else at an empty line. */
function endOfPrint(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if ("([{".includes(text.charAt(at))) depth++;
    else if (
      ")]}".includes(text.charAt(at)) &&
      --depth <= 0 &&
      !/^[,)\]}]/.test(text.charAt(at + 1))
    )
      return at;
    else if (text.startsWith("\n\n", at)) return at;
  }
  return text.length;
}

const mask = (print: string) =>
  print.replace(BYTES, (value, index: number) => {
    const lead = print.slice(Math.max(0, index - 40), index);
    // The rest of an error or a dump's end is made whole from the fields before it.
    const isPayload = /(?:header|extended_ack): $/.test(lead);
    return isPayload || isMessage(value, UNDECODED.test(lead)) ? value : value.replace(/\S/g, "_");
  });

/** `text` is as long as the source's, so each place is still known. */
const overwritten = (source: SourceText, text: string) => source.replace(/^[^]+/g, () => text);

/** An error keeps the request that it echoes, and a parser the buffer that it could not read. */
function isMessage(value: string, isUndecoded: boolean): boolean {
  if (value.length < 2 * HEADER_SIZE) return false;
  if (!/^[[{]/.test(value))
    return /\\(?:x00|0)|^(?:<Buffer|0{8} ) .. .. 00 00 (?: ?\w\w ){12}/.test(value);
  const source = new SourceText(value);
  return [...readArray(source), ...readHexArray(source)].some(
    ({ datagrams: [first] }) =>
      first !== undefined &&
      first.bytes.length >= HEADER_SIZE &&
      // Counters pass for a header too, so without such a name its attributes must fit.
      (isUndecoded ? startsWithMessage(first.bytes) : validity(first.bytes) > WHOLE),
  );
}
