// What the replay keeps of an xfrm state or policy. Keys are never read.
import type { Fields } from "../../access/fields.ts";
import { hexNumber } from "../../bytes/hex.ts";
import { briefText } from "../../decode/text.ts";
import { words } from "../words.ts";

export interface Mark {
  value: number;
  mask: number;
}

/** What the kernel finds a state by. */
export interface StateId {
  /** "inet" */
  family: string;
  destination: string;
  /** "esp" */
  protocol: string;
  spi: number;
  mark: Mark;
  /** It counts only for a protocol that has no SPI. */
  source?: string;
}

export interface StateFacts extends StateId {
  source: string;
  mode: string;
  reqid: number;
  interfaceId: number;
  direction?: string;
  /** "enc cbc(aes)". A state that only reserves its SPI has none. */
  algorithms: string[];
  encapsulation?: { type: string; text: string };
}

/** What the kernel finds a policy by: all of this but the index, or all but the selector. */
export interface PolicyId {
  direction: string;
  type: string;
  /** As it is printed. */
  selector: string;
  /** The kernel compares every byte, also those that an IPv4 address leaves over. */
  selectorBytes: string;
  source: string;
  destination: string;
  mark: Mark;
  interfaceId: number;
  context: string;
  /** 0 where the kernel chose it unseen, or a request goes by the selector. */
  index: number;
}

export interface PolicyFacts extends PolicyId {
  priority: number;
  action: string;
  templates: string[];
}

/** How a state or a policy went away. */
export interface Departure<Facts> {
  facts: Facts;
  row: number;
  how: "was deleted" | "was flushed" | "expired";
}

export const IPSEC_PROTOCOLS = ["esp", "ah", "comp"];

const markOf = (message: Fields): Mark => ({
  value: message.number("XFRMA_MARK", "v") ?? 0,
  mask: message.number("XFRMA_MARK", "m") ?? 0,
});

export const markText = ({ value, mask }: Mark): string => `${hexNumber(value)}/${hexNumber(mask)}`;

export const hasMark = ({ value, mask }: Mark): boolean => value !== 0 || mask !== 0;

/** `id` is the struct that has the SPI, and `family` the one that has the family. */
function stateId(message: Fields, id: Fields | undefined, family = id): StateId | undefined {
  const destination = id?.string("daddr");
  if (!id || destination === undefined || !family?.has("family")) return undefined;
  return {
    family: family.text("family") ?? "",
    destination,
    protocol: id.text("proto") ?? "",
    spi: id.number("spi") ?? 0,
    mark: markOf(message),
    source: message.string("XFRMA_SRCADDR"),
  };
}

/** Of any message about one state. */
export function readStateId(message: Fields): StateId | undefined {
  const info = message.nest("XFRMA_SA") ?? message.nest("state") ?? message;
  return info.has("id")
    ? readState(message, info)
    : stateId(message, message.nest("sa_id") ?? message);
}

const ALGORITHMS = {
  aead: ["XFRMA_ALG_AEAD"],
  auth: ["XFRMA_ALG_AUTH_TRUNC", "XFRMA_ALG_AUTH"],
  enc: ["XFRMA_ALG_CRYPT"],
  comp: ["XFRMA_ALG_COMP"],
};

export function readState(message: Fields, info = message): StateFacts | undefined {
  const id = stateId(message, info.nest("id"), info);
  const encapsulation = message.nest("XFRMA_ENCAP");
  return (
    id && {
      ...id,
      source: info.string("saddr") ?? "",
      mode: info.text("mode") ?? "",
      reqid: info.number("reqid") ?? 0,
      interfaceId: message.number("XFRMA_IF_ID") ?? 0,
      direction: message.text("XFRMA_SA_DIR"),
      algorithms: Object.entries(ALGORITHMS).flatMap(([word, attributes]) => {
        const [name] = attributes.flatMap((each) => message.string(each, "alg_name") ?? []);
        return name === undefined ? [] : `${word} ${name}`;
      }),
      encapsulation: encapsulation && {
        type: encapsulation.text("encap_type") ?? "",
        text: message.text("XFRMA_ENCAP") ?? "",
      },
    }
  );
}

/** XFRM_STATE_ACQ: it waits for the keys that XFRM_MSG_UPDSA brings. */
export const isLarval = ({ protocol, algorithms }: StateFacts): boolean =>
  IPSEC_PROTOCOLS.includes(protocol) && algorithms.length === 0;

export const stateIdText = ({ destination, protocol, spi, mark }: StateId): string =>
  `dst ${destination} proto ${protocol} spi ${hexNumber(spi)}${hasMark(mark) ? ` mark ${markText(mark)}` : ""}`;

export const stateText = (state: StateFacts): string =>
  words(
    `src ${state.source} ${stateIdText(state)}`,
    state.reqid !== 0 && `reqid ${state.reqid}`,
    `mode ${state.mode}`,
    state.direction && `dir ${state.direction}`,
    state.interfaceId !== 0 && `if_id ${hexNumber(state.interfaceId)}`,
    ...state.algorithms,
    state.encapsulation && `encap ${state.encapsulation.text}`,
    isLarval(state) && "(no keys yet)",
  );

/** Of any message about one policy. What a request to find one does not give is left at 0. */
export function readPolicy(message: Fields): PolicyFacts | undefined {
  const info = message.nest("XFRMA_POLICY") ?? message.nest("pol") ?? message;
  const [selector, direction] = [info.nest("sel"), info.text("dir")];
  if (!selector || direction === undefined) return undefined;
  const prefix = (address: string, length: string) =>
    `${selector.string(address)}/${selector.number(length)}`;
  return {
    direction,
    type: message.text("XFRMA_POLICY_TYPE", "type") ?? "main",
    selector: info.text("sel") ?? "",
    selectorBytes: info.octets("sel"),
    source: prefix("saddr", "prefixlen_s"),
    destination: prefix("daddr", "prefixlen_d"),
    mark: markOf(message),
    interfaceId: message.number("XFRMA_IF_ID") ?? 0,
    context: message.text("XFRMA_SEC_CTX") ?? "",
    index: info.number("index") ?? 0,
    priority: info.number("priority") ?? 0,
    action: info.text("action") ?? "allow",
    templates: message.nests("XFRMA_TMPL").map(({ root }) => briefText(root)),
  };
}

export const policyIdText = (policy: PolicyId): string =>
  words(
    `${policy.selector} dir ${policy.direction}`,
    policy.type !== "main" && `ptype ${policy.type}`,
    hasMark(policy.mark) && `mark ${markText(policy.mark)}`,
    policy.interfaceId !== 0 && `if_id ${hexNumber(policy.interfaceId)}`,
    policy.context && `ctx ${policy.context}`,
  );

export const policyText = (policy: PolicyFacts): string =>
  words(
    policyIdText(policy),
    policy.action !== "allow" && `action ${policy.action}`,
    policy.index !== 0 && `index ${policy.index}`,
    `priority ${policy.priority}`,
    ...policy.templates.map((template) => `tmpl ${template}`),
  );
