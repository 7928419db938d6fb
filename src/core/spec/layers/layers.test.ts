// Numbers and layouts are those of linux/rtnetlink.h, if_link.h and wireguard.h.
import { describe, expect, test } from "vitest";
import {
  attr,
  genl,
  message,
  nest,
  pcap,
  str,
  u16,
  u32,
  u64,
  u8,
  zeros,
} from "../../../testing/build.ts";
import { asFamily, FAMILY_ID, fieldsNamed, fixture, texts } from "../../../testing/open.ts";
import { messagesOf, openAny } from "../../../testing/share.ts";
import { findCauses } from "../../diagnosis/causes/cause.ts";
import { messageText } from "../../export/tree-text.ts";
import { compileFilter, filterRows } from "../../filter/compile.ts";
import { bundledText } from "../bundled-text.ts";

const ifinfomsg = (index) => u32(1 << 16) + u32(index) + zeros(8);
const link = (...attributes) =>
  message({ type: 16 }, ifinfomsg(7), attr(3, str("d0")), ...attributes);
const route = (type, ...attributes) =>
  message({ type: 24 }, `02180000fe0300${u8(type)}`, zeros(4), attr(1, "c0000200"), ...attributes);

async function read(messages, layers) {
  return messagesOf((await openAny(pcap(0, ...messages), layers)).capture);
}

/** As the kernel writes one: few operations, no marks, and names of its own. */
const POOR_ROUTE = `
name: rt_route
protocol: netlink-raw
protonum: 0
definitions:
  - name: head
    type: struct
    members:
      - { name: af, type: u8 }
      - { name: bits, type: u8 }
      - { name: rest, type: binary, len: 5 }
      - { name: sort, type: u8, enum: sort }
      - { name: flags, type: u32 }
  - { name: sort, type: enum, entries: [none, ordinary] }
attribute-sets:
  - name: route
    name-prefix: rta-
    attributes:
      - { name: target, type: binary, value: 1 }
      - { name: out, type: u32, value: 4 }
      - { name: metrics, type: binary, value: 8 }
      - { name: novelty, type: u32, value: 900 }
operations:
  fixed-header: head
  list: [{ name: make, value: 24, attribute-set: route, do: { request: {} } }]
`;
const before = { specs: { "poor.yaml": POOR_ROUTE } };
const behind = { fallbacks: { "poor.yaml": POOR_ROUTE } };
const ROUTE = route(
  1,
  attr(4, u32(7)),
  attr(5, "c0000201"),
  nest(8, attr(2, u32(1400))),
  attr(900, u32(3)),
);

