// What the capture shows that a radio can do.
import { Fields } from "../../../access/fields.ts";
import { answersOf } from "../../../capture/passes/answers.ts";
import type { Refused } from "../explainer.ts";
import { isWhole } from "../generic/history.ts";
import { wirelessOf, type Description } from "./wireless.ts";

export interface Channel {
  row: number;
  /** Its attributes, such as NL80211_FREQUENCY_ATTR_DISABLED. */
  facts: Fields;
}

interface Abilities {
  /** By frequency in MHz. */
  channels: Map<number, Channel>;
  /** The message that has each attribute. */
  attributes: Map<string, { row: number; message: Fields }>;
  isWhole: boolean;
}

export interface Radio extends Abilities {
  name: string;
  /** Where its description begins. */
  row: number;
  /** A frequency that is not among the channels is one that it lacks. */
  hasAllChannels: boolean;
  /** The capture shows no change of the regulatory rules since. */
  isFresh: boolean;
}

/** A description has hundreds of messages, and many refusals may ask for the same one. */
const parsed = new WeakMap<Description, Abilities>();

export function radioOf(refused: Refused): Radio | undefined {
  const { capture, request, requestRow } = refused;
  const wireless = wirelessOf(refused);
  const wiphy = wireless.wiphyOf(requestRow, request);
  const description = wireless.descriptions.at(requestRow, wiphy);
  const [row] = description?.rows ?? [];
  if (!description || row === undefined) return undefined;
  const end = description.request === undefined ? row : answersOf(capture).to(description.request);
  const isFinished =
    end !== undefined && end < requestRow && (!description.isSplit || capture.role(end) === "done");
  if (!isFinished) return undefined;
  const abilities = parsed.get(description) ?? abilitiesIn(refused, description);
  parsed.set(description, abilities);
  const named = abilities.attributes.get("NL80211_ATTR_WIPHY_NAME")?.message;
  return {
    ...abilities,
    row,
    name: named?.string("NL80211_ATTR_WIPHY_NAME") ?? `radio ${wiphy}`,
    hasAllChannels: description.isSplit && abilities.isWhole && abilities.channels.size > 0,
    isFresh: (wireless.regulatory.at(requestRow, "changed") ?? -1) < row,
  };
}

function abilitiesIn({ reader }: Refused, { rows }: Description): Abilities {
  const abilities: Abilities = { channels: new Map(), attributes: new Map(), isWhole: true };
  for (const row of rows) {
    const message = reader.read(row);
    abilities.isWhole &&= isWhole(message);
    if (!isWhole(message)) continue;
    for (const { title } of message.root.children)
      abilities.attributes.set(title, { row, message });
    for (const band of message.field("NL80211_ATTR_WIPHY_BANDS")?.children ?? [])
      for (const facts of new Fields(band).nests("NL80211_BAND_ATTR_FREQS")) {
        const frequency = facts.number("NL80211_FREQUENCY_ATTR_FREQ");
        // Channels below 1 GHz lie between whole MHz, and are left out.
        if (frequency !== undefined && !facts.number("NL80211_FREQUENCY_ATTR_OFFSET"))
          abilities.channels.set(frequency, { row, facts });
      }
  }
  return abilities;
}
