import { batch, judge, send, taken } from "../../../../testing/judge.ts";

const lookUp = (name, operation = "CTRL_CMD_GETFAMILY", flags = undefined) =>
  send({ family: "nlctrl", operation, flags, body: { CTRL_ATTR_FAMILY_NAME: name } });

const ethtool = (subject, verb, header, body = {}, flags = undefined) =>
  send({
    family: "ethtool",
    operation: `ETHTOOL_MSG_${subject}_${verb}`,
    flags,
    body: { [`ETHTOOL_A_${subject}_HEADER`]: header, ...body },
  });

const SHORT_NAMES = ["gro", "tso", "sg", "gso", "rxvlan", "rxhash", "ntuple"];

const named = (name) => ({ ETHTOOL_A_HEADER_DEV_NAME: name });

judge("the controller", () => ({
  mistakes: {
    "a misspelt family": {
      command: lookUp("nlcrtl"),
      code: "not-found",
      names: ["nlcrtl", "nlctrl"],
      fix: (cause) => lookUp(taken(cause.fix, /Ask for "(\w+)"/)),
    },
    "a family in the wrong case": {
      command: lookUp("NLCTRL"),
      code: "not-found",
      fix: (cause) => lookUp(taken(cause.fix, /Ask for "(\w+)"/)),
    },
    "a policy without a dump": {
      command: lookUp("nlctrl", "CTRL_CMD_GETPOLICY"),
      code: "wrong-flags",
      fix: (cause) => lookUp("nlctrl", "CTRL_CMD_GETPOLICY", taken(cause.fix, /Set (\w+)/)),
    },
  },
}));

judge("ethtool", (seeded) => {
  const queues = seeded.number(2, 8);
  const asked = queues + seeded.number(1, 8);
  const device = named("left");
  const setRx = (count, flags = undefined) =>
    ethtool("CHANNELS", "SET", device, { ETHTOOL_A_CHANNELS_RX_COUNT: count }, flags);
  const want = (bitset) =>
    ethtool("FEATURES", "SET", device, { ETHTOOL_A_FEATURES_WANTED: bitset });
  const turnOn = (name) =>
    want({
      ETHTOOL_A_BITSET_BITS: {
        ETHTOOL_A_BITSET_BITS_BIT: {
          ETHTOOL_A_BITSET_BIT_NAME: name,
          ETHTOOL_A_BITSET_BIT_VALUE: true,
        },
      },
    });
  const featureNames = ethtool("STRSET", "GET", device, {
    ETHTOOL_A_STRSET_STRINGSETS: {
      ETHTOOL_A_STRINGSETS_STRINGSET: { ETHTOOL_A_STRINGSET_ID: "ETH_SS_FEATURES" },
    },
  });
  return {
    needs: `ip link add left type veth peer name right\n${ethtool("CHANNELS", "GET", device)}`,
    scene: batch(
      "ip",
      `link add left numrxqueues ${queues} numtxqueues ${queues} type veth peer name right\nlink show`,
    ),
    mistakes: {
      "no header": {
        command: ethtool("LINKINFO", "GET", undefined),
        code: "missing-attribute",
        fix: (cause) =>
          ethtool("LINKINFO", "GET", { [taken(cause.fix, /or (\w+) in it/)]: "left" }),
      },
      "a misspelt device": {
        command: ethtool("LINKINFO", "GET", named("lefft")),
        code: "no-such-device",
        fix: (cause) => ethtool("LINKINFO", "GET", named(taken(cause.fix, /Use (\w+)/))),
      },
      "a name and an index that disagree": {
        command: ethtool("LINKINFO", "GET", { ETHTOOL_A_HEADER_DEV_INDEX: "right", ...device }),
        code: "mismatch",
        names: ["left", "right"],
        fix: () => ethtool("LINKINFO", "GET", device),
      },
      "more channels than the device has": {
        given: ethtool("CHANNELS", "GET", device),
        command: setRx(asked),
        code: "exceeds-limit",
        certainty: "shown",
        names: [queues, asked],
        fix: (cause) => setRx(Number(taken(cause.fix, /at most (\d+)/))),
      },
      "no receive channel": {
        given: ethtool("CHANNELS", "GET", device),
        command: setRx(0),
        code: "bad-value",
        fix: (cause) => setRx(Number(taken(cause.fix, /at least (\d+)/))),
      },
      "a dump of a setter": {
        command: setRx(1, "NLM_F_DUMP"),
        code: "wrong-flags",
        certainty: "shown",
        fix: () => setRx(1),
      },
      "the command's name for a feature": {
        command: turnOn(SHORT_NAMES[seeded.number(0, SHORT_NAMES.length - 1)]),
        code: "bad-name",
        fix: (cause) => turnOn(taken(cause.fix, /Send "([\w-]+)"/)),
      },
      "a misspelt feature": {
        given: featureNames,
        command: turnOn("rx-cheksum"),
        code: "bad-name",
        certainty: "shown",
        fix: (cause) => turnOn(taken(cause.fix, /Send "([\w-]+)"/)),
      },
    },
  };
});