describe("a spec before the bundled one", () => {
  test("wins where it speaks, and takes attributes, nests and marks from beneath", async () => {
    const [, made] = await read([link(), ROUTE], before);
    expect(made.operation).toBe("make");
    expect(fieldsNamed(made, "target")).toMatchObject([{ value: "192.0.2.0", spec: "poor.yaml" }]);
    expect(texts(made, "out")).toEqual(["d0 (7)"]);
    expect(fieldsNamed(made, "RTA_GATEWAY")).toMatchObject([
      { value: "192.0.2.1", spec: undefined },
    ]);
    expect(fieldsNamed(made, "RTAX_MTU")).toMatchObject([{ value: 1400 }]);
    expect(fieldsNamed(made, "novelty")).toMatchObject([{ value: 3 }]);
  });

  test("has the bundled summary, though it names the fields and values otherwise", async () => {
    const [, made, blackhole] = await read([link(), ROUTE, route(6)], before);
    expect(made.summary).toMatch(/^192\.0\.2\.0\/24 via 192\.0\.2\.1 dev d0/);
    expect(texts(blackhole, "sort")).toEqual(["RTN_BLACKHOLE"]);
    expect(blackhole.summary).toMatch(/^blackhole 192\.0\.2\.0\/24/);
  });

  test("takes operations from beneath, which then read by its sets", async () => {
    const removal = message({ type: 25, flags: 1 }, ROUTE.slice(32));
    const [removed] = await read([removal], before);
    expect(removed.symbol).toBe("RTM_DELROUTE");
    expect(fieldsNamed(removed, "novelty")).toMatchObject([{ value: 3 }]);
  });

  test("takes the cases of a field, whose selector it names otherwise", async () => {
    const mpls = message({ type: 24 }, "1c140000fe030001", zeros(4), attr(1, "00064100"));
    expect(texts(await read([mpls], before), "target")).toEqual(["100"]);
  });

  test("is filtered by either layer's names", async () => {
    const { capture, library } = await openAny(pcap(0, link(), ROUTE, route(6)), before);
    for (const filter of ["out == 7", "oif == 7", "RTA_OIF == d0", "sort == ordinary"])
      expect([...(await filterRows(await compileFilter(filter, capture, library), 3))]).toEqual([
        1,
      ]);
  });

  test("names the spec of each field that is not its own", async () => {
    const { capture } = await openAny(pcap(0, ROUTE), before);
    const noted = messageText(capture, 0)
      .split("\n")
      .filter((line) => line.endsWith("]"));
    expect(noted).toEqual([
      expect.stringMatching(/RTA_GATEWAY.* \[bundled rt-route]$/),
      expect.stringMatching(/RTAX_MTU.* \[bundled rt-route]$/),
    ]);
  });

  test("keeps its byte order, and takes no enum that is for the other", async () => {
    const specs = {
      "vlan.yaml": overlay("linkinfo-vlan-attrs", "{ name: protocol, value: 5, type: u16 }"),
    };
    const vlan = link(nest(18, attr(1, str("vlan")), nest(2, attr(5, "8100"))));
    expect(fieldsNamed(await read([vlan], { specs }), "protocol")).toMatchObject([{ text: "129" }]);
  });

  test("takes no marks from what has its attribute's number by another name", async () => {
    const specs = { "mtu.yaml": overlay("link-attrs", "{ name: mtu, value: 10, type: u32 }") };
    const [{ fields }] = await read([link(attr(10, u32(7)), attr(4, u32(1500)))], { specs });
    expect(fields.slice(-2).map(({ name, text }) => `${name} ${text}`)).toEqual([
      "mtu 7",
      "mtu 1500 bytes",
    ]);
  });

  test("leaves the bundled refusal rules at work", async () => {
    const causes = async (layers) => {
      const opened = await openAny(fixture("refusals.pcap"), layers);
      await findCauses(opened);
      return messagesOf(opened.capture).flatMap(({ error }) => error?.cause ?? []);
    };
    const specs = {
      ...before.specs,
      "link.yaml": overlay("link-attrs", "{ name: mtu, value: 4, type: string }"),
    };
    const known = await causes({});
    expect(known.map(({ code }) => code)).toEqual(expect.arrayContaining(["probe", "host-bits"]));
    expect((await causes(before)).map(({ code }) => code)).toEqual(known.map(({ code }) => code));
    expect((await causes({ specs })).filter(({ code }) => code === "probe")).toEqual(
      known.filter(({ code }) => code === "probe"),
    );
  });

  test("takes the secrets, also for a field that it reads otherwise", async () => {
    const specs = {
      "wg.yaml": `{ name: wireguard, attribute-sets: [{ name: a, attributes: [{ name: word, value: 3, type: string }] }],
        operations: { list: [{ name: set, value: 1, attribute-set: a, do: {} }] } }`,
    };
    const bytes = message({ type: FAMILY_ID, flags: 1 }, genl(1), attr(3, "41".repeat(32)));
    const { capture } = await openAny(pcap(16, bytes), { ...asFamily("wireguard"), specs });
    expect(capture.decode(0).children.at(-1).spec).toMatchObject({ name: "word", secret: true });
  });
});

function overlay(set, attribute) {
  return `name: rt-link\nattribute-sets: [{ name: ${set}, attributes: [${attribute}] }]`;
}

