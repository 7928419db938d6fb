// A small host for the mistakes about routes, addresses and neighbours.
import { batch } from "../judge.ts";
import type { Seeded } from "./seeded.ts";

/** `up` has `net4` and `net6`, `other` is its peer with `otherNet4`, and `down` has nothing. */
export function smallHost(seeded: Seeded) {
  const [up, other, down] = [seeded.name("up"), seeded.name("peer"), seeded.name("down")];
  const [net4, otherNet4, net6] = [seeded.subnet4(), seeded.subnet4(), seeded.subnet6()];
  const scene = batch(
    "ip",
    `link add name ${up} up type veth peer name ${other}
    link add name ${down} type bridge
    link show
    link set ${other} up
    address add ${net4.address(1)} dev ${up}
    address add ${otherNet4.address(1)} dev ${other}
    address add ${net6.address(1)} dev ${up} nodad`,
  );
  return { up, other, down, net4, otherNet4, net6, scene };
}
