// Keeps what was taken out of the bytes from going along in a filter, a column or a finding's text.
import { toHex } from "../bytes/hex.ts";
import { parseAddress, parseBytes } from "../bytes/literals.ts";
import { sameBytes } from "../bytes/sink.ts";
import { addressText, networkOf } from "../formats/ip.ts";
import { operatorOf, tokenize } from "../filter/tokens.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import { fieldsOf } from "../spec/walk.ts";
import type { RedactOptions, Redactor } from "./redact.ts";

/** Fewer bytes than this are in any key by chance, and give little of it away. */
const TELLING = 3;
const ADDRESS =
  /(?<![\w:.])(?:[\da-f]{0,4}[:-]){2,20}(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4})(?![\w:])|(?<![\w.])\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)/gi;
/** What is left of an address that is written only in part: "192.0.2.", "2001:db8". */
const ADDRESS_PART = /\d\.\d+\.|[\da-f]::|[\da-f]{4}:[\da-f]|([\da-f]{2}:){2}/i;

export class Scrubber {
  private readonly secrets: Values;
  private readonly addresses: Values;
  private readonly secretNames: ReadonlySet<string>;
  private readonly addressTexts: string;

  constructor(
    private readonly redactor: Redactor,
    private readonly options: RedactOptions,
    registries: readonly Registry[],
  ) {
    const addresses = [...redactor.addresses.values()];
    this.secrets = new Values(redactor.secrets.blanked.map(({ value }) => value));
    this.addresses = new Values(addresses);
    this.addressTexts = addresses.map(addressText).join(" ");
    this.secretNames = new Set(options.keepSecrets ? [] : registries.flatMap(secretNamesOf));
  }

  /** The text with its addresses replaced, or undefined if it has to be left out. */
  text(text: string): string | undefined {
    const tokens = tokenize(text);
    const comparesSecret = tokens.some(
      (token, i) =>
        operatorOf(tokens[i + 1]) &&
        token.text.split(".").some((name) => this.secretNames.has(foldName(name))),
    );
    if (comparesSecret || tokens.some((token) => this.secrets.showIn(token.text))) return undefined;
    if (!this.options.replaceAddresses) return text;

    const rest = tokenize(this.withAddresses(text, () => ""));
    const showsAddress = (word: string) =>
      this.addresses.showIn(word) ||
      ADDRESS_PART.test(word) ||
      (word.length > TELLING &&
        /[.:]/.test(word) &&
        this.addressTexts.includes(word.toLowerCase()));
    if (rest.some((token) => showsAddress(token.text))) return undefined;
    return this.withAddresses(text, (address, after) => {
      const replaced = this.redactor.addressMap.replace(address);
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

/** Byte strings that are not to be shown, whole or in part, in any notation. */
class Values {
  /** Every run of TELLING bytes. */
  private readonly runs = new Set<string>();
  private readonly short = new Set<string>();

  constructor(values: readonly Uint8Array[]) {
    for (const value of values) {
      if (value.length <= TELLING) this.short.add(toHex(value));
      for (const run of runsOf(value)) this.runs.add(run);
    }
  }

  showIn(word: string): boolean {
    return notationsOf(word).some(
      (bytes) => this.short.has(toHex(bytes)) || runsOf(bytes).some((run) => this.runs.has(run)),
    );
  }
}

/** Runs that are mostly zeros are left out, or every small number would match. */
function runsOf(bytes: Uint8Array): string[] {
  return Array.from({ length: Math.max(0, bytes.length - TELLING + 1) }, (_, at) =>
    bytes.subarray(at, at + TELLING),
  )
    .filter((run) => run.filter(Boolean).length > 1)
    .map((run) => toHex(run));
}

/** The bytes that a word could stand for: as text, hex, an address, base64 or an integer. */
function notationsOf(word: string): Uint8Array[] {
  const digits = /^(\d{5,20}|0x[\da-f]{5,16})$/i.test(word) ? BigInt(word).toString(16) : "";
  const integer = parseBytes(digits.padStart(digits.length + (digits.length % 2), "0"));
  const hex = /[\da-f]{6,}/i.exec(word)?.[0] ?? "";
  const base64 = /^[a-z\d+/]{8,}/i.exec(word)?.[0] ?? "";
  const decoded = atob(base64.slice(0, base64.length - (base64.length % 4)));
  const fromCodes = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  return [
    new TextEncoder().encode(word),
    fromCodes(word),
    fromCodes(decoded),
    parseBytes(word),
    // A piece of hex can start in the middle of a byte.
    ...[hex, hex.slice(1)].map((run) => parseBytes(run.slice(0, run.length - (run.length % 2)))),
    parseAddress(word),
    integer,
    integer?.toReversed(),
  ].filter((bytes): bytes is Uint8Array => bytes !== undefined && bytes.length > 0);
}

function secretNamesOf({ families }: Registry): string[] {
  return families
    .flatMap(fieldsOf)
    .filter(({ spec }) => spec.secret)
    .flatMap(({ named: { name, symbol } }) => [name, symbol ?? name].map(foldName));
}
