// The device that a WireGuard request names.
import type { Candidate, Explainer, Refused } from "../explainer.ts";
import { deviceNamed } from "../generic/device.ts";
import { noSuchIndex, noSuchName } from "../links/missing.ts";
import { shownIn, whatItIs } from "../links/naming.ts";
import { portTaken } from "./ports.ts";

function missingDevice(refused: Refused): Candidate | undefined {
  if (refused.errno !== "ENODEV") return undefined;
  const { request } = refused;
  return (
    noSuchIndex(refused, request.field("WGDEVICE_A_IFINDEX"), { isProved: true }) ??
    noSuchName(refused, request.field("WGDEVICE_A_IFNAME"), { isProved: true })
  );
}

function otherKind(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EOPNOTSUPP") return undefined;
  const { request } = refused;
  const device = deviceNamed(
    refused,
    request.field("WGDEVICE_A_IFINDEX"),
    request.field("WGDEVICE_A_IFNAME"),
  );
  const what = device?.link && whatItIs(refused, device.link);
  if (!device?.link || !what || device.link.kind === "wireguard") return undefined;
  const row = shownIn(device.link);
  return {
    code: "wrong-device",
    certainty: "shown",
    text: `${device.name} is ${what} (${refused.cite(row)}), and this family serves only links of the kind wireguard.`,
    fix:
      device.link.kind === "tun"
        ? "If wireguard-go or another program drives it, set it through that program's Unix socket."
        : "Name a WireGuard device, or make one with `ip link add wg0 type wireguard`.",
    evidence: [row],
    field: device.field,
  };
}

export const WIREGUARD: Explainer[] = [missingDevice, otherKind, portTaken];
