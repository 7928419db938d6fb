// Follows the radios and their interfaces through a capture.
import type { Fields } from "../../../access/fields.ts";
import type { Capture } from "../../../capture/capture.ts";
import { following, History, type Step } from "../generic/history.ts";

export interface Interface {
  /** The last message that described it or set its type. */
  row: number;
  name?: string;
  ifindex?: number;
  wdev?: number;
  wiphy?: number;
  /** "NL80211_IFTYPE_STATION" */
  type?: string;
  mac?: string;
}

/** The kernel's answers to one request for a radio, or one notification. */
export interface Description {
  request: number | undefined;
  rows: number[];
  /** Only a split dump has every channel. */
  isSplit: boolean;
}

export interface Connection {
  row: number;
  state: "connecting" | "connected" | "ended";
  ssid?: string;
  bssid?: string;
  /** The request that made its socket the owner. */
  ownedIn?: number;
}

export interface Scan {
  row: number;
  /** The capture has the scan group's events, so it would show the end too. */
  isAnnounced: boolean;
}

export interface Registration {
  row: number;
  match: string;
  earlier: Registration | undefined;
}

/** A message's key for its interface: the same one has a key of each sort. */
export function interfaceKey(message: Fields): string | undefined {
  const ifindex = message.number("NL80211_ATTR_IFINDEX");
  if (ifindex !== undefined) return `if${ifindex}`;
  const wdev = message.number("NL80211_ATTR_WDEV");
  return wdev === undefined ? undefined : `wdev${wdev}`;
}

const ACTION_FRAME = 0xd0;

export const registrationKey = (message: Fields): string =>
  `${interfaceKey(message)} ${message.number("NL80211_ATTR_FRAME_TYPE") ?? ACTION_FRAME}`;

class Wireless {
  readonly interfaces: History<Interface>;
  readonly descriptions: History<Description>;
  readonly connections: History<Connection>;
  /** The request that started each. */
  readonly accessPoints: History<number>;
  readonly scans: History<Scan>;
  readonly registrations: History<Registration>;
  /** Under the one key "changed", the last message after which channels may have other flags. */
  readonly regulatory: History<number>;
  private readonly splitDumps = new Set<number>();

  constructor(private readonly capture: Capture) {
    this.interfaces = new History(capture);
    this.descriptions = new History(capture);
    this.connections = new History(capture);
    this.accessPoints = new History(capture);
    this.scans = new History(capture);
    this.registrations = new History(capture);
    this.regulatory = new History(capture);
  }

  /** The radio that a message is about. */
  wiphyOf(row: number, message: Fields): number | undefined {
    const wdev = message.number("NL80211_ATTR_WDEV");
    return (
      this.interfaces.at(row, interfaceKey(message))?.wiphy ??
      (wdev === undefined ? message.number("NL80211_ATTR_WIPHY") : Math.floor(wdev / 2 ** 32))
    );
  }

  /** A radio has one scan at a time. Where it is not known, the interface stands for it. */
  scanKey(row: number, message: Fields): string | number | undefined {
    return this.wiphyOf(row, message) ?? interfaceKey(message);
  }

