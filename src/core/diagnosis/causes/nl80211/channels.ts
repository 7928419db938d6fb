// A frequency that the radio lacks or may not use, and a wide channel that does not hold together.
import type { Fields } from "../../../access/fields.ts";
import type { Field } from "../../../decode/field.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { commandOf } from "./interfaces.ts";
import { radioOf, type Radio } from "./radio.ts";

const WITH_WIDTH = [
  "SET_CHANNEL",
  "SET_WIPHY",
  "START_AP",
  "REMAIN_ON_CHANNEL",
  "FRAME",
  "JOIN_IBSS",
  "JOIN_MESH",
  "CHANNEL_SWITCH",
];
const TUNING = [...WITH_WIDTH, "AUTHENTICATE", "ASSOCIATE", "CONNECT"];
const BEACONING = ["START_AP", "JOIN_IBSS", "JOIN_MESH"];

const DISABLED = "NL80211_FREQUENCY_ATTR_DISABLED";
const WORDS = ["Unknown channel", "channel is disabled"];
const SET_COUNTRY =
  "Choose another channel, or set the country with `iw reg set` if it allows this one.";

/** No band is as low as the highest channel number. */
const HIGHEST_CHANNEL_NUMBER = 255;

/** In MHz. */
interface Span {
  width: number;
  centre: number;
  field: Field | undefined;
}

function spanOf(request: Fields, primary: number): Span | undefined {
  const type = request.field("NL80211_ATTR_WIPHY_CHANNEL_TYPE");
  if (type) {
    const side = /HT40(PLUS|MINUS)$/.exec(request.symbols(type.title).join())?.[1];
    return side
      ? { width: 40, centre: primary + (side === "PLUS" ? 10 : -10), field: type }
      : undefined;
  }
  const width = /_(40|80|160|320)$/.exec(request.symbols("NL80211_ATTR_CHANNEL_WIDTH").join())?.[1];
  const field = request.field("NL80211_ATTR_CENTER_FREQ1");
  return width && typeof field?.value === "number"
    ? { width: Number(width), centre: field.value, field }
    : undefined;
}

/** The centres of its parts of 20 MHz. */
const partsOf = ({ width, centre }: Span) =>
  Array.from({ length: width / 20 }, (_, i) => centre - width / 2 + 10 + 20 * i);

function primaryOf(refused: Refused, commands: string[]): number | undefined {
  const { request } = refused;
  if (refused.errno !== "EINVAL" || !commands.includes(commandOf(refused))) return undefined;
  if (request.number("NL80211_ATTR_WIPHY_FREQ_OFFSET")) return undefined;
  const frequency = request.number("NL80211_ATTR_WIPHY_FREQ");
  return frequency === 0 ? undefined : frequency;
}

export function centreOffPrimary(refused: Refused): Candidate | undefined {
  const primary = primaryOf(refused, WITH_WIDTH);
  const span = primary === undefined ? undefined : spanOf(refused.request, primary);
  if (primary === undefined || !span || partsOf(span).includes(primary)) return undefined;
  const offsets = partsOf({ ...span, centre: 0 }).filter((offset) => offset > 0);
  return {
    code: "conflicting-values",
    says: "invalid channel definition",
    certainty: "shown",
    text: `A channel of ${span.width} MHz around ${span.centre} has no part of 20 MHz at ${primary}, which is its primary frequency.`,
    fix: `Put NL80211_ATTR_CENTER_FREQ1 ${offsets.join(" or ")} MHz above or below ${primary}.`,
    field: span.field,
  };
}

/** `what` names the frequency in a sentence. */
function lacking(refused: Refused, radio: Radio, frequency: number, what: string) {
  if (!radio.hasAllChannels || radio.channels.has(frequency)) return undefined;
  const away = (other: number) => Math.abs(other - frequency);
  const [near, channel] = [...radio.channels].reduce((a, b) => (away(b[0]) < away(a[0]) ? b : a));
  return {
    code: "not-supported",
    certainty: "shown",
    says: WORDS,
    text: `${radio.name} has no channel at ${what}. Its nearest is at ${near} MHz (${refused.cite(channel.row)}).`,
    fix: "Keep to the channels that `iw phy` lists for it.",
    evidence: [channel.row],
  } satisfies Candidate;
}

function disabled(refused: Refused, radio: Radio, frequency: number, what: string) {
  const channel = radio.channels.get(frequency);
  if (!channel?.facts.has(DISABLED)) return undefined;
  return {
    code: "not-supported",
    certainty: radio.isFresh ? "shown" : undefined,
    says: WORDS,
    text: `The regulatory rules of ${radio.name} disable the channel at ${what} (${refused.cite(channel.row)}).`,
    fix: SET_COUNTRY,
    evidence: [channel.row],
  } satisfies Candidate;
}

