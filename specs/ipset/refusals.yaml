name: ipset-refusals
doc: Why the kernel refuses a request about an IP set. The numbers from 4097 are ipset's own, and those from 4352 mean something else for each type of set.

definitions:
  - name: set-types
    type: enum
    x-c-name: null
    entries:
      - { name: "hash:ip", x-note: CONFIG_IP_SET_HASH_IP }
      - { name: "hash:net", x-note: CONFIG_IP_SET_HASH_NET }
      - { name: "hash:mac", x-note: CONFIG_IP_SET_HASH_MAC }
      - { name: "hash:ip,mac", x-note: CONFIG_IP_SET_HASH_IPMAC }
      - { name: "hash:ip,mark", x-note: CONFIG_IP_SET_HASH_IPMARK }
      - { name: "hash:ip,port", x-note: CONFIG_IP_SET_HASH_IPPORT }
      - { name: "hash:ip,port,ip", x-note: CONFIG_IP_SET_HASH_IPPORTIP }
      - { name: "hash:ip,port,net", x-note: CONFIG_IP_SET_HASH_IPPORTNET }
      - { name: "hash:net,net", x-note: CONFIG_IP_SET_HASH_NETNET }
      - { name: "hash:net,port", x-note: CONFIG_IP_SET_HASH_NETPORT }
      - { name: "hash:net,port,net", x-note: CONFIG_IP_SET_HASH_NETPORTNET }
      - { name: "hash:net,iface", x-note: CONFIG_IP_SET_HASH_NETIFACE }
      - { name: "bitmap:ip", x-note: CONFIG_IP_SET_BITMAP_IP }
      - { name: "bitmap:ip,mac", x-note: CONFIG_IP_SET_BITMAP_IPMAC }
      - { name: "bitmap:port", x-note: CONFIG_IP_SET_BITMAP_PORT }
      - { name: "list:set", x-note: CONFIG_IP_SET_LIST_SET }

