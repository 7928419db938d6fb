name: nl80211-nan
doc: Neighbour awareness networking (Wi-Fi Aware).
x-headers: [linux/nl80211.h]

definitions:
  - name: nan-function-type
    type: enum
    name-prefix: nl80211-nan-func-
    entries: [publish, subscribe, follow-up]
  - name: nan-publish-type
    type: flags
    name-prefix: nl80211-nan-
    entries: [solicited-publish, unsolicited-publish]
  - name: nan-func-term-reason
    type: enum
    name-prefix: nl80211-nan-func-term-reason-
    entries: [user-request, ttl-expired, error]

attribute-sets:
  - name: nan-func-attrs
    name-prefix: nl80211-nan-func-
    attributes:
      - { name: type, type: u8, enum: nan-function-type }
      - { name: service-id, type: binary }
      - { name: publish-type, type: u8, enum: nan-publish-type }
      - { name: publish-bcast, type: flag }
      - { name: subscribe-active, type: flag }
      - { name: follow-up-id, type: u8 }
      - { name: follow-up-req-id, type: u8 }
      - { name: follow-up-dest, type: binary, display-hint: mac, checks: { min-len: 6 } }
      - { name: close-range, type: flag }
      - { name: ttl, type: u32, doc: In discovery windows. }
      - { name: service-info, type: binary }
      - { name: srf, type: nest, nested-attributes: nan-srf-attrs }
      - { name: rx-match-filter, type: indexed-array, sub-type: binary }
      - { name: tx-match-filter, type: indexed-array, sub-type: binary }
      - { name: instance-id, type: u8 }
      - { name: term-reason, type: u8, enum: nan-func-term-reason }
  - name: nan-srf-attrs
    name-prefix: nl80211-nan-srf-
    attributes:
      - { name: include, type: flag }
      - { name: bf, type: binary, doc: A Bloom filter. }
      - { name: bf-idx, type: u8 }
      - { name: mac-addrs, type: indexed-array, sub-type: binary, display-hint: mac }
  - name: nan-match-attrs
    name-prefix: nl80211-nan-match-
    attributes:
      - { name: func-local, type: nest, nested-attributes: nan-func-attrs }
      - { name: func-peer, type: nest, nested-attributes: nan-func-attrs }
