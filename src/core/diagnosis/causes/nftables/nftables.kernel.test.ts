import { judge, send, taken } from "../../../../testing/judge.ts";
import {
  begin,
  bytes,
  commit,
  element,
  END,
  expression,
  ipv4,
  nft,
  port,
  request,
  source,
  unswapped,
  verdict,
} from "../../../../testing/nftables.ts";

judge("nftables", (seeded) => {
  const [table, base, web, fresh] = ["fw", "input", "web", "fresh"].map((stem) =>
    seeded.name(stem),
  );
  const [hosts, ranges, ports, tally] = ["hosts", "ranges", "ports", "tally"].map((stem) =>
    seeded.name(stem),
  );
  const [net, other] = [seeded.subnet4(), seeded.subnet4()];
  const service = 256 * seeded.number(4, 99) + seeded.number(100, 250);
  const at = `inet ${table}`;

  const rule = (expressions, rest?, flags = "NLM_F_CREATE|NLM_F_APPEND") =>
    request("newrule", { table, chain: base, expressions, ...rest }, flags);
  const addRule = (...expressions) => commit(rule(expressions));
  const chain = (rest, flags?) => request("newchain", { table, name: fresh, ...rest }, flags);
  const hooked = (type, num, priority, rest?) =>
    commit(chain({ hook: { num, priority }, type, ...rest }));
  const set = (rest, flags?) =>
    request(
      "newset",
      { table, name: fresh, "key-type": "ipv4_addr", "key-len": 4, id: 1, ...rest },
      flags,
    );
  const elements = (name, list, operation = "newsetelem", flags?) =>
    commit(request(operation, { table, set: name, elements: list }, flags));
  const lookup = (name, rest?) => expression("lookup", { set: name, sreg: "reg-1", ...rest });
  const compare = (sreg, value = ipv4(net.host(1))) =>
    expression("cmp", { sreg, op: "eq", data: { value } });
  const interval = (first, past) => [
    element(ipv4(first)),
    element(ipv4(past), { flags: "interval-end" }),
  ];
  const nameIn = (cause) => taken(cause.fix, /Use the name (\w+)/);
  const natChain = (hook) =>
    nft(`add chain ${at} ${fresh} { type nat hook ${hook} priority 100; }`);
  const HAS_NAT =
    "nft 'add table inet t; add chain inet t c { type nat hook postrouting priority 100; }; add rule inet t c masquerade'";
  const handleOf = (name) => `$(nft -a list chain ${at} ${name} | sed -n 's/.*jump.*# handle //p')`;

  return {
    needs: "nft add table inet t",
    // The handles of a new table count from 1 in the order of its batch, so the rule has 7.
    scene: nft(`
        flush ruleset
        add table ${at}
        add chain ${at} ${base} { type filter hook input priority 0; }
        add chain ${at} ${web}
        add set ${at} ${hosts} { type ipv4_addr; }
        add element ${at} ${hosts} { ${net.host(5)} }
        add set ${at} ${ranges} { type ipv4_addr; flags interval; }
        add element ${at} ${ranges} { ${net.host(16)}-${net.host(31)} }
        add map ${at} ${ports} { type inet_service : verdict; }
        add element ${at} ${ports} { ${service} : accept }
        add counter ${at} ${tally}
        add rule ${at} ${base} jump ${web}`),
    mistakes: {
      "a change outside a batch": {
        command: send(request("newtable", { name: fresh })),
        code: "outside-batch",
        names: ["batch"],
        fix: () => commit(request("newtable", { name: fresh })),
      },
      "a batch that names no subsystem": {
        command: send(begin({ "res-id": 0 }), chain({}), END),
        code: "bad-value",
        names: ["res_id"],
        fix: (cause) =>
          send(begin({ "res-id": taken(cause.text, /nftables \((\d+)\)/) }), chain({}), END),
      },
      "a stale generation": {
        given: `nft add chain ${at} ${fresh}; nft list tables`,
        command: send(begin({ genid: 2 }), chain({}), END),
        code: "wrong-state",
        names: ["generation 2"],
        fix: (cause) => send(begin({ genid: taken(cause.text, /was at (\d+)/) }), chain({}), END),
      },
      "a lookup inside a batch": {
        command: commit(request("gettable", { name: table })),
        code: "wrong-place",
        names: ["NFT_MSG_GETTABLE"],
        fix: () => send(request("gettable", { name: table })),
      },
      "an anonymous set without its rule": {
        command: commit(set({ name: "__set%d", flags: "anonymous|constant" })),
        code: "conflicting-values",
        names: ["NFT_SET_ANONYMOUS"],
        fix: () =>
          commit(
            set({ name: "__set%d", flags: "anonymous|constant" }),
            rule([source(), lookup("__set%d", { "set-id": 1 })]),
          ),
      },
      "a table that another socket owns": {
        given: `mkfifo in; nft -i <in >/dev/null & exec 3>in; echo 'add table inet ${fresh} { flags owner; }' >&3
          until nft list tables | grep -q ${fresh}; do sleep 0.02; done`,
        needs:
          "echo 'add table inet t { flags owner; }; list tables' | nft -i | grep -q 'table inet t'",
        command: commit(chain({ table: fresh })),
        code: "in-use",
        names: [fresh, "owner"],
        certainty: "shown",
        fix: () => commit(chain({})),
      },

      "a table of another family": {
        command: commit(chain({ "nfgen-family": "ipv4" })),
        code: "other-family",
        names: [table, "inet", "ipv4"],
        certainty: "shown",
        fix: (cause) => commit(chain({ "nfgen-family": taken(cause.fix, /(NFPROTO_\w+)/) })),
      },
      "a table that was deleted": {
        given: `nft delete table ${at}`,
        command: commit(chain({})),
        code: "not-found",
        names: [table, /deleted in message \d+/],
        fix: (cause, again) =>
          `nft add table ${taken(cause.fix, /Add the table (\w+ \w+)/)}; ${again}`,
      },
      "a table that is added too late": {
        command: commit(chain({ table: fresh }), request("newtable", { name: fresh })),
        code: "not-found",
        names: [/added only later/],
        fix: () => commit(request("newtable", { name: fresh }), chain({ table: fresh })),
      },
      "a chain in the wrong case": {
        command: commit(rule([], { chain: base.toUpperCase() })),
        code: "not-found",
        names: [base, base.toUpperCase(), "case"],
        certainty: "shown",
        fix: (cause) => commit(rule([], { chain: nameIn(cause) })),
      },
      "a chain that only the kernel can say is missing": {
        unseen: `nft add table ${at}`,
        scene: "",
        command: commit(rule([])),
        code: "not-found",
        names: [base],
        withoutWords: { code: "one-of", certainty: "likely" },
        fix: (_, again) => `nft add chain ${at} ${base}; ${again}`,
      },
      "a chain that was refused earlier in the batch": {
        command: commit(chain({ policy: "drop" }), rule([], { chain: fresh })),
        code: "not-found",
        names: [fresh, "was refused"],
        fix: () => commit(chain({}), rule([], { chain: fresh })),
      },
      "a chain whose batch was rolled back": {
        given: `! ${commit(chain({}), rule([verdict("jump", "nowhere")]))}`,
        command: commit(rule([], { chain: fresh })),
        code: "not-found",
        names: [fresh, "rolled"],
        fix: (_, again) => commit(chain({})) + again,
      },
      "a jump to a misspelt chain": {
        command: addRule(verdict("jump", web.replace("web", "wbe"))),
        code: "not-found",
        names: ["jumps", web],
        fix: (cause) => addRule(verdict("jump", nameIn(cause))),
      },
      "a set of another table": {
        given: nft(`add table ip ${table}\nadd set ip ${table} ${fresh} { type ipv4_addr; }`),
        command: addRule(source(), lookup(fresh)),
        code: "other-family",
        names: [fresh, `ipv4 ${table}`],
        fix: (_, again) => commit(set({})) + again,
      },
      "a set's id from another batch": {
        command: addRule(source(), lookup("__set%d", { "set-id": 77 })),
        code: "not-found",
        names: ["id 77"],
        fix: () =>
          commit(
            set({ name: "__set%d", id: 77, flags: "anonymous" }),
            rule([source(), lookup("__set%d", { "set-id": 77 })]),
          ),
      },
      "an object of another type": {
        command: addRule(expression("objref", { "imm-type": "quota", "imm-name": tally })),
        code: "not-found",
        names: [tally, "quota", "counter"],
        fix: (cause) =>
          addRule(
            expression("objref", { "imm-type": taken(cause.fix, /type (\w+)/), "imm-name": tally }),
          ),
      },
      "a rule's handle in the wrong chain": {
        given: "nft list ruleset",
        command: `nft delete rule ${at} ${web} handle ${handleOf(base)}`,
        code: "not-found",
        names: [web, `in the chain ${base}`],
        fix: (cause) =>
          `nft delete rule ${at} ${taken(cause.fix, /chain (\w+)/)} handle ${taken(cause.text, /handle (\d+)/)}`,
      },
      "a handle in host order": {
        command: commit(request("delrule", { table, chain: base, handle: unswapped(7, 8) })),
        code: "byte-swapped",
        names: ["NFTA_RULE_HANDLE", 7],
        fix: () => commit(request("delrule", { table, chain: base, handle: 7 })),
      },
      "a position taken for an index": {
        command: commit(rule([], { chain: web, position: 1 })),
        code: "not-found",
        names: ["NFTA_RULE_POSITION"],
        fix: () => commit(rule([], { chain: web })),
      },
      "an element that is not there": {
        command: elements(
          hosts,
          [element(ipv4(net.host(5))), element(ipv4(net.host(6)))],
          "delsetelem",
        ),
        code: "not-found",
        names: [hosts, net.host(6)],
        certainty: "shown",
        fix: () => elements(hosts, [element(ipv4(net.host(5)))], "delsetelem"),
      },
      "a port in host order": {
        command: elements(ports, [element(port(service).reverse())], "delsetelem"),
        code: "not-found",
        names: [service, "reverse"],
        fix: () => elements(ports, [element(port(service))], "delsetelem"),
      },
      "a part of an interval": {
        command: elements(ranges, interval(net.host(20), net.host(21)), "delsetelem"),
        code: "not-found",
        names: [net.host(20), `${net.host(16)}-${net.host(31)}`],
        fix: (cause) =>
          `nft delete element ${at} ${ranges} '{ ${taken(cause.fix, /Delete (\S+),/)} }'`,
      },
      "a hook on no device": {
        needs:
          "nft add table netdev t; ! nft 'add chain netdev t c { type filter hook ingress device none0 priority 0; }'",
        given: `nft add table netdev ${table}`,
        command: hooked("filter", 0, 0, {
          "nfgen-family": "netdev",
          hook: { num: 0, priority: 0, dev: fresh },
        }),
        code: "no-such-device",
        names: [fresh],
        fix: (_, again) => `ip link add ${fresh} type veth; ${again}`,
      },
      "an expression that this kernel lacks": {
        needs: "nft 'add table inet t; add chain inet t c'; ! nft add rule inet t c queue",
        command: addRule(expression("queue", { num: 0 })),
        code: "needs-kernel-option",
        names: ["CONFIG_NFT_QUEUE"],
        fix: () => addRule(verdict("accept")),
      },
      "nft's word for an expression": {
        needs: HAS_NAT,
        given: natChain("postrouting"),
        command: commit(rule([expression("masquerade")], { chain: fresh })),
        code: "unknown-kind",
        names: ["masq"],
        fix: (cause) => commit(rule([expression(taken(cause.fix, /"(\w+)"/))], { chain: fresh })),
      },
      "a misspelt expression": {
        command: addRule(expression("conter")),
        code: "unknown-kind",
        names: ["conter", "counter"],
        fix: (cause) => addRule(expression(taken(cause.fix, /"(\w+)"/))),
      },

      "a table that exists": {
        command: commit(request("newtable", { name: table }, "NLM_F_CREATE|NLM_F_EXCL")),
        code: "exists",
        names: [table, "NLM_F_EXCL", /added .*in message \d+/],
        fix: () => commit(request("newtable", { name: table })),
      },
      "NLM_F_REPLACE on a chain": {
        command: commit(chain({ name: web }, "NLM_F_REPLACE")),
        code: "wrong-flags",
        names: [web, "NLM_F_REPLACE"],
        fix: () => commit(chain({ name: web })),
      },
      "another priority for a chain": {
        command: hooked("filter", "input", 25, { name: base }),
        code: "cannot-change",
        names: [base, "priority 0", 25],
        fix: (_, again) => `nft delete chain ${at} ${base}; ${again}`,
      },
      "another type for a set": {
        command: commit(set({ name: hosts, "key-type": "ipv6_addr", "key-len": 16 })),
        needs:
          "nft 'add table inet t; add set inet t s { type ipv4_addr; }'; ! nft 'add set inet t s { type ipv6_addr; }'",
        code: "cannot-change",
        names: [hosts, "ipv4_addr", "ipv6_addr"],
        fix: (cause, again) => `nft delete set ${at} ${taken(cause.fix, /Delete (\w+)/)}; ${again}`,
      },
      "another value for an element": {
        command: elements(ports, [element(port(service), { data: { verdict: { code: "drop" } } })]),
        code: "exists",
        names: [`${service} : accept`, "drop"],
        fix: (cause, again) =>
          `nft delete element ${at} ${ports} '{ ${taken(cause.fix, /element (\d+)/)} }'; ${again}`,
      },
      "an element that exists": {
        command: elements(
          hosts,
          [element(ipv4(net.host(5)))],
          "newsetelem",
          "NLM_F_CREATE|NLM_F_EXCL",
        ),
        code: "exists",
        names: [net.host(5), "NLM_F_EXCL"],
        fix: () => elements(hosts, [element(ipv4(net.host(5)))]),
      },
      "intervals that overlap": {
        command: elements(ranges, interval(net.host(24), net.host(41))),
        code: "exists",
        names: [`${net.host(24)}-${net.host(40)}`, `${net.host(16)}-${net.host(31)}`],
        fix: (cause, again) =>
          `nft delete element ${at} ${ranges} '{ ${taken(cause.fix, /Delete (\S+)/)} }'; ${again}`,
      },

      "a chain that a rule jumps to": {
        command: commit(request("delchain", { table, name: web })),
        code: "in-use",
        names: [web, base, "jumps"],
        certainty: "shown",
        fix: (cause, again) => `nft flush chain ${at} ${taken(cause.fix, /from (\w+)/)}; ${again}`,
      },
      "a chain that a map jumps to": {
        given: nft(`flush chain ${at} ${base}\nadd element ${at} ${ports} { 22 : goto ${web} }`),
        command: commit(request("delchain", { table, name: web })),
        code: "in-use",
        names: [`element 22 of the map ${ports}`],
        fix: (cause, again) => `nft flush map ${at} ${taken(cause.fix, /from (\w+)/)}; ${again}`,
      },
      "a set that an earlier rule of the batch uses": {
        command: commit(
          rule([source(), lookup(hosts)], { chain: web }),
          request("delset", { table, name: hosts }),
        ),
        code: "in-use",
        names: [hosts, web],
        fix: () => commit(request("delset", { table, name: hosts })),
      },
      "a chain that is not empty": {
        command: commit(request("delchain", { table, name: base }, "NLM_F_NONREC")),
        code: "in-use",
        names: ["NLM_F_NONREC", "1 rule"],
        fix: (_, again) => `nft flush chain ${at} ${base}; ${again}`,
      },
      "a constant set": {
        given: nft(
          `add set ${at} ${fresh} { type ipv4_addr; flags constant; }\nadd rule ${at} ${web} ip saddr @${fresh}`,
        ),
        command: elements(fresh, [element(ipv4(net.host(1)))]),
        code: "cannot-change",
        names: [fresh, "constant", web],
        fix: (_, again) => `nft flush chain ${at} ${web}; ${again}`,
      },
      "a full set": {
        given: nft(
          `add set ${at} ${fresh} { type ipv4_addr; size 1; elements = { ${net.host(1)} } }`,
        ),
        command: elements(fresh, [element(ipv4(net.host(2)))]),
        code: "exceeds-limit",
        names: [fresh, "size 1"],
        fix: (_, again) => `nft flush set ${at} ${fresh}; ${again}`,
      },

      "a jump to a base chain": {
        command: commit(rule([verdict("jump", base)], { chain: web })),
        code: "wrong-place",
        names: [base, "base chain"],
        fix: () => commit(chain({}), rule([verdict("jump", fresh)], { chain: web })),
      },
      "jumps in a circle": {
        given: nft(`add chain ${at} ${fresh}\nadd rule ${at} ${web} jump ${fresh}`),
        command: commit(rule([verdict("goto", web)], { chain: fresh })),
        code: "loop",
        names: [`${fresh} > ${web} > ${fresh}`],
        fix: (_, again) => `nft flush chain ${at} ${web}; ${again}`,
      },
      "masquerade in a filter chain": {
        needs: HAS_NAT,
        command: addRule(expression("masq")),
        code: "wrong-place",
        names: ["nat chain at postrouting", base, "filter"],
        certainty: "shown",
        fix: (cause) =>
          natChain(taken(cause.fix, /chain at (\w+)/)) +
          commit(rule([expression("masq")], { chain: fresh })),
      },
      "redirect in a chain that a filter chain jumps to": {
        needs: HAS_NAT.replace("postrouting", "output").replace("masquerade", "redirect"),
        command: commit(rule([expression("redir")], { chain: web })),
        code: "wrong-place",
        names: ["redirect", `${base} > ${web}`],
        fix: (cause) =>
          natChain(taken(cause.fix, /chain at (\w+)/)) +
          commit(rule([expression("redir")], { chain: fresh })),
      },
      "a jump to a chain that masquerades": {
        needs: HAS_NAT,
        given: nft(`add chain ${at} out\nadd rule ${at} out masquerade`),
        command: addRule(verdict("jump", "out")),
        code: "wrong-place",
        names: ["masquerade", "chain out", base],
        fix: (cause) =>
          natChain(taken(cause.fix, /chain at (\w+)/)) +
          commit(rule([verdict("jump", "out")], { chain: fresh })),
      },
      "a sound rule after a misplaced one": {
        needs: HAS_NAT,
        command: commit(rule([expression("masq")]), rule([verdict("accept")])),
        code: "wrong-place",
        names: [/fault in message \d+/],
        fix: () => addRule(verdict("accept")),
      },
      "reject at postrouting": {
        needs: "nft 'add table inet t; add chain inet t c; add rule inet t c reject'",
        given: hooked("filter", "postrouting", 0),
        command: commit(rule([expression("reject", { type: "tcp-rst" })], { chain: fresh })),
        code: "wrong-place",
        names: ["reject", "postrouting"],
        fix: () => addRule(expression("reject", { type: "tcp-rst" })),
      },

      "a misspelt chain type": {
        command: hooked("fliter", "input", 0),
        code: "unknown-kind",
        names: ["fliter", "filter"],
        fix: (cause) => hooked(taken(cause.fix, /"(\w+)"/), "input", 0),
      },
      "a nat chain at forward": {
        needs: HAS_NAT,
        command: hooked("nat", "forward", 0),
        code: "conflicting-values",
        names: ["nat", "forward"],
        fix: () => hooked("nat", "postrouting", 0),
      },
      "a nat chain before connection tracking": {
        needs: HAS_NAT,
        command: hooked("nat", "prerouting", -300),
        code: "out-of-range",
        names: ["-300", "-200"],
        fix: (cause) => hooked("nat", "prerouting", taken(cause.fix, /such as (-\d+)/)),
      },
      "a route chain at input": {
        command: hooked("route", "input", 0),
        code: "conflicting-values",
        names: ["route", "output"],
        fix: (cause) => hooked("route", taken(cause.fix, /hook (\w+)/), 0),
      },
      "a hook without its priority": {
        command: hooked("filter", "input", undefined),
        code: "missing-attribute",
        names: ["NFTA_HOOK_PRIORITY"],
        fix: () => hooked("filter", "input", 0),
      },
      "a hook in host order": {
        command: hooked("filter", unswapped(1, 4), 0),
        code: "byte-swapped",
        names: ["NF_INET_LOCAL_IN"],
        fix: () => hooked("filter", 1, 0),
      },
      "a policy on a regular chain": {
        command: commit(chain({ name: web, policy: "drop" })),
        code: "conflicting-values",
        names: [web, "policy"],
        fix: () => commit(chain({ name: web })),
      },
      "a rule without NLM_F_CREATE": {
        command: commit(rule([], {}, "NLM_F_APPEND")),
        code: "missing-create-flag",
        fix: (cause) => commit(rule([], {}, taken(cause.fix, /Set (\w+)/))),
      },
      "a rule's handle without NLM_F_REPLACE": {
        command: commit(rule([], { handle: 7 })),
        code: "wrong-flags",
        names: ["NFTA_RULE_HANDLE 7"],
        fix: (cause) => commit(rule([], { handle: 7 }, taken(cause.fix, /Set (\w+)/))),
      },
      "a comparison without its operator": {
        command: addRule(source(), expression("cmp", { sreg: "reg-1", data: { value: bytes(1) } })),
        code: "missing-attribute",
        names: ["NFTA_CMP_OP"],
        fix: () => addRule(source(), compare("reg-1")),
      },
      "a mask of another length": {
        command: addRule(
          source(),
          expression("bitwise", {
            sreg: 1,
            dreg: 1,
            len: 4,
            mask: { value: bytes(255, 255) },
            xor: { value: bytes(0, 0, 0, 0) },
          }),
        ),
        code: "wrong-size",
        names: ["NFTA_BITWISE_LEN is 4", "2 bytes"],
        fix: () =>
          addRule(
            source(),
            expression("bitwise", {
              sreg: 1,
              dreg: 1,
              len: 4,
              mask: { value: bytes(255, 255, 0, 0) },
              xor: { value: bytes(0, 0, 0, 0) },
            }),
          ),
      },
      "data in the verdict's register": {
        command: addRule(source(0)),
        code: "bad-value",
        names: ["NFTA_PAYLOAD_DREG", "NFT_REG_VERDICT"],
        fix: (cause) => addRule(source(taken(cause.fix, /(NFT_REG_\d)/))),
      },
      "no such register": {
        command: addRule(source(40)),
        code: "bad-value",
        names: ["NFTA_PAYLOAD_DREG is 40"],
        fix: () => addRule(source(23)),
      },
      "a register that nothing has written": {
        needs: `nft add table ${at}; nft add chain ${at} ${base}; ! ${addRule(compare("reg-2"))}`,
        command: addRule(source(), compare("reg-2")),
        code: "bad-value",
        names: ["cmp", "NFT_REG_2"],
        fix: (cause) => addRule(source(taken(cause.fix, /(NFT_REG_\d)/)), compare("reg-2")),
      },
      "a value from a set that is no map": {
        command: addRule(source(), lookup(hosts, { dreg: "reg-1" })),
        code: "mismatch",
        names: [hosts, "NFTA_LOOKUP_DREG"],
        fix: () => addRule(source(), lookup(hosts)),
      },
      "a rule that adds to a set of intervals": {
        command: addRule(
          source(),
          expression("dynset", { "set-name": ranges, op: "add", "sreg-key": 1 }),
        ),
        code: "mismatch",
        names: [ranges, "intervals"],
        fix: () =>
          commit(
            set({ flags: "eval" }),
            rule([source(), expression("dynset", { "set-name": fresh, op: "add", "sreg-key": 1 })]),
          ),
      },

      "a set without an id": {
        command: commit(set({ id: undefined })),
        code: "missing-attribute",
        names: ["NFTA_SET_ID"],
        fix: () => commit(set({})),
      },
      "a set without NLM_F_CREATE": {
        command: commit(set({}, "NLM_F_EXCL")),
        code: "missing-create-flag",
        names: [fresh],
        certainty: "shown",
        fix: (cause) => commit(set({}, taken(cause.fix, /Set (\w+)/))),
      },
      "a key length in host order": {
        command: commit(set({ "key-len": unswapped(4, 4) })),
        code: "byte-swapped",
        names: ["NFTA_SET_KEY_LEN"],
        fix: (cause) => commit(set({ "key-len": taken(cause.text, /which is (\d+)/) })),
      },
      "a set's timeout without its flag": {
        command: commit(set({ timeout: 60_000 })),
        code: "conflicting-values",
        names: ["NFTA_SET_TIMEOUT"],
        fix: (cause) => commit(set({ timeout: 60_000, flags: taken(cause.fix, /Set (\w+)/) })),
      },
      "a key of another length": {
        command: elements(hosts, [element(ipv4(other.host(1))), element(new Uint8Array(16))]),
        code: "mismatch",
        names: [hosts, "4 bytes", 16],
        certainty: "shown",
        fix: (cause) =>
          elements(hosts, [element(new Uint8Array(Number(taken(cause.fix, /of (\d+) bytes/))))]),
      },
      "a map's element without data": {
        command: elements(ports, [element(port(service + 1))]),
        code: "mismatch",
        names: [ports, service + 1, "NFTA_SET_ELEM_DATA"],
        fix: () =>
          elements(ports, [element(port(service + 1), { data: { verdict: { code: "drop" } } })]),
      },
      "an interval in a set of single keys": {
        command: elements(hosts, interval(other.host(1), other.host(9))),
        code: "mismatch",
        names: [hosts, "NFT_SET_INTERVAL"],
        fix: () => elements(ranges, interval(other.host(1), other.host(9))),
      },
      "an element's timeout in a set without them": {
        command: elements(hosts, [element(ipv4(other.host(1)), { timeout: 5000 })]),
        code: "mismatch",
        names: [hosts, other.host(1), "NFT_SET_TIMEOUT"],
        fix: () => elements(hosts, [element(ipv4(other.host(1)))]),
      },
    },
  };
});
