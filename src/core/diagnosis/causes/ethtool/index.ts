import type { Explainer } from "../explainer.ts";
import { unknownBit, wrongBitmapSize } from "./bitsets.ts";
import { missingDevice, detachedDevice, unsupportedOperation } from "./device.ts";
import { noChannelLeft, overMaximum, ringOfOddSize, unsupportedParameter } from "./limits.ts";

export const ETHTOOL: Explainer[] = [
  missingDevice,
  detachedDevice,
  unknownBit,
  unsupportedOperation,
  wrongBitmapSize,
  overMaximum,
  ringOfOddSize,
  noChannelLeft,
  unsupportedParameter,
];
