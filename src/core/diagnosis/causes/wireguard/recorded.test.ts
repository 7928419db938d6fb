// Each "mended" request of the log does as the cause before it says, and Linux 6.12 accepted it.
import { checkLoggedCauses } from "../../../../testing/logged-refusals.ts";

// prettier-ignore
await checkLoggedCauses("wireguard", {
  "no device": ["shown missing-attribute", /WGDEVICE_A_IFINDEX or WGDEVICE_A_IFNAME/],
  "both index and name": ["shown conflicting-values", /exactly one/],
  "a missing name": ["shown no-such-device", /"wg00".*nearest.* wg0/],
  "a missing index": ["shown no-such-device", /the index 77/],
  "a dummy": ["shown wrong-device", /d0 is a dummy device.*wireguard/],
  "the loopback": ["shown wrong-device", /lo is the loopback device/],
  "reading without privilege": ["shown needs-capability", /CAP_NET_ADMIN.*even to read wg0/],
  "writing without privilege": ["shown needs-capability", /CAP_NET_ADMIN.*change wg0/],
  "unknown device flags": ["shown bad-flags", /WGDEVICE_A_FLAGS is 6/],
  "a private key in base64": ["shown bad-length", /32 bytes long, but is 44/],
  "a short public key": ["shown bad-length", /WGPEER_A_PUBLIC_KEY must be 32/],
  "a peer without a key": ["shown missing-attribute", /no WGPEER_A_PUBLIC_KEY/],
  "a peer without NLA_F_NESTED": ["shown missing-nested-flag", /NLA_F_NESTED/],
  "unknown peer flags": ["shown bad-flags", /WGPEER_A_FLAGS is 8/],
  "protocol version 2": ["shown bad-value", /PROTOCOL_VERSION is 2/],
  "an endpoint that is only an address": ["shown bad-length", /WGPEER_A_ENDPOINT.* 16 /],
  "an allowed IP without a mask": ["shown missing-attribute", /10\.0\.0\.0.* no WGALLOWEDIP_A_CIDR_MASK/],
  "an allowed IP without a family": ["shown missing-attribute", /no WGALLOWEDIP_A_FAMILY/],
  "an allowed IP without an address": ["shown missing-attribute", /no WGALLOWEDIP_A_IPADDR/],
  "an IPv4 mask of 33": ["shown out-of-range", /10\.0\.0\.0\/33.*at most 32/],
  "an IPv6 mask of 129": ["shown out-of-range", /2001:db8::\/129.*at most 128/],
  "family 4": ["shown address-family", /is 4, and must be AF_INET \(2\)/],
  "an IPv6 address as AF_INET": ["shown address-family", /16 bytes, and AF_INET takes 4/],
  "another device's port": ["shown in-use", /wg0 listens on UDP port 51820/],
  // Both devices had had this port, and had left it.
  "a program's port": ["shown in-use", /Another socket has UDP port 51820/],
  // ip link set wg1 up
  command: ["shown in-use", /wg1 binds its UDP port 51821.*wg0 listens there/],
});
