name: xfrm
protocol: netlink-raw
protonum: 6
doc: IPsec's security associations (states) and policies.
x-headers: [linux/xfrm.h]
x-import: [common/net, xfrm/structs, xfrm/state-refusals, xfrm/algorithm-refusals, xfrm/policy-refusals]

definitions:
  - name: extra-flags
    type: flags
    name-prefix: xfrm-sa-xflag-
    entries: [dont-encap-dscp, oseq-may-wrap]
  - name: sa-dir
    type: enum
    name-prefix: xfrm-sa-dir-
    value-start: 1
    entries: [in, out]

attribute-sets:
  - name: xfrm-attrs
    name-prefix: xfrma-
    x-strict: sa-dir
    attributes:
      - { name: alg-auth, type: binary, struct: xfrm-algo }
      - { name: alg-crypt, type: binary, struct: xfrm-algo }
      - { name: alg-comp, type: binary, struct: xfrm-algo }
      - { name: encap, type: binary, struct: xfrm-encap-tmpl, checks: { min-len: 24 } }
      - { name: tmpl, type: binary, struct: xfrm-user-tmpl, x-repeat: true, checks: { min-len: 64 } }
      - { name: sa, type: binary, struct: xfrm-usersa-info }
      - { name: policy, type: binary, struct: xfrm-userpolicy-info }
      - { name: sec-ctx, type: binary, struct: xfrm-user-sec-ctx }
      - { name: ltime-val, type: binary, struct: xfrm-lifetime-cur, checks: { min-len: 32 } }
      - { name: replay-val, type: binary, struct: xfrm-replay-state, checks: { min-len: 12 } }
      - { name: replay-thresh, type: u32, x-unit: packets, doc: How far the sequence number moves between events. }
      - name: etimer-thresh
        type: u32
        doc: The longest time between events. The kernel takes it in jiffies, and gives it in tenths of a second.
        x-switch: { selector: $direction, cases: { from-kernel: { x-unit: ms, x-scale: 100 }, to-kernel: { x-unit: jiffies } } }
      - { name: srcaddr, type: binary, display-hint: ipv6, x-switch: &by-family { selector: family, cases: { inet: { x-format: padded-ipv4 } } }, checks: { min-len: 16 } }
      - { name: coaddr, type: binary, display-hint: ipv6, x-switch: *by-family, checks: { min-len: 16 }, doc: The care-of address of Mobile IPv6. }
      - { name: lastused, type: u64, x-unit: unix-s }
      - { name: policy-type, type: binary, struct: xfrm-userpolicy-type, checks: { min-len: 6 } }
      - { name: migrate, type: binary, struct: xfrm-user-migrate, x-repeat: true, multi-attr: true }
      - { name: alg-aead, type: binary, struct: xfrm-algo-aead }
      - { name: kmaddress, type: binary, struct: xfrm-user-kmaddress, doc: The addresses that the key manager should now use. }
      - { name: alg-auth-trunc, type: binary, struct: xfrm-algo-auth }
      - { name: mark, type: binary, struct: xfrm-mark, checks: { min-len: 8 } }
      - { name: tfcpad, type: u32, x-unit: bytes, doc: "Packets are padded to this size, to hide their own." }
      - { name: replay-esn-val, type: binary, struct: xfrm-replay-state-esn, checks: { min-len: 24 } }
      - { name: sa-extra-flags, type: u32, enum: extra-flags }
      - { name: proto, type: u8, enum: ip-protocol }
      - { name: address-filter, type: binary, struct: xfrm-address-filter, checks: { min-len: 36 } }
      - { name: pad, type: pad }
      - { name: offload-dev, type: binary, struct: xfrm-user-offload, checks: { min-len: 8 } }
      - { name: set-mark, type: u32, display-hint: hex, doc: The mark that packets get after the transform. }
      - { name: set-mark-mask, type: u32, display-hint: hex }
      - { name: if-id, type: u32, display-hint: hex, doc: Ties it to the xfrm interface with this id. It is no interface index. }
      - { name: mtimer-thresh, type: u32, x-unit: s, doc: The least time between two mapping events. }
      - { name: sa-dir, type: u8, enum: sa-dir, checks: { min: 1, max: 2 } }
      - { name: nat-keepalive-interval, type: u32, x-unit: s }
      - { name: sa-pcpu, type: u32, doc: The CPU that the state is for. }
      - { name: iptfs-drop-time, type: u32, x-unit: us, x-since: later }
      - { name: iptfs-reorder-window, type: u16, x-unit: packets, x-since: later }
      - { name: iptfs-dont-frag, type: flag, x-since: later }
      - { name: iptfs-init-delay, type: u32, x-unit: us, x-since: later }
      - { name: iptfs-max-qsize, type: u32, x-unit: bytes, x-since: later }
      - { name: iptfs-pkt-size, type: u32, x-unit: bytes, x-since: later, doc: Zero follows the path MTU. }
  - name: sad-attrs
    name-prefix: xfrma-sad-
    x-summary: "[{cnt} states] [in {hinfo}]"
    attributes:
      - { name: cnt, type: u32 }
      - { name: hinfo, type: binary, struct: xfrmu-sadhinfo }
  - name: spd-attrs
    name-prefix: xfrma-spd-
    x-summary: "[policies {info}] [hthresh4 {ipv4-hthresh}] [hthresh6 {ipv6-hthresh}]"
    attributes:
      - { name: info, type: binary, struct: xfrmu-spdinfo }
      - { name: hinfo, type: binary, struct: xfrmu-spdhinfo }
      - { name: ipv4-hthresh, type: binary, struct: xfrmu-spdhthresh }
      - { name: ipv6-hthresh, type: binary, struct: xfrmu-spdhthresh }