describe("a spec behind the bundled one", () => {
  test("only adds", async () => {
    const [, alone] = await read([link(), ROUTE]);
    const [, layered] = await read([link(), ROUTE], behind);
    expect(alone.fields.at(-1).kind).toBe("unknown");
    expect(layered.fields.at(-1)).toMatchObject({
      symbol: "RTA_NOVELTY",
      value: 3,
      spec: "poor.yaml",
    });
    expect({ ...layered, fields: layered.fields.slice(0, -1) }).toEqual({
      ...alone,
      findings: [],
      fields: alone.fields.slice(0, -1),
    });
  });

  test("changes nothing in a recording", async () => {
    const decoded = async (layers) =>
      messagesOf((await openAny(fixture("route.pcap"), layers)).capture);
    expect(await decoded(behind)).toEqual(await decoded({}));
  });

  test("gives no hint, and no second number to a name, but does give a unit", async () => {
    const attributes =
      "{ name: mtu, value: 900, type: u32 }, { name: txqlen, value: 13, type: u32, x-unit: packets }, { name: group, value: 27, type: u32, display-hint: hex }";
    const fallbacks = { "link.yaml": overlay("link-attrs", attributes) };
    const [{ fields }] = await read(
      [link(attr(900, u32(1)), attr(13, u32(1000)), attr(27, u32(20)))],
      { fallbacks },
    );
    expect(fields.slice(-3)).toMatchObject([
      { kind: "unknown" },
      { text: "1000 packets" },
      { text: "20" },
    ]);
  });

  test("draws no bundled template to a field by giving it another's name", async () => {
    // linux/fib_rules.h: the header's table is RT_TABLE_COMPAT where FRA_TABLE holds a larger one.
    const members = ["family", "dst-len", "src-len", "tos", "table"].map(
      (name) => `{ name: ${name}, type: u8 }`,
    );
    const text = `name: rt-rule
definitions: [{ name: head, type: struct, members: [${members}, { name: rest, type: binary, len: 7 }] }]
operations: { list: [{ name: newrule, value: 32, fixed-header: head, do: {} }] }`;
    const rule = message({ type: 32, flags: 1 }, "02000000fc000001", zeros(4), attr(15, u32(1000)));
    const [layered] = await read([rule], { fallbacks: { "rule.yaml": text } });
    expect(layered.summary).toMatch(/lookup 1000$/);
    expect(texts(layered, "header-table")).toEqual(["RT_TABLE_COMPAT (the table is 1000)"]);
  });

  test("does not take a message type from another bundled family", async () => {
    const fallbacks = {
      "greedy.yaml":
        "name: rt-addr\noperations: { list: [{ name: mine, value: 24, do: {} }, { name: more, value: 999, do: {} }] }",
    };
    const messages = await read([ROUTE, message({ type: 999, flags: 1 })], { fallbacks });
    expect(messages.map(({ family, operation }) => `${family} ${operation}`)).toEqual([
      "rt-route newroute",
      "rt-addr more",
    ]);
  });

  test("stands behind one that is before the bundled one", async () => {
    const specs = {
      "top.yaml":
        "name: rt-route\nattribute-sets: [{ name: route-attrs, attributes: [{ name: hop, value: 5, type: binary }] }]",
    };
    const [{ fields }] = await read([ROUTE], { specs, ...behind });
    expect(fields.slice(2).map(({ name, spec }) => [name, spec])).toEqual([
      ["dst", undefined],
      ["oif", undefined],
      ["hop", "top.yaml"],
      ["metrics", undefined],
      ["novelty", "poor.yaml"],
    ]);
  });
});

describe.each(["specs", "fallbacks"])("a few lines among the %s add", (place) => {
  const add = (text, ...messages) => read(messages, { [place]: { "more.yaml": text } });

  test("an attribute deep inside, with a bundled enum", async () => {
    const text = overlay(
      "linkinfo-vlan-attrs",
      "{ name: inner, value: 90, type: u16, enum: ether-type }",
    );
    const messages = await add(
      text,
      link(nest(18, attr(1, str("vlan")), nest(2, attr(1, u16(5)), attr(90, u16(0x800))))),
    );
    expect(texts(messages, "inner")).toEqual(["ETH_P_IP"]);
    expect(texts(messages, "IFLA_VLAN_ID")).toEqual(["5"]);
  });

  test("a value to an enum", async () => {
    const text =
      "name: rt-route\ndefinitions: [{ name: rtm-type, type: enum, name-prefix: rtn-, entries: [{ name: warp, value: 40 }] }]";
    expect(texts(await add(text, route(40), route(1)), "rtm-type")).toEqual([
      "RTN_WARP",
      "RTN_UNICAST",
    ]);
  });

  test("a kind of link", async () => {
    const text = `${overlay("kettle", "{ name: heat, type: u8 }, { name: base, type: nest, nested-attributes: link-attrs }")}
sub-messages: [{ name: linkinfo-data-msg, formats: [{ value: kettle, attribute-set: kettle }] }]`;
    const messages = await add(
      text,
      link(nest(18, attr(1, str("kettle")), nest(2, attr(1, u8(95)), nest(2, attr(4, u32(9)))))),
    );
    expect(fieldsNamed(messages, "heat")).toMatchObject([{ value: 95, spec: "more.yaml" }]);
    expect(texts(messages, "IFLA_MTU")).toEqual(["9 bytes"]);
  });

  test("an operation with a bundled header and set", async () => {
    const text =
      "name: rt-link\noperations: { list: [{ name: polish, value: 998, fixed-header: ifinfomsg, attribute-set: link-attrs, do: {} }] }";
    const messages = await add(
      text,
      message({ type: 998, flags: 1 }, ifinfomsg(7), attr(4, u32(9))),
    );
    expect(messages).toMatchObject([{ operation: "polish" }]);
    expect(texts(messages, "IFLA_MTU")).toEqual(["9 bytes"]);
  });
});

