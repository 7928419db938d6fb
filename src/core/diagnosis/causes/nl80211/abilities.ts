// A request for more than the radio has said that it can do.
import type { Fields } from "../../../access/fields.ts";
import { toHex } from "../../../bytes/hex.ts";
import { ETH_ALEN } from "../../../formats/hardware-address.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { commandOf, interfaceName, interfaceOf } from "./interfaces.ts";
import { radioOf } from "./radio.ts";

interface Limit {
  commands: string[];
  asked: string;
  most: string;
  amount(request: Fields, asked: string): number | undefined;
  /** It follows the number. */
  what: string;
}

const LIMITS: Limit[] = [
  {
    commands: ["TRIGGER_SCAN"],
    asked: "NL80211_ATTR_SCAN_SSIDS",
    most: "NL80211_ATTR_MAX_NUM_SCAN_SSIDS",
    amount: (request, asked) => request.nests(asked).length,
    what: "SSIDs in a scan",
  },
  {
    commands: ["TRIGGER_SCAN"],
    asked: "NL80211_ATTR_IE",
    most: "NL80211_ATTR_MAX_SCAN_IE_LEN",
    amount: (request, asked) => request.field(asked)?.size,
    what: "bytes of elements in a scan",
  },
  {
    commands: ["REMAIN_ON_CHANNEL", "FRAME"],
    asked: "NL80211_ATTR_DURATION",
    most: "NL80211_ATTR_MAX_REMAIN_ON_CHANNEL_DURATION",
    amount: (request, asked) => request.number(asked),
    what: "ms on another channel",
  },
];

export function overLimit(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EINVAL") return undefined;
  const { request } = refused;
  for (const limit of LIMITS) {
    const { commands, asked, most, what } = limit;
    const amount = commands.includes(commandOf(refused)) && limit.amount(request, asked);
    const radio = amount ? radioOf(refused) : undefined;
    const told = radio?.attributes.get(most);
    const maximum = told?.message.number(most);
    if (!amount || !radio || !told || maximum === undefined || amount <= maximum) continue;
    return {
      code: "exceeds-limit",
      certainty: "shown",
      text: `${radio.name} takes at most ${maximum} ${what} (${refused.cite(told.row)}), and this asks for ${amount}.`,
      fix: `Keep ${asked} within ${maximum}.`,
      evidence: [told.row],
      field: request.field(asked),
    };
  }
  return undefined;
}

const LONGEST_SSID = 32;

export function longSsid(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EINVAL" || commandOf(refused) !== "TRIGGER_SCAN") return undefined;
  const ssids = refused.request.nests("NL80211_ATTR_SCAN_SSIDS");
  const field = ssids.find(({ root }) => root.size > LONGEST_SSID)?.root;
  return (
    field && {
      code: "bad-length",
      certainty: "shown",
      text: `An SSID of the scan has ${field.size} bytes, and can have at most ${LONGEST_SSID}.`,
      fix: "Send the name alone, with no NUL or padding. An empty one scans for every network.",
      field,
    }
  );
}

export function unsupportedType(refused: Refused): Candidate | undefined {
  const isTyping = ["NEW_INTERFACE", "SET_INTERFACE"].includes(commandOf(refused));
  if (refused.errno !== "EOPNOTSUPP" || !isTyping) return undefined;
  const [type] = refused.request.symbols("NL80211_ATTR_IFTYPE");
  const radio = radioOf(refused);
  const told = radio?.attributes.get("NL80211_ATTR_SUPPORTED_IFTYPES");
  if (type === undefined || !radio || !told) return undefined;
  const supported = told.message.nest("NL80211_ATTR_SUPPORTED_IFTYPES");
  if (!supported || supported.has(type)) return undefined;
  const types = supported.root.children.map(({ name }) => name);
  return {
    code: "not-supported",
    certainty: "shown",
    text: `${radio.name} has no interfaces of the type ${type}. It has ${types.join(", ")} (${refused.cite(told.row)}).`,
    fix: "Choose one of those types, or use another radio.",
    evidence: [told.row],
    field: refused.request.field("NL80211_ATTR_IFTYPE"),
  };
}

export function unsupportedCipher(refused: Refused): Candidate | undefined {
  const isKeying = ["NEW_KEY", "CONNECT", "ASSOCIATE", "START_AP"].includes(commandOf(refused));
  if (refused.errno !== "EINVAL" || !isKeying) return undefined;
  const { request } = refused;
  const asked = [
    ...request.nests("NL80211_ATTR_KEY", "NL80211_KEY_CIPHER"),
    ...request.nests("NL80211_ATTR_KEY_CIPHER"),
    ...request.nests("NL80211_ATTR_CIPHER_SUITES_PAIRWISE"),
    ...request.nests("NL80211_ATTR_CIPHER_SUITE_GROUP"),
  ];
  const radio = asked.length > 0 ? radioOf(refused) : undefined;
  const told = radio?.attributes.get("NL80211_ATTR_CIPHER_SUITES");
  if (!radio || !told) return undefined;
  const own = told.message.nests("NL80211_ATTR_CIPHER_SUITES").map((suite) => suite.number());
  const lacked = asked.find((suite) => !own.includes(suite.number()));
  return (
    lacked && {
      code: "not-supported",
      says: "key setting validation failed",
      certainty: "shown",
      text: `The cipher suite ${lacked.text()} is not among those of ${radio.name} (${refused.cite(told.row)}).`,
      fix: "Choose one that the radio lists. A suite is a u32 in host order, such as 0x000fac04 for CCMP.",
      evidence: [told.row],
      field: lacked.root,
    }
  );
}

const SOURCE_OFFSET = 10;

/** Some radios allow a random source, and an interface's address can change unseen. */
export function foreignSource(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EINVAL" || commandOf(refused) !== "FRAME") return undefined;
  const frame = refused.request.field("NL80211_ATTR_FRAME");
  const own = interfaceOf(refused);
  if (!frame || frame.size < SOURCE_OFFSET + ETH_ALEN || own?.mac === undefined) return undefined;
  const source = toHex(frame.payload.subarray(SOURCE_OFFSET, SOURCE_OFFSET + ETH_ALEN), ":");
  if (source === own.mac) return undefined;
  return {
    code: "mismatch",
    text: `The frame's source is ${source}, and ${interfaceName(refused)} sends only from its own address, ${own.mac} (${refused.cite(own.row)}).`,
    fix: `Put ${own.mac} in the frame's second address.`,
    evidence: [own.row],
    field: { offset: frame.start + SOURCE_OFFSET, length: ETH_ALEN },
  };
}
