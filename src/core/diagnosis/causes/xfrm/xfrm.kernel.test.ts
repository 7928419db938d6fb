// An SPI can be reserved on a kernel with no ESP, so reserved states stand in for whole ones.
import { judge, send, taken } from "../../../../testing/judge.ts";

const hex = (number) => `0x${number.toString(16)}`;

judge("xfrm", (seeded) => {
  const [outer, left, right] = [seeded.subnet4(), seeded.subnet4(), seeded.subnet4()];
  const spi = seeded.number(0x1001, 0x7fff);
  const swapped = Buffer.from(spi.toString(16).padStart(8, "0"), "hex").readUInt32LE();
  const mark = hex(seeded.number(2, 250));
  const ends = `src ${outer.host(1)} dst ${outer.host(2)}`;
  const reserve = (more = "", max = spi) =>
    `ip xfrm state allocspi ${ends} proto esp ${more} min ${spi} max ${max}`;
  const remove = (id = `${ends} proto esp spi ${spi}`) => `ip xfrm state delete ${id}`;
  const selector = `src ${left.prefix} dst ${right.prefix}`;
  const policy = (verb, rest = "dir out") => `ip xfrm policy ${verb} ${selector} ${rest}`;
  const sel = {
    daddr: right.network,
    saddr: left.network,
    family: "AF_INET",
    prefixlen_d: 24,
    prefixlen_s: 24,
  };
  const newPolicy = (body) =>
    send({ family: "xfrm", operation: "XFRM_MSG_NEWPOLICY", body: { sel, ...body } });
  const deleteState = (body) =>
    send({
      family: "xfrm",
      operation: "XFRM_MSG_DELSA",
      body: { daddr: outer.host(2), spi, family: "AF_INET", proto: "esp", ...body },
    });
  const esp = (keyBytes, name = "rfc4106(gcm(aes))") =>
    `ip xfrm state add ${ends} proto esp spi ${spi} aead '${name}' 0x${"5a".repeat(keyBytes)} 128`;

  return {
    needs: policy("add"),
    mistakes: {
      "an SA that is not there": {
        command: remove(),
        code: "not-found",
        names: [hex(spi), outer.host(2)],
        fix: (_, again) => `${reserve()}; ${again}`,
      },
      "an SPI in host order": {
        given: reserve(),
        command: remove(`${ends} proto esp spi ${swapped}`),
        code: "not-found",
        names: [hex(swapped), hex(spi), /other order/],
        fix: (cause) => remove(`${ends} proto esp spi ${taken(cause.fix, /the SPI (\w+)/)}`),
      },
      "an SA without its mark": {
        given: reserve(`mark ${mark}`),
        command: remove(),
        code: "not-found",
        names: [`${mark}/0xffffffff`],
        fix: (cause, again) => `${again} mark ${taken(cause.fix, /XFRMA_MARK (\w+)/)}`,
      },
      "an SA by its source": {
        given: reserve(),
        command: remove(`dst ${outer.host(1)} proto esp spi ${spi}`),
        code: "not-found",
        names: [outer.host(2), /is its source/],
        fix: (cause) =>
          remove(`dst ${taken(cause.fix, /destination ([\d.]*\d)/)} proto esp spi ${spi}`),
      },
      "an SA that was flushed": {
        given: `${reserve()}; ip xfrm state flush`,
        command: `ip xfrm state get ${ends} proto esp spi ${spi}`,
        code: "not-found",
        names: [/was flushed in message/],
        fix: (_, again) => `${reserve()}; ${again}`,
      },
      "an SA with no family": {
        given: reserve(),
        command: deleteState({ daddr: new Uint8Array(16), family: 0 }),
        code: "missing-value",
        names: ["family", hex(spi)],
        fix: () => deleteState(),
      },
      "an SA with no protocol": {
        given: reserve(),
        command: deleteState({ proto: 0 }),
        code: "missing-value",
        names: ["proto"],
        fix: () => deleteState(),
      },
      "an SPI that is taken": {
        given: reserve(),
        command: reserve("reqid 7"),
        code: "in-use",
        names: [hex(spi), outer.host(2)],
        fix: () => reserve("reqid 7", spi + 1000),
      },
      "a key without its salt": {
        needs: esp(20),
        command: esp(16),
        code: "bad-length",
        names: [128, "salt"],
        fix: (cause) => esp(Number(taken(cause.text, /so (\d+)/)) / 8),
      },
      "the crypto API's name for an algorithm": {
        needs: esp(20),
        command: esp(20, "gcm(aes)"),
        code: "unknown-kind",
        names: ["gcm(aes)"],
        fix: (cause) => esp(20, taken(cause.fix, /Send (\S+)/)),
      },
      "a policy that exists": {
        given: policy("add", "dir out priority 10"),
        command: policy("add", "dir out priority 20"),
        code: "exists",
        names: [left.prefix, right.prefix, 10, /added by .* in message/],
        fix: () => policy("update", "dir out priority 20"),
      },
      "a policy that exists unseen": {
        unseen: policy("add"),
        command: policy("add"),
        code: "exists",
        names: [left.prefix, right.prefix],
        fix: () => policy("update"),
      },
      "a policy in another direction": {
        given: policy("add", "dir fwd"),
        command: policy("delete", "dir in"),
        code: "not-found",
        names: ["dir fwd"],
        fix: (cause) => policy("delete", taken(cause.fix, /(dir \w+)/)),
      },
      "a policy without its mark": {
        unseen: policy("add", `dir out mark ${mark} mask 0xff`),
        given: "ip xfrm policy",
        command: policy("delete", `dir out mark ${mark}`),
        code: "not-found",
        names: [`${mark}/0xff`],
        fix: (cause) =>
          policy(
            "delete",
            `dir out mark ${taken(cause.fix, /XFRMA_MARK (\w+\/\w+)/).replace("/", " mask ")}`,
          ),
      },
      "a policy with another prefix length": {
        given: policy("add"),
        command: `ip xfrm policy delete src ${left.prefix} dst ${right.network}/25 dir out`,
        code: "not-found",
        names: [right.prefix],
        fix: (cause) => `ip xfrm policy delete ${taken(cause.fix, /the selector (.*)\.$/)} dir out`,
      },
      "a policy that was deleted": {
        given: `${policy("add")}; ${policy("delete")}`,
        command: policy("get"),
        code: "not-found",
        names: [/was deleted in message/],
        fix: (_, again) => `${policy("add")}; ${again}`,
      },
      "an index of another direction": {
        command: policy("add", "dir out index 800"),
        code: "conflicting-values",
        names: [800, "out"],
        fix: (cause) =>
          policy("add", `dir out index ${800 + Number(taken(cause.fix, /plus (\d)/))}`),
      },
      "a policy with no family": {
        command: newPolicy({ sel: { prefixlen_d: 0 } }),
        code: "missing-value",
        names: ["sel.family"],
        fix: () => newPolicy({ sel: { family: "AF_INET" } }),
      },
      "a prefix that is too long": {
        command: newPolicy({ sel: { ...sel, prefixlen_d: 128 } }),
        code: "out-of-range",
        names: [128, 32],
        fix: () => newPolicy({ sel: { ...sel, prefixlen_d: 32 } }),
      },
      "a socket's direction": {
        command: newPolicy({ dir: 3 }),
        code: "bad-value",
        names: [3],
        fix: () => newPolicy({ dir: 0 }),
      },
      "a template with no protocol": {
        command: policy("add", "dir out tmpl mode tunnel"),
        code: "missing-value",
        names: ["id.proto"],
        fix: () => policy("add", `dir out tmpl ${ends} proto esp mode tunnel`),
      },
      "a template that changes the family outside a tunnel": {
        command: policy("add", "dir out tmpl src 2001:db8::1 dst 2001:db8::2 proto esp"),
        code: "conflicting-values",
        names: ["inet6", "transport"],
        fix: (_, again) => `${again} mode tunnel`,
      },
    },
  };
});
