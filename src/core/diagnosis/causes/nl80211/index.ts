import type { Explainer } from "../explainer.ts";
import {
  foreignSource,
  longSsid,
  overLimit,
  unsupportedCipher,
  unsupportedType,
} from "./abilities.ts";
import {
  accessPointRunning,
  connectedAlready,
  connectionEnded,
  otherAccessPoint,
  ownedByAnother,
  randomAddressWhileConnected,
  registeredAlready,
  scanUnderWay,
} from "./activity.ts";
import { centreOffPrimary, mayNotBeacon, unscannable, unusableChannel } from "./channels.ts";
import {
  interfaceDown,
  noNetworkDevice,
  notWireless,
  otherRadio,
  stationHasNoChannel,
  wrongType,
} from "./interfaces.ts";

/** The interface first, as the kernel has it. */
export const NL80211: Explainer[] = [
  notWireless,
  otherRadio,
  noNetworkDevice,
  interfaceDown,
  wrongType,
  unsupportedType,
  scanUnderWay,
  connectedAlready,
  otherAccessPoint,
  connectionEnded,
  ownedByAnother,
  randomAddressWhileConnected,
  accessPointRunning,
  stationHasNoChannel,
  registeredAlready,
  overLimit,
  unscannable,
  longSsid,
  unsupportedCipher,
  centreOffPrimary,
  unusableChannel,
  mayNotBeacon,
  foreignSource,
];
