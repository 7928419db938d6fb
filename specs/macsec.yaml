name: macsec
protocol: genetlink-legacy
version: 1
doc: The secure channels (SC) and secure associations (SA) of MACsec interfaces.
x-headers: [linux/if_macsec.h, linux/if_link.h]

definitions:
  - name: validation
    type: enum
    name-prefix: macsec-validate-
    entries: [disabled, check, strict]
  - name: offload
    type: enum
    name-prefix: macsec-offload-
    entries: ["off", phy, mac]

attribute-sets:
  - name: macsec-attrs
    name-prefix: macsec-attr-
    x-summary: "[{ifindex}|all interfaces] [{secy}] [rx {rxsc-config}] [{sa-config}] [tx {txsa-list}] [rx {rxsc-list}] [offload {offload.type}]"
    attributes:
      - { name: ifindex, type: u32, x-format: ifindex }
      - { name: rxsc-config, type: nest, nested-attributes: rxsc-attrs }
      - { name: sa-config, type: nest, nested-attributes: sa-attrs }
      - { name: secy, type: nest, nested-attributes: secy-attrs }
      - { name: txsa-list, type: indexed-array, sub-type: nest, nested-attributes: sa-attrs }
      - { name: rxsc-list, type: indexed-array, sub-type: nest, nested-attributes: rxsc-attrs }
      - { name: txsc-stats, type: nest, nested-attributes: txsc-stats-attrs }
      - { name: secy-stats, type: nest, nested-attributes: secy-stats-attrs }
      - { name: offload, type: nest, nested-attributes: offload-attrs }
  - name: secy-attrs
    name-prefix: macsec-secy-attr-
    x-summary: "sci {sci} validate {validate} [{?protect=1}protect] [{?encrypt=1}encrypt] [{?replay=1}replay window {window}]"
    attributes:
      - { name: sci, type: u64, byte-order: big-endian, display-hint: hex, doc: "The channel's identifier: a MAC address, then a port." }
      - { name: encoding-sa, type: u8, doc: The number of the association that frames are sent with. }
      - { name: window, type: u32, doc: How many packets late a frame may be. }
      - name: cipher-suite
        type: u64
        display-hint: hex
        # An enum cannot hold these numbers, which are beyond 2^53.
        x-note: "[{?cipher-suite=36030996058996737,36242102291529729}GCM-AES-128|{?cipher-suite=36242102291529730}GCM-AES-256|{?cipher-suite=36242102291529731}GCM-AES-XPN-128|{?cipher-suite=36242102291529732}GCM-AES-XPN-256]"
      - { name: icv-len, type: u8, x-unit: bytes }
      - { name: protect, type: u8 }
      - { name: replay, type: u8 }
      - { name: oper, type: u8 }
      - { name: validate, type: u8, enum: validation }
      - { name: encrypt, type: u8 }
      - { name: inc-sci, type: u8, doc: Frames carry the SCI. }
      - { name: es, type: u8, doc: End station. }
      - { name: scb, type: u8, doc: Single copy broadcast. }
      - { name: pad, type: pad }
  - name: rxsc-attrs
    name-prefix: macsec-rxsc-attr-
    x-summary: "sci {sci} [{?active=1}on|{?active=0}off] [{sa-list}]"
    attributes:
      - { name: sci, type: u64, byte-order: big-endian, display-hint: hex }
      - { name: active, type: u8 }
      - { name: sa-list, type: indexed-array, sub-type: nest, nested-attributes: sa-attrs }
      - { name: stats, type: nest, nested-attributes: rxsc-stats-attrs }
      - { name: pad, type: pad }
  - name: sa-attrs
    name-prefix: macsec-sa-attr-
    x-summary: "sa {an} [pn {pn}] [{?active=1}on|{?active=0}off] [key id {keyid}]"
    attributes:
      - { name: an, type: u8, doc: "The association's number, from 0 to 3." }
      - { name: active, type: u8 }
      - { name: pn, type: uint, checks: { min-len: 4 }, doc: The next packet number; 64 bits with an XPN cipher. }
      - { name: key, type: binary, x-secret: true, checks: { max-len: 128 } }
      - { name: keyid, type: binary, checks: { max-len: 16 } }
      - { name: stats, type: nest, nested-attributes: sa-stats-attrs }
      - { name: pad, type: pad }
      - { name: ssci, type: u32, byte-order: big-endian, doc: The short SCI of an XPN cipher. }
      - { name: salt, type: binary, x-secret: true, checks: { max-len: 12 } }
  - name: offload-attrs
    name-prefix: macsec-offload-attr-
    x-summary: "{type}"
    attributes:
      - { name: type, type: u8, enum: offload }
      - { name: pad, type: pad }
  - name: rxsc-stats-attrs
    name-prefix: macsec-rxsc-stats-attr-
    attributes:
      - { name: in-octets-validated, type: u64, x-unit: bytes }
      - { name: in-octets-decrypted, type: u64, x-unit: bytes }
      - { name: in-pkts-unchecked, type: u64 }
      - { name: in-pkts-delayed, type: u64 }
      - { name: in-pkts-ok, type: u64 }
      - { name: in-pkts-invalid, type: u64 }
      - { name: in-pkts-late, type: u64 }
      - { name: in-pkts-not-valid, type: u64 }
      - { name: in-pkts-not-using-sa, type: u64 }
      - { name: in-pkts-unused-sa, type: u64 }
      - { name: pad, type: pad }
  - name: sa-stats-attrs
    name-prefix: macsec-sa-stats-attr-
    attributes:
      - { name: in-pkts-ok, type: u32 }
      - { name: in-pkts-invalid, type: u32 }
      - { name: in-pkts-not-valid, type: u32 }
      - { name: in-pkts-not-using-sa, type: u32 }
      - { name: in-pkts-unused-sa, type: u32 }
      - { name: out-pkts-protected, type: u32 }
      - { name: out-pkts-encrypted, type: u32 }
  - name: txsc-stats-attrs
    name-prefix: macsec-txsc-stats-attr-
    attributes:
      - { name: out-pkts-protected, type: u64 }
      - { name: out-pkts-encrypted, type: u64 }
      - { name: out-octets-protected, type: u64, x-unit: bytes }
      - { name: out-octets-encrypted, type: u64, x-unit: bytes }
      - { name: pad, type: pad }
  - name: secy-stats-attrs
    name-prefix: macsec-secy-stats-attr-
    attributes:
      - { name: out-pkts-untagged, type: u64 }
      - { name: in-pkts-untagged, type: u64 }
      - { name: out-pkts-too-long, type: u64 }
      - { name: in-pkts-no-tag, type: u64 }
      - { name: in-pkts-bad-tag, type: u64 }
      - { name: in-pkts-unknown-sci, type: u64 }
      - { name: in-pkts-no-sci, type: u64 }
      - { name: in-pkts-overrun, type: u64 }
      - { name: pad, type: pad }

