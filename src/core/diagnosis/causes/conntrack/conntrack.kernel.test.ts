import { judge, send, taken } from "../../../../testing/judge.ts";

const swap = (port) => ((port & 0xff) << 8) | (port >> 8);

judge("conntrack", (seeded) => {
  const net = seeded.subnet4();
  const [client, server] = [net.host(1), net.host(2)];
  const [sport, dport, zone] = [
    seeded.number(40000, 40100),
    seeded.number(2000, 2040),
    seeded.number(2, 900),
  ];
  const flow = (ports = `--sport ${sport} --dport ${dport}`) =>
    `-p udp -s ${client} -d ${server} ${ports}`;
  const insert = (more = "") => `conntrack -I ${flow()} -t 100 ${more}`;

  const tuple = (source, destination, from, to, protocol = "udp") => ({
    CTA_TUPLE_IP: { CTA_IP_V4_SRC: source, CTA_IP_V4_DST: destination },
    CTA_TUPLE_PROTO: { CTA_PROTO_NUM: protocol, CTA_PROTO_SRC_PORT: from, CTA_PROTO_DST_PORT: to },
  });
  const original = tuple(client, server, sport, dport);
  const request = (operation, body, flags = undefined) =>
    send({
      family: "conntrack",
      operation: `IPCTNL_MSG_${operation}`,
      flags,
      body: { nfgen_family: "ipv4", ...body },
    });
  const whole = {
    CTA_TUPLE_ORIG: original,
    CTA_TUPLE_REPLY: tuple(server, client, dport, sport),
    CTA_TIMEOUT: 100,
  };
  const create = (body = {}) => request("CT_NEW", { ...whole, ...body }, "NLM_F_CREATE|NLM_F_EXCL");
  const update = (body) => request("CT_NEW", { CTA_TUPLE_ORIG: original, ...body });
  const remove = (body = {}) => request("CT_DELETE", { CTA_TUPLE_ORIG: original, ...body });
  const withHelper = (name) => create({ CTA_HELP: { CTA_HELP_NAME: name } });
  const expectation = (body = {}) =>
    request(
      "EXP_NEW",
      {
        CTA_EXPECT_MASTER: original,
        CTA_EXPECT_TUPLE: tuple(server, client, 0, sport),
        CTA_EXPECT_MASK: tuple("255.255.255.255", "255.255.255.255", 0, 0xffff),
        CTA_EXPECT_TIMEOUT: 100,
        ...body,
      },
      "NLM_F_CREATE|NLM_F_EXCL",
    );

  return {
    needs: insert(),
    mistakes: {
      "no timeout": {
        command: create({ CTA_TIMEOUT: undefined }),
        code: "missing-attribute",
        names: ["CTA_TIMEOUT"],
        fix: () => create(),
      },
      "no reply tuple": {
        command: create({ CTA_TUPLE_REPLY: undefined }),
        code: "missing-attribute",
        names: ["CTA_TUPLE_REPLY"],
        fix: () => create(),
      },
      "no family": {
        command: create({ nfgen_family: 0 }),
        code: "address-family",
        fix: (cause) => create({ nfgen_family: { AF_INET: 2 }[taken(cause.fix, /to (\w+)\./)] }),
      },
      "the other family": {
        command: create({ nfgen_family: "ipv6" }),
        code: "missing-attribute",
        names: ["CTA_IP_V6_SRC", /IPv4 addresses/],
        fix: () => create(),
      },
      "a tuple with one port": {
        given: create(),
        command: remove({ CTA_TUPLE_ORIG: tuple(client, server, undefined, dport) }),
        code: "missing-attribute",
        names: ["CTA_PROTO_SRC_PORT"],
        fix: () => remove(),
      },
      "a get with no tuple and no NLM_F_DUMP": {
        command: request("CT_GET", {}),
        code: "missing-attribute",
        names: ["NLM_F_DUMP"],
        fix: () => request("CT_GET", {}, "NLM_F_DUMP"),
      },
      "a zone given twice": {
        needs: insert("-w 1"),
        command: create({ CTA_ZONE: zone, CTA_TUPLE_ORIG: { ...original, CTA_TUPLE_ZONE: zone } }),
        code: "conflicting-values",
        names: [zone, "CTA_TUPLE_ZONE"],
        fix: () => create({ CTA_ZONE: zone }),
      },
      "a connection that exists": {
        given: insert(),
        command: insert(),
        code: "exists",
        names: [client, sport, /added by .* in message/],
        fix: () => `conntrack -U ${flow()} -t 100`,
      },
      "a reply tuple that another connection has": {
        given: create(),
        command: create({ CTA_TUPLE_ORIG: tuple(client, net.host(3), sport, dport) }),
        code: "exists",
        names: [/reply tuple/, /in message/],
        fix: (_, again) => `${remove()}; ${again}`,
      },
      "an update of nothing": {
        command: request("CT_NEW", whole),
        code: "not-found",
        names: ["NLM_F_CREATE", client],
        fix: () => create(),
      },
      "a connection in another zone": {
        needs: insert("-w 1"),
        unseen: insert(`-w ${zone}`),
        given: "conntrack -L",
        command: remove(),
        code: "not-found",
        names: [`zone ${zone}`],
        fix: (cause) => remove({ CTA_ZONE: Number(taken(cause.fix, /CTA_ZONE (\d+)/)) }),
      },
      "ports in host order": {
        given: insert(),
        command: remove({ CTA_TUPLE_ORIG: tuple(client, server, swap(sport), swap(dport)) }),
        code: "not-found",
        names: [sport, dport, /other order/],
        fix: (cause) =>
          `conntrack -G ${flow(taken(cause.fix, /(sport=\d+ dport=\d+)/).replace(/(\w+)=/g, "--$1 "))}`,
      },
      "a connection that was deleted": {
        given: `${create()}; ${remove()}`,
        command: `conntrack -G ${flow()}`,
        code: "not-found",
        names: [/was deleted in message/],
        fix: (_, again) => `${create()}; ${again}`,
      },
      "a status without IPS_CONFIRMED": {
        given: create(),
        command: update({ CTA_STATUS: "IPS_ASSURED" }),
        code: "bad-flags",
        names: ["IPS_CONFIRMED"],
        fix: () => update({ CTA_STATUS: "IPS_ASSURED|IPS_CONFIRMED" }),
      },
      "a status that clears IPS_ASSURED": {
        given: create({ CTA_STATUS: "IPS_ASSURED|IPS_CONFIRMED" }),
        command: update({ CTA_STATUS: "IPS_SEEN_REPLY|IPS_CONFIRMED" }),
        code: "cannot-change",
        certainty: "shown",
        fix: (cause) =>
          update({ CTA_STATUS: `IPS_SEEN_REPLY|IPS_CONFIRMED|${taken(cause.fix, /Add (\w+)/)}` }),
      },
      "NAT in an update": {
        given: create(),
        command: update({ CTA_TIMEOUT: 50, CTA_NAT_SRC: { CTA_NAT_V4_MINIP: net.host(9) } }),
        code: "cannot-change",
        names: ["CTA_NAT_SRC"],
        fix: () => update({ CTA_TIMEOUT: 50 }),
      },
      "a misspelt helper": {
        needs: withHelper("tftp"),
        command: withHelper("tfttp"),
        code: "unknown-kind",
        names: ["tfttp"],
        fix: (cause) => withHelper(taken(cause.fix, /Send (\w+)/)),
      },
      "a helper of another protocol": {
        needs: withHelper("tftp"),
        command: withHelper("ftp"),
        code: "not-found",
        names: ["ftp", "UDP"],
        fix: () => withHelper("tftp"),
      },
      "an expectation with no mask": {
        needs: withHelper("tftp"),
        given: withHelper("tftp"),
        command: expectation({ CTA_EXPECT_MASK: undefined }),
        code: "missing-attribute",
        names: ["CTA_EXPECT_MASK"],
        fix: () => expectation(),
      },
      "an expectation with no master": {
        needs: withHelper("tftp"),
        command: expectation(),
        code: "not-found",
        names: ["master", dport],
        fix: (_, again) => `${withHelper("tftp")}; ${again}`,
      },
      "an expectation whose master has no helper": {
        needs: withHelper("tftp"),
        given: create(),
        command: expectation(),
        code: "wrong-state",
        names: ["helper"],
        fix: (_, again) => `${remove()}; ${withHelper("tftp")}; ${again}`,
      },
    },
  };
});
