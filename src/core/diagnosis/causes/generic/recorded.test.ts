// Each "mended" request of the log does as the cause before it says, and Linux 6.12 accepted it.
import { checkLoggedCauses } from "../../../../testing/logged-refusals.ts";

// prettier-ignore
await checkLoggedCauses("nlctrl", {
  "a misspelt family": ["shown not-found", /"wiregaurd".*nearest known name is "wireguard"/],
  "a family in the wrong case": ["shown not-found", /Ask for "TASKSTATS"/],
  "a family whose module is not loaded": ["shown needs-kernel-option", /CONFIG_NET_FOU and the module fou/],
  "a family of the first namespace": ["likely wrong-place", /thermal exists only in the first/],
  "a family that nobody knows": ["shown not-found", /"my_driver" in this network namespace/],
  "a lookup of nothing": ["shown missing-attribute", /CTRL_ATTR_FAMILY_NAME/],
  "a lookup by an unused id": ["shown not-found", /the id 900/],
  "a policy without a dump": ["shown wrong-flags", /lacks NLM_F_DUMP/],
  "a policy of no family": ["shown missing-attribute", /names no family/],
  "a policy of no command": ["likely not-found", /fou has no command 77/],
  "a command that only the kernel sends": ["likely not-supported", /CTRL_CMD_NEWFAMILY is no request/],
  "a dump-only command without a dump": ["shown wrong-flags", /WG_CMD_GET_DEVICE is only answered as a dump/],
  "half of NLM_F_DUMP": ["shown wrong-flags", /both NLM_F_ROOT and NLM_F_MATCH/],
  "a dump of a command that has none": ["shown wrong-flags", /WG_CMD_SET_DEVICE has no dump/],
  "a command that the family lacks": ["shown not-supported", /Command 9 of wireguard is not among/],
  "a stale id": ["shown not-found", /id 36 is stale.*wireguard.*Send it to 37/],
  "an id that was never looked up": ["likely not-found", /the id 901/],
  "a reserved field that is set": ["shown bad-value", /reserved field is 7/],
  "NLM_F_CREATE": ["shown wrong-flags", /the bits 0x400/],
  "a dump that a family without a spec lacks": ["shown wrong-flags", /Command 4 of SEG6 has no dump/],
  "no privilege in a family without a spec": ["likely needs-capability", /CAP_NET_ADMIN in the first user namespace/],
  "the id of a family that has left": ["shown not-found", /that of fou, which left the kernel/],
});