x-refusals:
  - when: not protocol
    errno: "4097"
    certainty: sure
    code: missing-attribute
    text: Every ipset request needs IPSET_ATTR_PROTOCOL.
    fix: Add IPSET_ATTR_PROTOCOL with the value 6, or 7 where IPSET_CMD_PROTOCOL gives that.
  - operations: create
    when: not (setname and typename and revision and family)
    errno: "4097"
    certainty: sure
    code: missing-attribute
    text: "A new set needs a name, a type, a revision and a family, and this lacks [{!setname}IPSET_ATTR_SETNAME|{!typename}IPSET_ATTR_TYPENAME|{!revision}IPSET_ATTR_REVISION|IPSET_ATTR_FAMILY]."
    fix: Add it. IPSET_CMD_TYPE gives the revisions that the kernel has.
  - operations: [add, del]
    when: adt and not lineno
    errno: "4097"
    certainty: sure
    code: missing-attribute
    field: adt
    text: IPSET_ATTR_ADT needs IPSET_ATTR_LINENO beside it.
    fix: Add IPSET_ATTR_LINENO, which may be 0.
  - operations: &entry [add, del, test]
    errno: "4097"
    code: one-of
    field: data
    text: >-
      IPSET_ERR_PROTOCOL: the entry lacks a part that the type of {setname} needs or has one that it does not take, its address is of the other family,
      a nest lacks NLA_F_NESTED, or an address or a number lacks NLA_F_NET_BYTEORDER.
    fix: Compare the entry with the set's type and family, and set NLA_F_NET_BYTEORDER (0x4000) on each address, port and timeout.
  - errno: "4097"
    code: one-of
    text: "IPSET_ERR_PROTOCOL: an attribute is missing, a nest lacks NLA_F_NESTED, a number lacks NLA_F_NET_BYTEORDER, or the kernel does not speak version {protocol}."
    fix: Compare with what the ipset command sends, and ask IPSET_CMD_PROTOCOL for the versions.
  - operations: [create, type]
    when: not typename in set-types
    errno: "4098"
    certainty: shown
    hint: true
    code: unknown-kind
    field: typename
    text: 'There is no type of set "{typename}".'
    fix: "Send [{nearest(typename, set-types)}|a type such as hash:ip or hash:net]."
  - operations: [create, type]
    errno: "4098"
    code: needs-kernel-option
    field: typename
    text: "The kernel has no {typename} for {family}[ in revision {revision}]. It may lack {note(typename, set-types)}[{?revision}, or have only other revisions]."
    fix: "Load the type's module on the host[{?revision}, and ask IPSET_CMD_TYPE for its revisions]."
  - operations: create
    errno: EEXIST
    certainty: shown
    code: exists
    field: setname
    text: "A set named {setname} exists already."
    fix: Destroy it first. Without NLM_F_EXCL, a set of the same type and parameters is no error.
  - when: setname
    errno: ENOENT
    certainty: shown
    code: not-found
    field: setname
    text: "There is no set named {setname}."
    fix: "Create {setname} first."
  - operations: [destroy, rename]
    errno: ["4100", "4108"]
    certainty: shown
    code: in-use
    field: setname
    text: "[{setname}|One of the sets] is in use: a rule or a list:set refers to it, or it is being listed."
    fix: Remove what refers to it first, or swap it with another set.
  - operations: rename
    errno: "4101"
    certainty: shown
    code: exists
    field: typename
    text: "A set named {typename} exists already."
    fix: Choose another name, or swap the two sets.
  - operations: swap
    errno: "4101"
    certainty: shown
    code: not-found
    field: typename
    text: "There is no set named {typename} to swap {setname} with."
    fix: "Create {typename} first, or rename {setname}."
  - operations: swap
    errno: "4102"
    certainty: shown
    code: mismatch
    text: "{setname} and {typename} differ in their family or in what their entries are made of, so they cannot be swapped."
    fix: Create the new set with the type and the family of the old one.
  - operations: add
    errno: "4103"
    certainty: shown
    code: exists
    field: data
    text: "{setname} has [{data}|one of these entries] already."
    fix: Clear NLM_F_EXCL, as ipset -exist does.
  - operations: del
    errno: "4103"
    certainty: shown
    code: not-found
    field: data
    text: "{setname} does not have [{data}|one of these entries]."
    fix: Clear NLM_F_EXCL, as ipset -exist does.
  - operations: test
    errno: "4103"
    certainty: shown
    code: not-found
    field: data
    text: "{data} is not in {setname}. This error is how a test says no."
    fix: Take IPSET_ERR_EXIST (4103) as the answer, or add the entry.
  - errno: "4104"
    certainty: shown
    code: out-of-range
    field: data.cidr
    text: "The prefix length[ {data.cidr}] does not suit {setname}. It cannot be longer than the address, and most types do not take 0."
    fix: Send a length from 1 to 32, or to 128 for IPv6. For every address, add both halves as /1.
  - errno: "4105"
    certainty: shown
    code: out-of-range
    field: data.netmask
    text: "The netmask[ {data.netmask}] of {setname} must be a length from 1 to 32, or to 128 for IPv6."
    fix: Send such a length, or leave IPSET_ATTR_NETMASK out.
  - errno: "4106"
    certainty: shown
    code: address-family
    field: family
    text: "[{typename}|This type of set] is not for the family[ {family}]."
    fix: Send NFPROTO_IPV4 or NFPROTO_IPV6.
  - operations: *entry
    errno: "4107"
    certainty: shown
    code: not-supported
    field: data.timeout
    text: "The entry has a timeout, but {setname} was created without one."
    fix: Create the set with IPSET_ATTR_TIMEOUT, which may be 0, or leave the entry's out.
  - operations: *entry
    errno: "4111"
    certainty: shown
    code: not-supported
    field: data
    text: "The entry has counters, but {setname} was created without them."
    fix: Create the set with IPSET_FLAG_WITH_COUNTERS, or leave them out.
  - operations: *entry
    errno: "4112"
    certainty: shown
    code: not-supported
    field: data.comment
    text: "The entry has a comment, but {setname} was created without comments."
    fix: Create the set with IPSET_FLAG_WITH_COMMENT, or leave it out.
  - operations: *entry
    errno: "4114"
    certainty: shown
    code: not-supported
    field: data
    text: "The entry has a mark, a priority or a queue for packets, but {setname} was created without skbinfo."
    fix: Create the set with IPSET_FLAG_WITH_SKBINFO, or leave them out.
  - operations: *entry
    when: data.name
    errno: "4352"
    certainty: shown
    code: not-found
    field: data.name
    text: "There is no set named {data.name} to be a member of {setname}."
    fix: "Create {data.name} first."
  - operations: *entry
    when: data.name
    errno: "4353"
    certainty: shown
    code: loop
    field: data.name
    text: "{data.name} is a list:set, which cannot be a member of another."
    fix: "Add its members to {setname} one by one."
  - operations: [add, del]
    errno: "4352"
    code: exceeds-limit
    field: data
    text: "If {setname} is a hash, it has reached its maxelem. If it is a bitmap, [{data}|an entry] is outside its range."
    fix: Create the set with a larger maxelem or range, and swap it in.
  - operations: *entry
    when: not data.name
    errno: "4353"
    code: bad-value
    field: data
    text: "A hash cannot hold an entry that is all zeros[, as {data} is]."
    fix: Leave that entry out.
  - operations: create
    errno: "4353"
    certainty: shown
    code: exceeds-limit
    field: data
    text: "A bitmap holds at most 65536 entries, and the range of {setname} has more."
    fix: Narrow the range, or use a hash.
  - operations: *entry
    when: data.port
    errno: ["4354", "4355"]
    certainty: shown
    code: missing-value
    field: data
    text: "An entry of {setname} needs a protocol other than 0 beside its port."
    fix: Add IPSET_ATTR_PROTO, such as IPPROTO_TCP.
  - operations: *entry
    when: data.ip-to or data.ip2-to or data.cidr
    errno: ["4356", "4357"]
    certainty: shown
    code: not-supported
    field: data
    text: "{setname} cannot take the range {data}: ranges are only for IPv4, and cannot cover every address."
    fix: Add single addresses, or prefixes to a hash:net.
