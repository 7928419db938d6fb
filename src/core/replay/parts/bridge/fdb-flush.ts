// Which entries a delete with NLM_F_BULK takes, as br_fdb_delete_bulk and vxlan_fdb_delete_bulk pick them.
import type { Fields } from "../../../access/fields.ts";
import type { FdbFacts } from "./fdb-facts.ts";

export const NLM_F_BULK = 0x200;

export function flushTest(request: Fields): (facts: FdbFacts) => boolean {
  const wanted = [...request.symbols("ndm_state"), ...request.symbols("ndm_flags")];
  const compared = [
    ...request.symbols("NDA_NDM_STATE_MASK"),
    ...request.symbols("NDA_NDM_FLAGS_MASK"),
  ];
  const [vlan, device, sourceVni, vni, port, nexthopId] = [
    ...["NDA_VLAN", "NDA_IFINDEX", "NDA_SRC_VNI", "NDA_VNI", "NDA_PORT", "NDA_NH_ID"],
  ].map((name) => request.number(name));
  const address = request.string("NDA_DST");
  const fits = <Value>(asked: Value | undefined, own: Value | undefined) =>
    asked === undefined || asked === own;
  return (facts) => {
    const { state, remote, isBridged } = facts;
    const own: Record<string, boolean> = {
      NUD_PERMANENT: state === "permanent",
      // A bridge counts its own addresses as static too.
      NUD_NOARP: state === "static" || (state === "permanent" && isBridged),
      NTF_EXT_LEARNED: facts.isExternal,
      NTF_STICKY: facts.isSticky,
    };
    if (compared.some((flag) => (own[flag] ?? false) !== wanted.includes(flag))) return false;
    return isBridged
      ? fits(vlan, facts.vlan) && fits(device, facts.ifindex)
      : remote !== undefined &&
          fits(sourceVni, facts.sourceVni) &&
          fits(address, remote.address) &&
          fits(vni, remote.vni) &&
          fits(port, remote.port) &&
          fits(nexthopId, remote.nexthopId);
  };
}
