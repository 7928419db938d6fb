import { judge, taken } from "../src/testing/judge.ts";

judge("ipset", (seeded) => {
  const [set, other] = [seeded.name("set"), seeded.name("other")];
  const net = seeded.subnet4();
  const create = (name, rest = "hash:ip") => `ipset create ${name} ${rest}`;
  const add = (rest = net.host(1)) => `ipset add ${set} ${rest}`;
  return {
    needs: `${create(set)}; ${create(other, "list:set")}`,
    scene: create(set),
    mistakes: {
      "an entry that is there": {
        given: add(),
        command: add(),
        code: "exists",
        names: [set, net.host(1)],
        fix: (_, again) => `${again} -exist`,
      },
      "a set that is not there": {
        command: `ipset flush ${other}`,
        code: "not-found",
        names: [other],
        fix: (cause, again) => `${create(taken(cause.fix, /Create (\w+)/))}; ${again}`,
      },
      "a timeout in a set that has none": {
        command: add(`${net.host(1)} timeout 9`),
        code: "not-supported",
        names: [set, "timeout"],
        fix: (_, again) => `ipset destroy ${set}; ${create(set, "hash:ip timeout 0")}; ${again}`,
      },
      "a set that a list has": {
        given: `${create(other, "list:set")}; ipset add ${other} ${set}`,
        command: `ipset destroy ${set}`,
        code: "in-use",
        names: [set],
        fix: (_, again) => `ipset del ${other} ${set}; ${again}`,
      },
      "a swap across families": {
        given: create(other, "hash:ip family inet6"),
        command: `ipset swap ${set} ${other}`,
        code: "mismatch",
        names: [set, other],
        fix: (_, again) => `ipset destroy ${other}; ${create(other)}; ${again}`,
      },
      "a hash that is full": {
        scene: `${create(set, "hash:ip maxelem 1")}; ${add()}`,
        command: add(net.host(2)),
        code: "exceeds-limit",
        names: [set, "maxelem"],
        fix: (_, again) => `${create(other)}; ipset swap ${set} ${other}; ${again}`,
      },
    },
  };
});
