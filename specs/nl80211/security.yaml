name: nl80211-security
doc: Keys, and how a station authenticates and connects.
x-headers: [linux/nl80211.h]

definitions:
  - name: auth-type
    type: enum
    name-prefix: nl80211-authtype-
    entries: [open-system, shared-key, ft, network-eap, sae, fils-sk, fils-sk-pfs, fils-pk, automatic]
  - name: key-type
    type: enum
    name-prefix: nl80211-keytype-
    entries: [group, pairwise, peerkey]
  - name: key-mode
    type: enum
    name-prefix: nl80211-key-
    entries: [rx-tx, no-tx, set-tx]
  - name: mfp
    type: enum
    name-prefix: nl80211-mfp-
    entries: ["no", required, optional]
  - name: wpa-versions
    type: flags
    name-prefix: nl80211-wpa-version-
    entries: ["1", "2", "3"]
  - name: sae-pwe
    type: enum
    name-prefix: nl80211-sae-pwe-
    entries: [unspecified, hunt-and-peck, hash-to-element, both]
  - name: external-auth-action
    type: enum
    name-prefix: nl80211-external-auth-
    entries: [start, abort]
  - name: timeout-reason
    type: enum
    name-prefix: nl80211-timeout-
    entries: [unspecified, scan, auth, assoc]
  - name: crit-proto-id
    type: enum
    name-prefix: nl80211-crit-proto-
    entries: [unspec, dhcp, eapol, apipa]
  - name: rxmgmt-flags
    type: flags
    name-prefix: nl80211-rxmgmt-flag-
    entries: [answered, external-auth]

attribute-sets:
  - name: key-attrs
    name-prefix: nl80211-key-
    x-summary: "[{type}] key [{idx}] [{cipher}] [{default}] [{default-mgmt}] [{default-beacon}]"
    x-strict: false
    attributes:
      - { name: data, type: binary, x-secret: true, checks: { max-len: 32 } }
      - { name: idx, type: u8 }
      - { name: cipher, type: u32, enum: cipher-suite, display-hint: hex }
      - { name: seq, type: binary, doc: "The packet number, lowest byte first.", checks: { max-len: 16 } }
      - { name: default, type: flag }
      - { name: default-mgmt, type: flag }
      - { name: type, type: u32, enum: key-type }
      - { name: default-types, type: nest, nested-attributes: key-default-type-attrs }
      - { name: mode, type: u8, enum: key-mode }
      - { name: default-beacon, type: flag }
  - name: key-default-type-attrs
    name-prefix: nl80211-key-default-type-
    attributes:
      - { name: unicast, type: flag }
      - { name: multicast, type: flag }
  - name: rekey-data-attrs
    name-prefix: nl80211-rekey-data-
    x-summary: "[replay counter {replay-ctr}|keys] [{akm}]"
    attributes:
      - { name: kek, type: binary, x-secret: true }
      - { name: kck, type: binary, x-secret: true }
      - { name: replay-ctr, type: u64, byte-order: big-endian }
      - { name: akm, type: u32, enum: akm-suite, display-hint: hex }
  - name: pmksa-candidate-attrs
    name-prefix: nl80211-pmksa-candidate-
    attributes:
      - { name: index, type: u32 }
      - { name: bssid, type: binary, display-hint: mac }
      - { name: preauth, type: flag }
  - name: iftype-akm-attrs
    name-prefix: nl80211-iftype-akm-attr-
    x-summary: "{iftypes}: {suites}"
    attributes:
      - { name: iftypes, type: nest, nested-attributes: supported-iftypes }
      - { name: suites, type: binary, sub-type: u32, enum: akm-suite, display-hint: hex }