  take(step: Step): void {
    const { row, message, isRequest } = step;
    switch (step.operation.replace("NL80211_CMD_", "")) {
      case "GET_WIPHY":
        if (message.has("NL80211_ATTR_SPLIT_WIPHY_DUMP")) this.splitDumps.add(row);
        break;
      case "NEW_WIPHY":
        this.describe(step);
        break;
      case "NEW_INTERFACE":
      case "SET_INTERFACE":
        this.noteInterface(step);
        break;
      case "DEL_INTERFACE": {
        const gone = this.interfaces.at(row, interfaceKey(message));
        if (gone) this.setInterface(row, gone, undefined);
        break;
      }
      case "CONNECT":
      case "ASSOCIATE":
      case "ROAM":
        this.connect(step);
        break;
      case "DISCONNECT":
        this.connections.set(row, interfaceKey(message), { row, state: "ended" });
        break;
      case "START_AP":
        if (isRequest) this.accessPoints.set(row, interfaceKey(message), row);
        break;
      case "STOP_AP":
        this.accessPoints.set(row, interfaceKey(message), undefined);
        break;
      case "TRIGGER_SCAN":
        this.scans.set(row, this.scanKey(row, message), { row, isAnnounced: !isRequest });
        break;
      case "NEW_SCAN_RESULTS":
      case "SCAN_ABORTED":
        // In a dump it is one BSS, and ends nothing.
        if (!message.has("NL80211_ATTR_BSS"))
          this.scans.set(row, this.scanKey(row, message), undefined);
        break;
      case "REGISTER_FRAME": {
        const key = registrationKey(message);
        const match = message.octets("NL80211_ATTR_FRAME_MATCH");
        this.registrations.set(row, key, { row, match, earlier: this.registrations.at(row, key) });
        break;
      }
      case "REQ_SET_REG":
      case "REG_CHANGE":
      case "WIPHY_REG_CHANGE":
      case "REG_BEACON_HINT":
        this.regulatory.set(row, "changed", row);
    }
  }

  private describe({ row, message }: Step): void {
    const wiphy = message.number("NL80211_ATTR_WIPHY");
    const request = this.capture.requestOf(row);
    const isSplit = request !== undefined && this.splitDumps.has(request);
    const last = this.descriptions.at(row, wiphy);
    if (request !== undefined && last?.request === request) last.rows.push(row);
    else if (isSplit || !last?.isSplit)
      this.descriptions.set(row, wiphy, { request, rows: [row], isSplit });
  }

  private noteInterface({ row, operation, message, isRequest }: Step): void {
    const [type] = message.symbols("NL80211_ATTR_IFTYPE");
    const ifindex = message.number("NL80211_ATTR_IFINDEX");
    const wdev = message.number("NL80211_ATTR_WDEV");
    if (isRequest) {
      // A request for a new interface names another of the same radio.
      if (type === undefined || operation !== "NL80211_CMD_SET_INTERFACE") return;
      const known = this.interfaces.at(row, interfaceKey(message)) ?? { ifindex, wdev };
      this.setInterface(row, known, { ...known, row, type });
      return;
    }
    const name = message.string("NL80211_ATTR_IFNAME");
    const wiphy = message.number("NL80211_ATTR_WIPHY");
    const told = { row, name, ifindex, wdev, wiphy, type, mac: message.text("NL80211_ATTR_MAC") };
    this.setInterface(row, told, told);
  }

  private setInterface(
    row: number,
    { ifindex, wdev }: Pick<Interface, "ifindex" | "wdev">,
    value: Interface | undefined,
  ): void {
    if (ifindex !== undefined) this.interfaces.set(row, `if${ifindex}`, value);
    if (wdev !== undefined) this.interfaces.set(row, `wdev${wdev}`, value);
  }

  private connect({ row, operation, message, isRequest }: Step): void {
    const key = interfaceKey(message);
    if (isRequest) {
      const ssid = message.text("NL80211_ATTR_SSID");
      const ownedIn = message.has("NL80211_ATTR_SOCKET_OWNER") ? row : undefined;
      this.connections.set(row, key, { row, state: "connecting", ssid, ownedIn });
    } else if (operation !== "NL80211_CMD_ASSOCIATE") {
      const hasFailed =
        message.has("NL80211_ATTR_TIMED_OUT") ||
        (message.number("NL80211_ATTR_STATUS_CODE") ?? 0) !== 0;
      const bssid = message.text("NL80211_ATTR_MAC");
      const connected = {
        ...this.connections.at(row, key),
        row,
        state: "connected",
        bssid,
      } as const;
      this.connections.set(row, key, hasFailed ? { row, state: "ended" } : connected);
    }
  }
}

export const wirelessOf = following("nl80211", Wireless);
