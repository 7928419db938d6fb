import { batch, judge, send, taken, type Body } from "../../../../testing/judge.ts";

judge("qdiscs and classes", (seeded) => {
  const dev = seeded.name("eth");
  const [major, other] = [seeded.number(1, 9), seeded.number(11, 19)];
  const [top, leaf, absent] = [1, seeded.number(20, 29), seeded.number(40, 49)].map(
    (minor) => `${major}:${minor}`,
  );
  const qdisc = (verb: string, rest: string) => `tc qdisc ${verb} dev ${dev} ${rest}`;
  const htbClass = (verb: string, id = "", parent = `${major}:`) =>
    `tc class ${verb} dev ${dev} parent ${parent} classid ${id} htb rate 1mbit`;
  const TBF = "tbf rate 1mbit burst 9k limit 9k";
  const htb = qdisc("add", `root handle ${major}: htb`);
  const tree = batch(
    "tc",
    [htb, htbClass("add", top), htbClass("add", leaf, top)].join("\n").replaceAll("tc ", ""),
  );
  const built = (operation: string, body: Body, flags = "NLM_F_CREATE|NLM_F_EXCL") =>
    send({ family: "tc", operation, flags, body: { tcm_ifindex: dev, ...body } });
  const root = (body: Body) => built("RTM_NEWQDISC", { tcm_parent: "root", ...body });
  const htbOf = (version: number) =>
    root({ TCA_KIND: "htb", TCA_OPTIONS: { TCA_HTB_INIT: { version, rate2quantum: 10 } } });
  const tbfOf = (parms: Body, more?: Body) =>
    root({ TCA_KIND: "tbf", TCA_OPTIONS: { TCA_TBF_PARMS: { limit: 9000, ...parms }, ...more } });
  const rate = { rate: seeded.number(100_000, 900_000) };
  const classOf = (parms: Body) =>
    built("RTM_NEWTCLASS", {
      tcm_handle: leaf,
      tcm_parent: `${major}:`,
      TCA_KIND: "htb",
      TCA_OPTIONS: { TCA_HTB_PARMS: parms },
    });

  return {
    needs: `ip link add v0 type veth; tc qdisc add dev v0 root handle 1: htb
      tc qdisc replace dev v0 root handle 2: ${TBF}; tc qdisc add dev v0 clsact`,
    scene: `ip link add ${dev} up type veth`,
    mistakes: {
      "a root qdisc is there": {
        given: htb,
        command: qdisc("add", `root handle ${other}: pfifo`),
        code: "exists",
        certainty: "shown",
        names: [dev, `htb ${major}:`, /added by .* in message \d+/],
        fix: ({ fix }, again) => again.replace("add", taken(fix, /`tc qdisc (\w+)`/)),
      },
      "a root qdisc from before the capture, whose kind the link names": {
        unseen: `ip link add ${dev} up type veth; ${htb}`,
        scene: "",
        command: qdisc("add", `root handle ${major}: htb`),
        code: "exists",
        names: ["htb", /seen in message \d+/],
        fix: ({ fix }, again) =>
          `${taken(fix, /(delete) the htb/) && qdisc("del", "root")}; ${again}`,
      },
      "clsact where ingress is": {
        given: qdisc("add", "ingress"),
        command: qdisc("add", "clsact"),
        code: "exists",
        names: ["ingress ffff:"],
        fix: ({ fix }, again) => `${qdisc("del", taken(fix, /Delete the (\w+)/))}; ${again}`,
      },
      "the default qdisc is deleted": {
        command: qdisc("del", "root"),
        code: "not-found",
        certainty: "shown",
        names: [dev, "default", "noqueue"],
        fix: (_, again) => `${htb}; ${again}`,
      },
      "ingress is deleted twice": {
        given: `${qdisc("add", "ingress")}; ${qdisc("del", "ingress")}`,
        command: qdisc("del", "ingress"),
        code: "not-found",
        names: [dev, /no ingress or clsact/],
        fix: (_, again) => `${qdisc("add", "ingress")}; ${again}`,
      },
      "a delete names another kind": {
        given: qdisc("add", "clsact"),
        command: qdisc("del", "ingress"),
        code: "mismatch",
        names: ["clsact", "ingress"],
        fix: ({ fix }) => qdisc("del", taken(fix, /the kind (\w+)/)),
      },
      "a delete names another handle": {
        given: htb,
        command: qdisc("del", `root handle ${other}:`),
        code: "mismatch",
        names: [`${major}:`, `${other}:`],
        fix: ({ fix }) => qdisc("del", `root handle ${taken(fix, /tcm_handle (\S+)/)}`),
      },
      "a delete by the handle alone": {
        given: htb,
        command: qdisc("del", `handle ${major}:`),
        code: "missing-value",
        names: ["tcm_parent"],
        fix: () => qdisc("del", "root"),
      },
      "no such parent qdisc": {
        given: tree,
        command: qdisc("add", `parent ${other}:1 pfifo`),
        code: "not-found",
        certainty: "shown",
        names: [`${other}:`, `htb ${major}:`],
        fix: ({ fix }) =>
          qdisc(
            "add",
            `parent ${taken(fix, /major number of (\w+:)/)}${leaf?.split(":")[1]} pfifo`,
          ),
      },
      "no such parent class": {
        given: tree,
        command: qdisc("add", `parent ${absent} pfifo`),
        code: "not-found",
        certainty: "shown",
        names: [`${absent}`, `${leaf}`],
        fix: ({ fix }, again) => `${htbClass("add", taken(fix, /the class (\S+)/))}; ${again}`,
      },
      "a parent from before the capture is not called missing": {
        unseen: `ip link add ${dev} up type veth; ${tree}`,
        scene: "",
        command: qdisc("add", `parent ${absent} pfifo`),
        code: "not-found",
        names: [`no class ${absent}`],
        withoutWords: { code: "one-of", certainty: "likely" },
        fix: (_, again) => `${htbClass("add", absent)}; ${again}`,
      },
      "a root that the capture shows being made holds nothing else": {
        unseen: `ip link add ${dev} up type veth`,
        scene: htb,
        command: qdisc("add", `parent ${other}:1 pfifo`),
        code: "not-found",
        certainty: "shown",
        names: [`${other}:`, `htb ${major}:`],
        fix: () => `${htbClass("add", top)}; ${qdisc("add", `parent ${top} pfifo`)}`,
      },
      "a change of a qdisc that is not there": {
        given: tree,
        command: qdisc("change", `parent ${leaf} pfifo`),
        code: "not-found",
        names: ["NLM_F_CREATE", `${leaf}`],
        fix: ({ fix }, again) => again.replace("change", taken(fix, /`tc qdisc (\w+)`/)),
      },
      "a class id in decimal": {
        given: `${htb}; ${htbClass("add", `${major}:a`)}`,
        command: qdisc("add", `parent ${major}:10 pfifo`),
        code: "not-found",
        names: [`${major}:a`, "hex"],
        fix: ({ fix }) => qdisc("add", `parent ${taken(fix, /Use (\S+),/)} pfifo`),
      },
      "a classless parent": {
        given: qdisc("add", `root handle ${major}: pfifo`),
        command: qdisc("add", `parent ${top} ${TBF}`),
        code: "wrong-place",
        names: [`pfifo ${major}:`],
        fix: (_, again) => [qdisc("del", "root"), htb, htbClass("add", top), again].join("\n"),
      },
      "an inner class as the parent": {
        given: tree,
        command: qdisc("add", `parent ${top} pfifo`),
        code: "wrong-place",
        names: [`${top}`, `${leaf}`],
        fix: ({ fix }) => qdisc("add", `parent ${taken(fix, /such as (\S+)\./)} pfifo`),
      },
      "a handle that is taken": {
        given: tree,
        command: qdisc("add", `parent ${leaf} handle ${major}: pfifo`),
        code: "in-use",
        names: [`${major}:`, "htb", "root"],
        fix: () => qdisc("add", `parent ${leaf} pfifo`),
      },
      "htb is replaced by itself": {
        given: htb,
        command: htb.replace("add", "replace"),
        code: "cannot-change",
        certainty: "shown",
        names: [`htb ${major}:`],
        fix: (_, again) => `${qdisc("del", "root")}; ${again}`,
      },
      "another kind under the same handle": {
        given: htb,
        command: qdisc("replace", `root handle ${major}: ${TBF}`),
        code: "cannot-change",
        names: ["htb", "tbf"],
        fix: () => qdisc("replace", `root handle ${other}: ${TBF}`),
      },
      "a misspelt kind": {
        command: root({ TCA_KIND: "pfiffo" }),
        code: "unknown-kind",
        names: ["pfiffo", "pfifo"],
        fix: ({ fix }) => root({ TCA_KIND: taken(fix, /"(\w+)"/) }),
      },
      "a kind that the kernel lacks": {
        needs: "ip link add v0 type veth; ! tc qdisc add dev v0 root hhf",
        given: tree,
        command: qdisc("add", `parent ${leaf} hhf`),
        code: "needs-kernel-option",
        certainty: "shown",
        names: ["CONFIG_NET_SCH_HHF", "sch_hhf"],
        fix: (_, again) => again.replace("hhf", "pfifo"),
      },
      "a handle that is not shifted": {
        command: root({ tcm_handle: major, TCA_KIND: "pfifo" }),
        code: "bad-value",
        names: [`:${major}`],
        fix: () => root({ tcm_handle: major << 16, TCA_KIND: "pfifo" }),
      },
      "no parent": {
        command: built("RTM_NEWQDISC", { TCA_KIND: "pfifo" }),
        code: "missing-value",
        fix: () => root({ TCA_KIND: "pfifo" }),
      },
      "no options": {
        command: root({ TCA_KIND: "htb" }),
        code: "missing-attribute",
        names: ["TCA_OPTIONS"],
        fix: ({ fix }) => htbOf(Number(taken(fix, /version is (\d)/))),
      },
      "htb's version": {
        command: htbOf(0),
        code: "bad-value",
        fix: ({ fix }) => htbOf(Number(taken(fix, /to (\d)/))),
      },
      "tbf with no burst": {
        command: tbfOf({ rate }),
        code: "missing-value",
        names: ["TCA_TBF_BURST"],
        fix: () => tbfOf({ rate }, { TCA_TBF_BURST: 9000 }),
      },
      "tbf's peak below its rate": {
        command: qdisc("add", `root ${TBF} peakrate 500kbit mtu 2000`),
        code: "out-of-range",
        fix: (_, again) => again.replace("500kbit", "2mbit"),
      },
      "a device that is gone": {
        command: send({
          family: "tc",
          operation: "RTM_DELQDISC",
          body: { tcm_ifindex: 4000 + major, tcm_parent: "root" },
        }),
        code: "no-such-device",
        certainty: "shown",
        names: [4000 + major],
        fix: () => `${htb}; ${qdisc("del", "root")}`,
      },

      "a class that exists": {
        given: tree,
        command: htbClass("add", leaf, top),
        code: "exists",
        certainty: "shown",
        names: [`${leaf}`, /added by/],
        fix: ({ fix }) => htbClass(taken(fix, /`tc class (\w+)`/), leaf, top),
      },
      "a class with no qdisc": {
        command: htbClass("add", top),
        code: "not-found",
        certainty: "shown",
        names: [`${major}:`, "default"],
        fix: ({ fix }, again) =>
          `${qdisc("add", `root handle ${taken(fix, /handle (\S+)/)} htb`)}; ${again}`,
      },
      "a class of a qdisc whose handle the kernel picked": {
        given: qdisc("add", "root htb"),
        command: htbClass("add", top),
        code: "not-found",
        names: [/kernel picked/],
        fix: (_, again) => `${qdisc("del", "root")}; ${htb}; ${again}`,
      },
      "a class of a classless qdisc": {
        given: qdisc("add", `root handle ${major}: pfifo`),
        command: htbClass("add", top),
        code: "wrong-place",
        names: ["pfifo", /no classes/],
        fix: (_, again) => `${qdisc("del", "root")}; ${htb}; ${again}`,
      },
      "a class under another major number": {
        given: htb,
        command: htbClass("add", `${other}:1`),
        code: "conflicting-values",
        names: [`${other}:1`, `${major}:`],
        fix: ({ fix }) => htbClass("add", `${taken(fix, /number of (\w+:)/)}1`),
      },
      "a class with no ceil": {
        given: htb,
        command: classOf({ rate }),
        code: "missing-value",
        names: ["ceil"],
        fix: () => classOf({ rate, ceil: rate }),
      },
      "a class that is not there": {
        given: tree,
        command: `tc class del dev ${dev} classid ${absent}`,
        code: "not-found",
        names: [`${absent}`, `${leaf}`],
        fix: (_, again) => `${htbClass("add", absent)}; ${again}`,
      },
      "a class with children": {
        given: tree,
        command: `tc class del dev ${dev} classid ${top}`,
        code: "in-use",
        names: [`${leaf}`],
        fix: ({ text }, again) =>
          `tc class del dev ${dev} classid ${taken(text, /parent of (\S+)\./)}; ${again}`,
      },
    },
  };
});
