// Tells from a field's name and type whether it holds a secret, for specs that mark none.
import { formatOf } from "../../formats/index.ts";
import type { FieldSpec } from "../../spec/model.ts";
import { remembered } from "./remembered.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

// A name's last word says what the field is: a `key-idx` is an index, and a `cipher-key` a key.
const FILLERS = words("data bytes value val material buf blob bin hex str string tail");
const PASSWORDS = words("secret password passwd passphrase passcode pwd");
const KEY_MATERIAL = words(
  "psk pmk pmkid ptk gtk igtk bigtk tk kek kck kdk msk emsk rrk sak cak ltk irk salt pass pin " +
    "credential credentials hkey privkey privatekey secretkey authkey enckey wepkey seckey",
);
/** What a key, a cookie or a token is for, where that makes it a secret. */
const GUARDING = words(
  "private priv secret auth authentication access api bearer session master cipher crypto " +
    "encryption fopen fastopen tfo l2tp",
);
/** What a key is for, where that makes it none. */
const OPEN = words(
  "public pub flow packet tun tunnel gre vti fdb lookup map elem match sort cache route bond lacp",
);
/** These make an integer a setting: `log-passwd`. */
const SETTINGS = words("log use has no need needs require max min num enable");

/** Values that are random by nature, and made to be seen. */
const IDENTIFIERS = words(
  "id ids keyid fsid uuid guid ufid hash digest hmac tag label labels name cookie nonce nonces iv " +
    "prefix mask bitmap header hdr cap caps capa capability ppe",
);

/** Of SHA-256, and of TCP's header. */
const [LONGEST_IDENTIFIER, LONGEST_HEADER] = [32, 60];

const wordsOf = (name: string) =>
  name
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);

function isSecretName({ name, symbol, layout, enumeration }: FieldSpec): boolean {
  // Only the C name tells that the `data` of NL80211_KEY_DATA is a key's.
  const own = wordsOf(name);
  const all = wordsOf(symbol ?? name);
  const isTelling = (word: string) => !FILLERS.has(word);
  const last = (own.findLast(isTelling) ?? all.findLast(isTelling) ?? "").replace(/\d+$/, "");
  const has = (set: ReadonlySet<string>) => [...own, ...all].some((word) => set.has(word));
  if (layout.kind === "integer") {
    if (enumeration || (layout.size ?? 4) < 4 || has(SETTINGS)) return false;
    return PASSWORDS.has(last) || (last === "key" && layout.size === 8 && has(GUARDING));
  }
  const isBytes =
    layout.kind === "packed" ? layout.element.layout.kind === "integer" : layout.kind === "bytes";
  if (!isBytes && layout.kind !== "string") return false;
  if (PASSWORDS.has(last) || KEY_MATERIAL.has(last)) return true;
  // The tail of a nonce is never sent, and is derived as the key is.
  if (last === "nonce") return own.includes("tail");
  if (last === "cookie" || last === "token") return has(GUARDING);
  return last === "key" && !has(OPEN);
}

export const isNamedSecret = remembered(
  (spec: FieldSpec) =>
    spec.secret === undefined && formatOf(spec).gives !== "address" && isSecretName(spec),
);

/** Up to what size a field's name says that its value is no secret, however random it looks. */
export const longestOpenValue = remembered((spec: FieldSpec) => {
  const { name, format, secret, layout } = spec;
  const own = wordsOf(name);
  const last = own.at(-1) ?? "";
  if (secret === false) return Infinity;
  if (layout.kind === "record") return last === "header" ? LONGEST_HEADER : 0;
  if (layout.kind !== "bytes" || formatOf(spec).gives === "address") return 0;
  if (last === "pubkey") return Infinity;
  if (last === "key") return own.some((word) => OPEN.has(word)) ? Infinity : 0;
  return format === "uuid" || IDENTIFIERS.has(last) ? LONGEST_IDENTIFIER : 0;
});
