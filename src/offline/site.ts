// What the page takes from where it came from. The one-file page has standalone/site.ts in place of this.
import { keepOffline } from "./register.ts";
import { followCommandBuild } from "./typed-address.ts";

export interface Site {
  icon: string;
  /** The address of the messages that came with the page, if some did. */
  ownMessages?: string;
  /** Called once, before the page reads its address. */
  start(): void;
  /** By its path from the page. */
  file(path: string): Promise<Blob | undefined>;
  streamUrl(token: string): string | undefined;
  /** Why there is no such file or stream. */
  lack: string;
}

export const site: Site = {
  icon: "icon.svg",
  start() {
    keepOffline();
    followCommandBuild();
  },
  async file(path) {
    const response = await fetch(path).catch(() => undefined);
    return response?.ok ? response.blob() : undefined;
  },
  streamUrl: (token) => new URL(`live/${encodeURIComponent(token)}`, location.href).href,
  lack: "The server does not have this file, or is no longer running.",
};
