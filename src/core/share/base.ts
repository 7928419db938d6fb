// The address that stands before a link's `#`, and who can open it. Nothing here contacts it.
import { InputError } from "../input/frame.ts";

const EXAMPLE = "https://example.org/nlscope/";
/** As `URL` writes them, which turns 127.1, 0x7f000001 and [0::1] into these. */
const LOOPBACK =
  /^(?:127(?:\.\d+){3}|0\.0\.0\.0|(?:.+\.)?localhost\.?|\[::1?\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/;
/** "localhost:6543" has a port, and no scheme. */
const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(?:[/?#]|$))/i;

const parsed = (address: string) => (URL.canParse(address) ? new URL(address) : undefined);

/** Whether a link, or its base, leads to a copy of nlscope from another machine too. */
export function reachesOthers(address: string): boolean {
  const url = parsed(address);
  return url !== undefined && /^https?:$/.test(url.protocol) && !LOOPBACK.test(url.hostname);
}

/** The address of a hosted copy as someone typed it, mended. Throws an InputError if it is none. */
export function hostedBase(typed: string): string {
  const [text = ""] = typed.trim().split("#", 1);
  const isLocal = LOOPBACK.test(parsed(`http://${text}`)?.hostname ?? "");
  const scheme = SCHEME.test(text) ? "" : isLocal ? "http://" : "https://";
  const url = /^(?:[./\\~]|https?\/)/.test(text) ? undefined : parsed(scheme + text);
  if (url && !/^https?:$/.test(url.protocol))
    throw new InputError("The address must start with http:// or https://.");
  // Browsers differ in what they let pass for a host's name.
  if (!url || !/^[\w.:[\]-]+$/.test(url.hostname))
    throw new InputError(`This is not a web address, such as ${EXAMPLE}.`);
  if (url.username || url.password)
    throw new InputError("The address has a user name or password, which every link would show.");
  // The page finds its files relative to its folder.
  if (!/(?:\/|\.html?)$/i.test(url.pathname)) url.pathname += "/";
  return url.href;
}
