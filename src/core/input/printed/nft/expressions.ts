// How libnftnl prints each expression, and the attributes that it sends for one, in their order.

/** A value as it stands in a register. Its size and byte order follow from the rest of the rule. */
export class Operand {
  constructor(readonly text: string) {}
}

/** An expression inside another, as printed. */
export class Inner {
  constructor(readonly text: string) {}
}

/** An attribute that is sent and not printed. */
export const UNPRINTED = Symbol("unprinted");

/** By spec name. What is undefined is not sent. */
export type Attributes = Record<
  string,
  string | number | Uint8Array | Operand | Inner | typeof UNPRINTED | undefined
>;

type Form = [RegExp, (printed: Record<string, string | undefined>) => Attributes];

const PLACEHOLDERS: Record<string, string> = {
  "": String.raw`[^ (),]+`,
  "#": String.raw`0x[\da-f]+(?: (?:\. )?0x[\da-f]+)*`,
  "*": ".*?",
};

/** In a template `{name}` is a word, `{#name}` an operand, `{*name}` any text, and `[...]` is optional. */
function form(template: string, attributes: Form[1]): Form {
  const pattern = template
    .replace(/[+^]/g, "\\$&")
    // Versions differ in the spaces round these.
    .replace(/ ?([(),]) ?/g, " ?\\$1 ?")
    .replace(/\[(.*?)\]/g, "(?:$1)?")
    .replace(
      /\{([#*]?)(\w+)\}/g,
      (_, kind: string, name: string) => `(?<${name}>${PLACEHOLDERS[kind]})`,
    );
  return [new RegExp(`^${pattern}$`), attributes];
}

const operand = (text = "") => new Operand(text);
const hex = (digits: string | undefined) => digits && `0x${digits}`;
const unlessZero = (number: string | undefined) => (Number(number) === 0 ? undefined : number);
const flags = (words = "") => words.match(/\w+/g)?.join("|");
const renaming = (names: Record<string, string | number>) => (word: string | undefined) =>
  word !== undefined && Object.hasOwn(names, word) ? names[word] : word;

export const familyOf = renaming({ ip: "ipv4", ip6: "ipv6", unknown: "unspec" });
const metaKey = renaming({
  time: "time-ns",
  day: "time-day",
  hour: "time-hour",
  broute: "bri-broute",
});
const ctKey = renaming({ label: "labels", packets: "pkts", event: "eventmask" });
const xfrmKey = renaming({
  daddr4: "daddr-ip4",
  daddr6: "daddr-ip6",
  saddr4: "saddr-ip4",
  saddr6: "saddr-ip6",
});
const seconds = renaming({ second: 1, minute: 60, hour: 3600, day: 86400, week: 604800 });
const bitwiseOp = renaming({ "<<": "lshift", ">>": "rshift", "&": "and", "|": "or", "^": "xor" });

const PORTS = "[ proto_min reg {min}][ proto_max reg {max}][ flags {flags}]";
const XTABLES = [
  form(" name {name} rev {rev}", ({ name, rev }) => ({ name, rev, info: UNPRINTED })),
];

/** By the expression's name, of the text after it. */
export const FORMS: Record<string, Form[]> = {
  bitwise: [
    form(" reg {dreg} = ( reg[=][ ]{sreg} & {#mask} ) ^ {#xor}", ({ sreg, dreg, mask, xor }) => ({
      sreg,
      dreg,
      len: UNPRINTED,
      mask: operand(mask),
      xor: operand(xor),
    })),
    form(" reg {dreg} = ( reg {sreg} {op} reg {sreg2} )", ({ sreg, sreg2, dreg, op }) => ({
      sreg,
      sreg2,
      dreg,
      op: bitwiseOp(op),
      len: UNPRINTED,
    })),
    form(" reg {dreg} = ( reg {sreg} {op} {#data} )", ({ sreg, dreg, op, data }) => ({
      sreg,
      dreg,
      op: bitwiseOp(op),
      len: UNPRINTED,
      data: operand(data),
    })),
  ],
  byteorder: [
    form(" reg {dreg} = {op}(reg {sreg}, {size}, {len})", ({ sreg, dreg, op, len, size }) => ({
      sreg,
      dreg,
      op,
      len,
      size,
    })),
  ],
  cmp: [
    form(" {op} reg {sreg} {#data}", ({ sreg, op, data }) => ({ sreg, op, data: operand(data) })),
  ],
  connlimit: [
    form(" count {count} flags {flags}", ({ count, flags }) => ({ count, flags: hex(flags) })),
  ],
  counter: [
    form(" pkts {packets} bytes {bytes}", ({ packets, bytes }) =>
      packets === "0" && bytes === "0" ? {} : { bytes, packets },
    ),
  ],
  ct: [
    form(" load {key} => reg {dreg}[,][ ][dir {direction}]", ({ key, dreg, direction }) => ({
      key: ctKey(key),
      dreg,
      direction,
    })),
    form(" set {key} with reg {sreg}[,][ ][dir {direction}]", ({ key, sreg, direction }) => ({
      key: ctKey(key),
      direction,
      sreg,
    })),
  ],
  dup: [
    form("[ sreg_addr {addr}][ sreg_dev {dev}]", ({ addr, dev }) => ({
      "sreg-addr": addr,
      "sreg-dev": dev,
    })),
  ],
  dynset: [
    form(
      " {op} reg_key {key} set {set}[ sreg_data {data}][ timeout {timeout}ms][ expr {*inner}]",
      ({ op, key, set, data, timeout, inner }) => ({
        "sreg-key": key,
        "sreg-data": data,
        op,
        timeout: unlessZero(timeout),
        "set-name": set,
        "set-id": UNPRINTED,
        [inner?.includes("] expr") ? "expressions" : "expr"]: inner && new Inner(inner),
      }),
    ),
  ],
  exthdr: [
    form(" load[ {op}] {len}b @ {type} + {offset}[ {present}] => reg {dreg}", (printed) => {
      const { dreg, type, offset, len, op = "ipv6", present = 0 } = printed;
      return { dreg, type, offset, len, op, flags: present };
    }),
    form(
      " write[ {op}] reg {sreg} => {len}b @ {type} + {offset}",
      ({ sreg, type, offset, len, op = "ipv6" }) => ({ sreg, type, offset, len, op }),
    ),
    form(" reset {op} {type}", ({ type, op }) => ({ type, op })),
  ],
  fib: [
    form(" {*keys} {result} present => reg {dreg}", ({ keys, result, dreg }) => ({
      flags: flags(`${keys} present`),
      result: result === "type" ? "addrtype" : result,
      dreg,
    })),
    form(" {*keys} {result} => reg {dreg}", ({ keys, result, dreg }) => ({
      flags: flags(keys),
      result: result === "type" ? "addrtype" : result,
      dreg,
    })),
  ],
  flow_offload: [form("[ flowtable] {name}", ({ name }) => ({ name }))],
  fwd: [
    form(" sreg_dev {dev}[ sreg_addr {addr}][ nfproto {nfproto}]", ({ dev, addr, nfproto }) => ({
      "sreg-dev": dev,
      "sreg-addr": addr,
      nfproto,
    })),
  ],
  hash: [
    form(
      " reg {dreg} = jhash(reg {sreg}, {len}, {seed}) % mod {modulus}[ offset {offset}]",
      (printed) => {
        const { sreg, dreg, len, modulus, seed, offset = 0 } = printed;
        return { sreg, dreg, len, modulus, seed: unlessZero(seed), offset, type: "jenkins" };
      },
    ),
    form(
      " reg {dreg} = symhash() % mod {modulus}[ offset {offset}]",
      ({ dreg, modulus, offset = 0 }) => ({ dreg, modulus, offset, type: "sym" }),
    ),
  ],
  immediate: [form(" reg {dreg} {*data}", ({ dreg, data }) => ({ dreg, data: operand(data) }))],
  inner: [
    form(
      " type {type} hdrsize {hdrsize} flags {flags} {*inner}",
      ({ type, flags, hdrsize, inner = "" }) => ({
        num: UNPRINTED,
        type,
        flags: hex(flags),
        hdrsize,
        expr: new Inner(inner),
      }),
    ),
  ],
  last: [
    form(" never", () => ({ msecs: UNPRINTED, set: 0 })),
    form(" {msecs}", ({ msecs }) => ({ msecs, set: 1 })),
  ],
  limit: [
    form(
      " rate {rate}/{unit}[ burst {burst}][ type {type}][ flags {flags}]",
      ({ rate, unit, burst, type, flags }) => ({
        rate,
        unit: seconds(unit),
        burst,
        type: type && (type === "bytes" ? "pkt-bytes" : "pkts"),
        flags,
      }),
    ),
  ],
  log: [
    form(
      "[ prefix {*prefix}] group {group} snaplen {snaplen} qthreshold {qthreshold}",
      (printed) => ({
        prefix: printed.prefix,
        group: printed.group,
        snaplen: unlessZero(printed.snaplen),
        qthreshold: unlessZero(printed.qthreshold),
      }),
    ),
    [
      /^(?: prefix (?<prefix>.*?))?(?: level (?<level>\d+))?(?<words>(?: (?:tcpseq|tcpopt|ipopt|uid|macdecode))*)$/,
      ({ prefix, level, words }) => ({ prefix, level, flags: flags(words) }),
    ],
  ],
  lookup: [
    form(" reg {sreg} set {set}[ dreg {dreg}][ {flags}]", ({ sreg, dreg, set, flags }) => ({
      sreg,
      dreg,
      set,
      "set-id": UNPRINTED,
      flags: unlessZero(flags),
    })),
  ],
  masq: [
    form(PORTS, ({ min, max, flags }) => ({
      flags,
      "reg-proto-min": min,
      "reg-proto-max": unlessZero(max),
    })),
  ],
  match: XTABLES,
  meta: [
    form(" load {key} => reg {dreg}", ({ key, dreg }) => ({ key: metaKey(key), dreg })),
    form(" set {key} with reg {sreg}", ({ key, sreg }) => ({ key: metaKey(key), sreg })),
  ],
  nat: [
    form(` {type} {family}[ addr_min reg {from}][ addr_max reg {to}]${PORTS}`, (printed) => ({
      type: printed.type,
      family: familyOf(printed.family),
      "reg-addr-min": printed.from,
      "reg-addr-max": unlessZero(printed.to),
      "reg-proto-min": printed.min,
      "reg-proto-max": unlessZero(printed.max),
      flags: printed.flags,
    })),
  ],
  numgen: [
    form(
      " reg {dreg} = {type} mod {modulus}[ offset {offset}]",
      ({ dreg, modulus, type, offset = 0 }) => ({
        dreg,
        modulus,
        type: type === "inc" ? "incremental" : type,
        offset,
      }),
    ),
  ],
  objref: [
    // It sends this name without a NUL.
    form(" type {type} name {name}", ({ type, name }) => ({
      "imm-type": type,
      "imm-name": new TextEncoder().encode(name),
    })),
    form(" sreg {sreg} set {set}[ id {id}]", ({ sreg, set, id }) => ({
      "set-sreg": sreg,
      "set-name": set,
      "set-id": id ?? UNPRINTED,
    })),
  ],
  osf: [form(" dreg {dreg}", ({ dreg }) => ({ dreg, ttl: UNPRINTED }))],
  payload: [
    form(
      " load {len}b @ {base} header + {offset} => reg {dreg}",
      ({ dreg, base, offset, len }) => ({ dreg, base, offset, len }),
    ),
    form(
      " write reg {sreg} => {len}b @ {base} header + {offset} csum_type {type} csum_off {at}[ csum_flags {flags}]",
      ({ sreg, base, offset, len, type, at, flags }) => ({
        sreg,
        base,
        offset,
        len,
        "csum-type": unlessZero(type),
        "csum-offset": type === "0" ? undefined : at,
        "csum-flags": unlessZero(flags),
      }),
    ),
  ],
  queue: [
    form(" sreg_qnum {sreg}[ {*words}]", ({ sreg, words }) => ({
      "sreg-qnum": sreg,
      flags: queueFlags(words),
    })),
    form(" num {*num}[-{last}][ {*words}]", ({ num, last = num, words }) => ({
      num,
      total: Number(last) - Number(num) + 1,
      flags: queueFlags(words),
    })),
  ],
  quota: [
    form(" bytes {bytes}[ consumed {consumed}] flags {flags}", ({ bytes, consumed, flags }) => ({
      bytes,
      consumed,
      flags,
    })),
  ],
  range: [
    form(" {op} reg {sreg} {#bounds}", ({ sreg, op, bounds = "" }) => {
      const words = bounds.split(" ");
      const [from, to] = [words.slice(0, words.length / 2), words.slice(words.length / 2)];
      return { sreg, op, "from-data": operand(from.join(" ")), "to-data": operand(to.join(" ")) };
    }),
  ],
  redir: [
    form(PORTS, ({ min, max, flags }) => ({
      "reg-proto-min": min,
      "reg-proto-max": unlessZero(max),
      flags,
    })),
  ],
  reject: [form(" type {type} code {code}", ({ type, code }) => ({ type, "icmp-code": code }))],
  rt: [
    form(" load {key} => reg {dreg}", ({ key, dreg }) => ({
      key: key === "ipsec" ? "xfrm" : key,
      dreg,
    })),
  ],
  socket: [
    form(" load {key} => reg {dreg}[, level {level}]", ({ key, dreg, level }) => ({
      key,
      dreg,
      level: level ?? UNPRINTED,
    })),
  ],
  synproxy: [
    form(" mss {mss} wscale {wscale}", ({ mss, wscale }) => ({ mss, wscale, flags: UNPRINTED })),
  ],
  target: XTABLES,
  tproxy: [
    form(
      "[ {family}][ addr reg {addr}][ port reg {port}]",
      ({ family = "unspec", addr, port }) => ({
        family: familyOf(family),
        "reg-addr": addr,
        "reg-port": port,
      }),
    ),
  ],
  tunnel: [form(" load {key} => reg {dreg}", ({ key, dreg }) => ({ key, dreg }))],
  xfrm: [
    form(" load {dir} {spnum} {key} => reg {dreg}", ({ key, dir, spnum, dreg }) => ({
      key: xfrmKey(key),
      dir,
      spnum,
      dreg,
    })),
  ],
};

const queueFlags = (words: string | undefined) =>
  flags(words)?.replace("fanout", "cpu-fanout") ?? 0;