operations:
  name-prefix: xfrm-msg-
  attribute-set: xfrm-attrs
  list:
    - name: newsa
      value: 16
      doc: "Adds a state; from the kernel, describes one."
      <<: &state
        fixed-header: xfrm-usersa-info
        x-summary: &state-summary >-
          src {saddr} {id} [reqid {reqid!=0}] mode {mode} [dir {sa-dir}] [flag {flags!=0}] [mark {mark}] [if_id {if-id}]
          [aead {alg-aead.alg-name}] [auth {alg-auth-trunc.alg-name}|auth {alg-auth}] [enc {alg-crypt}] [comp {alg-comp}] [encap {encap}] [offload {offload-dev}]
        do: {}
        event: {}
    - { name: delsa, fixed-header: xfrm-usersa-id, x-summary: &state-id "[{sa}|[src {srcaddr}] dst {daddr} proto {proto} spi {spi}] [mark {mark}]", do: {}, event: {} }
    - name: getsa
      do:
        request: { fixed-header: xfrm-usersa-id, x-summary: *state-id }
        reply: &state-reply { value: 16, fixed-header: xfrm-usersa-info, x-summary: *state-summary }
      dump:
        request: { fixed-header: null, x-summary: "all states [proto {proto}] [src {address-filter.saddr}/{address-filter.splen!=0}] [dst {address-filter.daddr}/{address-filter.dplen!=0}]" }
        reply: *state-reply
    - name: newpolicy
      doc: "Adds a policy; from the kernel, describes one."
      <<: &policy
        fixed-header: xfrm-userpolicy-info
        x-summary: &policy-summary "{sel} dir {dir} [action {action!=allow}] priority {priority} [flag {flags!=0}] [mark {mark}] [if_id {if-id}] [tmpl {tmpl}]"
        do: {}
        event: {}
    - { name: delpolicy, fixed-header: xfrm-userpolicy-id, x-summary: &policy-id "[{policy}|[index {index!=0}|{sel}] dir {dir}] [mark {mark}] [if_id {if-id}]", do: {}, event: {} }
    - name: getpolicy
      fixed-header: xfrm-userpolicy-id
      do:
        request: { x-summary: *policy-id }
        reply: &policy-reply { value: 19, fixed-header: xfrm-userpolicy-info, x-summary: *policy-summary }
      dump:
        request: { fixed-header: xfrm-userpolicy-id, x-summary: all policies }
        reply: *policy-reply
    - { name: allocspi, fixed-header: xfrm-userspi-info, do: { reply: *state-reply }, doc: "Reserves an SPI, as a state without keys." }
    - { name: acquire, fixed-header: xfrm-user-acquire, do: {}, event: {}, doc: A packet needs a state that is not there yet. }
    - { name: expire, fixed-header: xfrm-user-expire, do: {}, event: {}, doc: A state has reached a limit. }
    - { name: updpolicy, <<: *policy, doc: Adds or replaces a policy. }
    - { name: updsa, <<: *state, doc: "Changes a state, or completes a reserved one." }
    - { name: polexpire, fixed-header: xfrm-user-polexpire, do: {}, event: {}, doc: A policy has reached a limit. }
    - { name: flushsa, fixed-header: xfrm-usersa-flush, do: {}, event: {} }
    - { name: flushpolicy, x-summary: "all policies [ptype {policy-type}]", do: {}, event: {} }
    - { name: newae, fixed-header: xfrm-aevent-id, do: {}, event: {}, doc: "A state's replay and lifetime counters, for keeping a standby in step." }
    - { name: getae, fixed-header: xfrm-aevent-id, do: { reply: { value: 30 } } }
    - { name: report, fixed-header: xfrm-user-report, event: {}, doc: Mobile IPv6 has no state for a packet. }
    - { name: migrate, fixed-header: xfrm-userpolicy-id, x-summary: "{sel} dir {dir} {migrate}", do: {}, event: {}, doc: Moves a policy and its states to new endpoints. }
    - { name: newsadinfo, fixed-header: database-header, attribute-set: sad-attrs, event: {} }
    - { name: getsadinfo, fixed-header: database-header, do: { request: { x-summary: count states }, reply: { value: 34, attribute-set: sad-attrs } } }
    - { name: newspdinfo, fixed-header: database-header, attribute-set: spd-attrs, do: {} }
    - { name: getspdinfo, fixed-header: database-header, do: { request: { x-summary: count policies }, reply: { value: 36, attribute-set: spd-attrs } } }
    - { name: mapping, fixed-header: xfrm-user-mapping, event: {}, doc: A NAT has changed the peer's address or port. }
    - { name: setdefault, fixed-header: xfrm-userpolicy-default, do: {}, doc: Says what happens to packets that match no policy. }
    - { name: getdefault, fixed-header: xfrm-userpolicy-default, do: { request: { x-summary: default policies }, reply: {} }, event: {} }

mcast-groups:
  list:
    - { name: xfrmnlgrp-acquire, value: 1 }
    - { name: xfrmnlgrp-expire, value: 2 }
    - { name: xfrmnlgrp-sa, value: 3 }
    - { name: xfrmnlgrp-policy, value: 4 }
    - { name: xfrmnlgrp-aevents, value: 5 }
    - { name: xfrmnlgrp-report, value: 6 }
    - { name: xfrmnlgrp-migrate, value: 7 }
    - { name: xfrmnlgrp-mapping, value: 8 }