test("a struct gets the members that only the lower layer has at its end", async () => {
  const toy = (members) => `
name: toy
definitions: [{ name: counts, type: struct, members: [${members}] }]
attribute-sets: [{ name: toy, attributes: [{ name: counts, type: binary, struct: counts }] }]
operations: { list: [{ name: get, attribute-set: toy, do: {} }] }`;
  const specs = { "old.yaml": toy("{ name: sent, type: u64 }") };
  const fallbacks = {
    "new.yaml": toy("{ name: sent, type: u64, x-unit: bytes }, { name: lost, type: u64 }"),
  };
  const bytes = pcap(16, message({ type: FAMILY_ID, flags: 1 }, genl(1), attr(1, u64(5), u64(6))));
  const messages = messagesOf(
    (await openAny(bytes, { ...asFamily("toy"), specs, fallbacks })).capture,
  );
  expect(fieldsNamed(messages, "counts")[0].fields).toMatchObject([
    { name: "sent", text: "5 bytes", spec: "old.yaml" },
    { name: "lost", value: 6, spec: "new.yaml" },
  ]);
});

test.each(["specs", "fallbacks"])(
  "an event keeps the number that it shares with a request (%s)",
  async (place) => {
    // linux/mptcp_pm.h: MPTCP_EVENT_CREATED and MPTCP_PM_CMD_ADD_ADDR are both 1.
    const text = `name: mptcp_pm
attribute-sets: [{ name: endpoint, attributes: [{ name: addr, type: nest }, { name: novelty, value: 90, type: u32 }] }]
operations: { list: [{ name: add-addr, attribute-set: endpoint, do: { request: {} } }] }`;
    const bytes = pcap(
      16,
      message({ type: FAMILY_ID }, genl(1), attr(1, u32(5)), attr(90, u32(6))),
    );
    const { capture } = await openAny(bytes, {
      ...asFamily("mptcp_pm"),
      [place]: { "m.yaml": text },
    });
    expect(messagesOf(capture)).toMatchObject([
      {
        symbol: "MPTCP_EVENT_CREATED",
        fields: [{}, {}, { symbol: "MPTCP_ATTR_TOKEN" }, { kind: "unknown" }],
      },
    ]);
  },
);

test("a fallback family that fits as well as a bundled one takes no guess away", async () => {
  const twin = (await bundledText("wireguard")).replace(/^name: wireguard/m, "name: twin");
  const body = [genl(1), attr(2, str("wg0")), attr(3, "41".repeat(32)), attr(6, u16(51820))];
  for (const text of [message({ type: FAMILY_ID, flags: 5 }, ...body), body.join("")]) {
    const familyWith = async (layers) =>
      messagesOf((await openAny(text, layers)).capture)[0].family;
    expect(await familyWith({ specs: { "twin.yaml": twin } })).toBeNull();
    expect(await familyWith({ fallbacks: { "twin.yaml": twin } })).toBe("wireguard");
  }
});

test("two specs behind the bundled one each add their kind of link", async () => {
  const kind = (name) => `${overlay(name, `{ name: ${name}-heat, type: u32 }`)}
sub-messages: [{ name: linkinfo-data-msg, formats: [{ value: ${name}, attribute-set: ${name} }] }]`;
  const links = ["kettle", "urn"].map((name) =>
    link(nest(18, attr(1, str(name)), nest(2, attr(1, u32(95))))),
  );
  const messages = await read(links, {
    fallbacks: { "a.yaml": kind("kettle"), "b.yaml": kind("urn") },
  });
  expect([...texts(messages, "kettle-heat"), ...texts(messages, "urn-heat")]).toEqual(["95", "95"]);
});
