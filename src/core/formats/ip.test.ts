import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex } from "../bytes/hex.ts";
import { ipv6Scope, ipv6Text } from "./ip.ts";

test("writes IPv6 addresses as the URL standard does, which follows RFC 5952", () => {
  const group = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 0xfffe }));
  const agrees = (groups) => {
    const digits = groups.map((one) => one.toString(16).padStart(4, "0"));
    expect(`[${ipv6Text(fromHex(digits.join("")))}]`).toBe(
      new URL(`http://[${digits.join(":")}]`).hostname,
    );
  };
  fc.assert(fc.property(fc.array(group, { minLength: 8, maxLength: 8 }), agrees), {
    seed: 1,
    numRuns: 500,
  });
  expect(ipv6Text(fromHex("00000000000000000000ffffc0000201"))).toBe("::ffff:192.0.2.1");
});

test.each([
  ["2001", "global"],
  ["fd00", "global, unique local"],
  ["febf", "link-local"],
  ["fec0", "site-local, deprecated"],
  ["ff00", "multicast, reserved"],
  ["ff01", "multicast, interface-local"],
  ["ff32", "multicast, link-local"],
  ["ff04", "multicast, admin-local"],
  ["ff05", "multicast, site-local"],
  ["ff06", "multicast, unassigned"],
  ["ff08", "multicast, organization-local"],
  ["ff0e", "multicast, global"],
  ["0000", "link-local, loopback"],
])("%s::1 has the scope %s", (first, scope) => {
  expect(ipv6Scope(fromHex(first + "1".padStart(28, "0")))).toBe(scope);
});
