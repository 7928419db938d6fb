// Keeps what was taken out of the bytes from going along in a filter, a column or a finding's text.
import { parseAddress } from "../bytes/literals.ts";
import { sameBytes } from "../bytes/sink.ts";
import { addressText, networkOf } from "../formats/ip.ts";
import { operatorOf, tokenize } from "../filter/tokens.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import { fieldsOf } from "../spec/walk.ts";
import type { AddressMap } from "./addresses/map.ts";
import type { Redacted } from "./redact.ts";
import { groundOf } from "./secrets/declared.ts";
import type { Ledger } from "./secrets/ledger.ts";
import { TELLING, TELLING_IN_PROSE, Values } from "./values.ts";

const ADDRESS =
  /(?<![\w:.])(?:[\da-f]{0,4}[:-]){2,20}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4})(?![\w:])|(?<![\w.])\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)/gi;
/** What is left of an address that is written only in part: "192.0.2.", "2001:db8". */
const ADDRESS_PART = /\d\.\d+\.|[\da-f]::|[\da-f]{4}:[\da-f]|([\da-f]{2}:){2}/i;

export class Scrubber {
  private readonly secrets: Values;
  private readonly addresses: Values;
  private readonly secretNames: ReadonlySet<string>;
  private readonly addressTexts: string;
  /** Only if addresses are replaced. */
  private readonly map?: AddressMap;

  /** `unshared` are the messages that stay behind and that a cause may quote. */
  constructor(shared: Redacted, unshared: Redacted, registries: readonly Registry[]) {
    const both = [shared, unshared];
    const addresses = both.flatMap((each) => [...(each.addresses?.addresses.values() ?? [])]);
    this.secrets = new Values(
      both.flatMap(({ secrets }) => secrets.blanked).map(({ value }) => value),
    );
    this.addresses = new Values(addresses);
    this.addressTexts = addresses.map(addressText).join(" ");
    this.secretNames = new Set(registries.flatMap((each) => secretNamesOf(each, shared.secrets)));
    this.map = shared.addresses?.map;
  }

  /** A filter or a column with its addresses replaced, or undefined if it has to be left out. */
  filter(text: string): string | undefined {
    const tokens = tokenize(text);
    const comparesSecret = tokens.some(
      (token, i) =>
        operatorOf(tokens[i + 1]) &&
        token.text.split(".").some((name) => this.secretNames.has(foldName(name))),
    );
    const showsSecret = tokens.some((token) => this.secrets.showIn(token.text));
    return comparesSecret || showsSecret ? undefined : this.withoutAddresses(text);
  }

  /** The same for a sentence. */
  prose(text: string): string | undefined {
    const words = [text, ...tokenize(text).map((token) => token.text)];
    const showsSecret = words.some((word) => this.secrets.showIn(word, TELLING_IN_PROSE));
    return showsSecret ? undefined : this.withoutAddresses(text);
  }

  /** Whether an interface's name has some of a secret in it. */
  hidesName(name: string): boolean {
    return this.secrets.showIn(name, TELLING_IN_PROSE);
  }

  private withoutAddresses(text: string): string | undefined {
    const { map } = this;
    if (!map) return text;

    const rest = tokenize(this.withAddresses(text, () => ""));
    const showsAddress = (word: string) =>
      this.addresses.showIn(word) ||
      ADDRESS_PART.test(word) ||
      (word.length > TELLING &&
        /[.:]/.test(word) &&
        this.addressTexts.includes(word.toLowerCase()));
    if (rest.some((token) => showsAddress(token.text))) return undefined;
    return this.withAddresses(text, (address, after) => {
      const replaced = map.replace(address);
      // A network stays one, also where no shared message has it.
      const length = Number(/^\/(\d+)/.exec(after)?.[1] ?? Infinity);
      const isNetwork = sameBytes(networkOf(address, length), address);
      return addressText(isNetwork ? networkOf(replaced, length) : replaced);
    });
  }

  number(value: number): number | undefined {
    return [this.secrets, this.addresses].some((values) => values.showIn(String(value)))
      ? undefined
      : value;
  }

  private withAddresses(
    text: string,
    replace: (address: Uint8Array, after: string) => string,
  ): string {
    return text.replace(ADDRESS, (written, at: number) => {
      const address = parseAddress(written);
      // Four or sixteen pairs of digits are bytes, and would come back in another notation.
      const arePairs = /^[\da-f]{2}([:-][\da-f]{2})+$/i.test(written);
      return address && (!arePairs || address.length === 6)
        ? replace(address, text.slice(at + written.length))
        : written;
    });
  }
}

function secretNamesOf({ families }: Registry, ledger: Ledger): string[] {
  return families
    .flatMap(fieldsOf)
    .filter(({ spec }) => {
      const ground = groundOf(spec);
      return ground && !ledger.isKept({ name: spec.symbol ?? spec.name, ground });
    })
    .flatMap(({ named: { name, symbol } }) => [name, symbol ?? name].map(foldName));
}