operations:
  name-prefix: macsec-cmd-
  attribute-set: macsec-attrs
  list:
    - name: get-txsc
      value: 0
      doc: Lists every MACsec interface, with its receive channels too.
      dont-validate: [strict]
      dump: { reply: { attributes: [ifindex, offload, secy, txsc-stats, secy-stats, txsa-list, rxsc-list] } }
    - { name: add-rxsc, dont-validate: [strict], do: { request: { attributes: [ifindex, rxsc-config] } } }
    - { name: del-rxsc, dont-validate: [strict], do: { request: { attributes: [ifindex, rxsc-config] } } }
    - { name: upd-rxsc, dont-validate: [strict], do: { request: { attributes: [ifindex, rxsc-config] } } }
    - { name: add-txsa, dont-validate: [strict], do: { request: { attributes: [ifindex, sa-config] } } }
    - { name: del-txsa, dont-validate: [strict], do: { request: { attributes: [ifindex, sa-config] } } }
    - { name: upd-txsa, dont-validate: [strict], do: { request: { attributes: [ifindex, sa-config] } } }
    - { name: add-rxsa, dont-validate: [strict], do: { request: { attributes: [ifindex, rxsc-config, sa-config] } } }
    - { name: del-rxsa, dont-validate: [strict], do: { request: { attributes: [ifindex, rxsc-config, sa-config] } } }
    - { name: upd-rxsa, dont-validate: [strict], do: { request: { attributes: [ifindex, rxsc-config, sa-config] } } }
    - { name: upd-offload, dont-validate: [strict], do: { request: { attributes: [ifindex, offload] } } }