/** The primary frequency, and then the other parts of a wide channel. */
function frequenciesOf(refused: Refused, primary: number) {
  const { request } = refused;
  const span = WITH_WIDTH.includes(commandOf(refused)) ? spanOf(request, primary) : undefined;
  const others = span ? partsOf(span).filter((part) => part !== primary) : [];
  return [
    { frequency: primary, what: `${primary} MHz`, field: request.field("NL80211_ATTR_WIPHY_FREQ") },
    ...others.map((frequency) => ({
      frequency,
      what: `${frequency} MHz, which this channel of ${span?.width} MHz takes in`,
      field: span?.field,
    })),
  ];
}

export function unusableChannel(refused: Refused): Candidate | undefined {
  const primary = primaryOf(refused, TUNING);
  const radio = primary === undefined ? undefined : radioOf(refused);
  if (primary === undefined || !radio) return undefined;
  for (const { frequency, what, field } of frequenciesOf(refused, primary)) {
    const fault =
      lacking(refused, radio, frequency, what) ?? disabled(refused, radio, frequency, what);
    if (fault) return { ...fault, field };
  }
  return undefined;
}

export function mayNotBeacon(refused: Refused): Candidate | undefined {
  const primary = primaryOf(refused, BEACONING);
  const radio = primary === undefined ? undefined : radioOf(refused);
  if (primary === undefined || !radio) return undefined;
  for (const { frequency, what, field } of frequenciesOf(refused, primary)) {
    const channel = radio.channels.get(frequency);
    const isRadar = channel?.facts.has("NL80211_FREQUENCY_ATTR_RADAR");
    const isBarred = isRadar
      ? !channel?.facts
          .symbols("NL80211_FREQUENCY_ATTR_DFS_STATE")
          .includes("NL80211_DFS_AVAILABLE")
      : channel?.facts.has("NL80211_FREQUENCY_ATTR_NO_IR");
    if (!channel || !isBarred) continue;
    return {
      code: "not-supported",
      // A check for radar may have passed since.
      certainty: radio.isFresh && !isRadar ? "shown" : "likely",
      text: `${radio.name} may not send beacons at ${what}. Its regulatory rules ${isRadar ? "ask for a check for radar first" : "mark the channel NO_IR, so it may not transmit first"} (${refused.cite(channel.row)}).`,
      fix: isRadar
        ? "Choose another channel, or run NL80211_CMD_RADAR_DETECT until it finishes."
        : SET_COUNTRY,
      evidence: [channel.row],
      field,
    };
  }
  return undefined;
}

export function unscannable(refused: Refused): Candidate | undefined {
  const { request } = refused;
  if (refused.errno !== "EINVAL" || commandOf(refused) !== "TRIGGER_SCAN") return undefined;
  const fields = request.has("NL80211_ATTR_SCAN_FREQ_KHZ")
    ? []
    : request.nests("NL80211_ATTR_SCAN_FREQUENCIES").map(({ root }) => root);
  if (fields.length === 0 || fields.some(({ value }) => typeof value !== "number"))
    return undefined;
  const radio = radioOf(refused);
  const seen = new Set<number>();
  for (const field of fields) {
    const frequency = Number(field.value);
    const common = { code: "bad-value", certainty: "shown", field } as const;
    if (seen.has(frequency))
      return {
        ...common,
        text: `The scan lists ${frequency} MHz twice.`,
        fix: "List each frequency once.",
      };
    if (frequency <= HIGHEST_CHANNEL_NUMBER)
      return {
        ...common,
        text: `The scan lists ${frequency}, which looks like a channel's number. It takes frequencies in MHz.`,
        fix: "Send 2407 + 5 × the number for channels 1 to 13, and 5000 + 5 × the number in the 5 GHz band.",
      };
    const fault = radio && lacking(refused, radio, frequency, `${frequency} MHz`);
    if (fault) return { ...fault, field };
    seen.add(frequency);
  }
  // A scan passes over disabled channels, as long as one is left.
  const [first = 0] = seen;
  if (!radio || ![...seen].every((each) => radio.channels.get(each)?.facts.has(DISABLED)))
    return undefined;
  const fault = disabled(
    refused,
    radio,
    first,
    `${first} MHz${seen.size > 1 ? " and all the others of this scan" : ""}`,
  );
  return fault && { ...fault, field: fields[0] };
}
