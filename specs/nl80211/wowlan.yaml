name: nl80211-wowlan
doc: What wakes a sleeping host, and which packets a radio holds back. In a wiphy's description, several of these give limits instead.
x-headers: [linux/nl80211.h]

definitions:
  - name: coalesce-condition
    type: enum
    name-prefix: nl80211-coalesce-condition-
    entries: [match, no-match]
  - name: pattern-support
    type: struct
    x-c-name: nl80211_pattern_support
    members:
      - { name: max-patterns, type: u32 }
      - { name: min-pattern-len, type: u32, x-unit: bytes }
      - { name: max-pattern-len, type: u32, x-unit: bytes }
      - { name: max-pkt-offset, type: u32, x-unit: bytes }
  - name: coalesce-rule-support
    type: struct
    x-c-name: nl80211_coalesce_rule_support
    members:
      - { name: max-rules, type: u32 }
      - { name: pat, type: binary, struct: pattern-support }
      - { name: max-delay, type: u32, x-unit: ms }
  - name: wowlan-tcp-data-seq
    type: struct
    x-c-name: nl80211_wowlan_tcp_data_seq
    members:
      - { name: start, type: u32 }
      - { name: offset, type: u32, x-unit: bytes }
      - { name: len, type: u32, x-unit: bytes }
  - name: wowlan-tcp-data-token
    type: struct
    x-c-name: nl80211_wowlan_tcp_data_token
    members:
      - { name: offset, type: u32, x-unit: bytes }
      - { name: len, type: u32, x-unit: bytes }
      - { name: token-stream, type: binary, x-flexible: true }
  - name: wowlan-tcp-data-token-feature
    type: struct
    x-c-name: nl80211_wowlan_tcp_data_token_feature
    members:
      - { name: min-len, type: u32, x-unit: bytes }
      - { name: max-len, type: u32, x-unit: bytes }
      - { name: bufsize, type: u32, x-unit: bytes }

attribute-sets:
  - name: wowlan-triggers-attrs
    name-prefix: nl80211-wowlan-trig-
    attributes:
      - { name: any, type: flag }
      - { name: disconnect, type: flag }
      - { name: magic-pkt, type: flag }
      - {
          name: pkt-pattern,
          type: indexed-array,
          sub-type: nest,
          nested-attributes: packet-pattern-attrs,
          x-switch:
            {
              selector: $operation,
              cases:
                {
                  new-wiphy: { type: binary, struct: pattern-support },
                  set-wowlan: { x-switch: { selector: $direction, cases: { from-kernel: { type: u32, doc: The index of the pattern that woke the host. } } } },
                },
            },
        }
      - { name: gtk-rekey-supported, type: flag }
      - { name: gtk-rekey-failure, type: flag }
      - { name: eap-ident-request, type: flag }
      - { name: 4way-handshake, type: flag }
      - { name: rfkill-release, type: flag }
      - { name: wakeup-pkt-80211, type: binary }
      - { name: wakeup-pkt-80211-len, type: u32, x-unit: bytes }
      - { name: wakeup-pkt-8023, type: binary }
      - { name: wakeup-pkt-8023-len, type: u32, x-unit: bytes }
      - { name: tcp-connection, type: nest, nested-attributes: wowlan-tcp-attrs }
      - { name: wakeup-tcp-match, type: flag }
      - { name: wakeup-tcp-connlost, type: flag }
      - { name: wakeup-tcp-nomoretokens, type: flag }
      - { name: net-detect, type: nest, nested-attributes: nl80211-attrs, x-switch: { selector: $operation, cases: { new-wiphy: { type: u32, doc: The most match sets. } } } }
      - { name: net-detect-results, type: indexed-array, sub-type: nest, nested-attributes: nl80211-attrs }
      - { name: unprotected-deauth-disassoc, type: flag }
  - name: packet-pattern-attrs
    name-prefix: nl80211-pktpat-
    attributes:
      - { name: mask, type: binary, x-format: byte-bitmap, doc: The bytes of the pattern that must match. }
      - { name: pattern, type: binary }
      - { name: offset, type: u32, x-unit: bytes }
  - name: wowlan-tcp-attrs
    name-prefix: nl80211-wowlan-tcp-
    attributes:
      - { name: src-ipv4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: dst-ipv4, type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: dst-mac, type: binary, display-hint: mac, checks: { min-len: 6 } }
      - { name: src-port, type: u16 }
      - { name: dst-port, type: u16 }
      - { name: data-payload, type: binary, x-switch: { selector: $operation, cases: { new-wiphy: { type: u32, x-unit: bytes } } } }
      - { name: data-payload-seq, type: binary, struct: wowlan-tcp-data-seq, x-switch: { selector: $operation, cases: { new-wiphy: { type: flag } } } }
      - { name: data-payload-token, type: binary, struct: wowlan-tcp-data-token, x-switch: { selector: $operation, cases: { new-wiphy: { type: binary, struct: wowlan-tcp-data-token-feature } } } }
      - { name: data-interval, type: u32, x-unit: s }
      - { name: wake-payload, type: binary, x-switch: { selector: $operation, cases: { new-wiphy: { type: u32, x-unit: bytes } } } }
      - { name: wake-mask, type: binary, x-format: byte-bitmap }
  - name: coalesce-rule-attrs
    name-prefix: nl80211-attr-coalesce-rule-
    attributes:
      - { name: delay, type: u32, x-unit: ms }
      - { name: condition, type: u32, enum: coalesce-condition }
      - { name: pkt-pattern, type: indexed-array, sub-type: nest, nested-attributes: packet-pattern-attrs }
