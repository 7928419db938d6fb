name: nl80211-measurement
doc: Fine timing measurement (FTM) of the distance to a peer.
x-headers: [linux/nl80211.h]

definitions:
  - name: preamble
    type: enum
    name-prefix: nl80211-preamble-
    entries: [legacy, ht, vht, dmg, he]
  - name: pmsr-status
    type: enum
    name-prefix: nl80211-pmsr-status-
    entries: [success, refused, timeout, failure]
  - name: ftm-failure
    type: enum
    name-prefix: nl80211-pmsr-ftm-failure-
    entries: [unspecified, no-response, rejected, wrong-channel, peer-not-capable, invalid-timestamp, peer-busy, bad-changed-params]

attribute-sets:
  - name: ftm-responder-attrs
    name-prefix: nl80211-ftm-resp-attr-
    attributes:
      - { name: enabled, type: flag }
      - { name: lci, type: binary }
      - { name: civicloc, type: binary }
  - name: ftm-responder-stats-attrs
    name-prefix: nl80211-ftm-stats-
    attributes:
      - { name: success-num, type: u32 }
      - { name: partial-num, type: u32 }
      - { name: failed-num, type: u32 }
      - { name: asap-num, type: u32 }
      - { name: non-asap-num, type: u32 }
      - { name: total-duration-msec, type: u64, x-unit: ms }
      - { name: unknown-triggers-num, type: u32 }
      - { name: reschedule-requests-num, type: u32 }
      - { name: out-of-window-triggers-num, type: u32 }
      - { name: pad, type: pad }
  - name: pmsr-attrs
    name-prefix: nl80211-pmsr-attr-
    attributes:
      - { name: max-peers, type: u32 }
      - { name: report-ap-tsf, type: flag }
      - { name: randomize-mac-addr, type: flag }
      - { name: type-capa, type: nest, nested-attributes: pmsr-capability-types }
      - { name: peers, type: indexed-array, sub-type: nest, nested-attributes: pmsr-peer-attrs }
  - name: pmsr-peer-attrs
    name-prefix: nl80211-pmsr-peer-attr-
    attributes:
      - { name: addr, type: binary, display-hint: mac }
      - { name: chan, type: nest, nested-attributes: nl80211-attrs }
      - { name: req, type: nest, nested-attributes: pmsr-request-attrs }
      - { name: resp, type: nest, nested-attributes: pmsr-response-attrs }
  - name: pmsr-request-attrs
    name-prefix: nl80211-pmsr-req-attr-
    attributes:
      - { name: data, type: nest, nested-attributes: pmsr-request-types }
      - { name: get-ap-tsf, type: flag }
  - name: pmsr-response-attrs
    name-prefix: nl80211-pmsr-resp-attr-
    attributes:
      - { name: data, type: nest, nested-attributes: pmsr-response-types }
      - { name: status, type: u32, enum: pmsr-status }
      - { name: host-time, type: u64, x-unit: ns }
      - { name: ap-tsf, type: u64, x-unit: µs }
      - { name: final, type: flag }
      - { name: pad, type: pad }
  - name: pmsr-capability-types
    name-prefix: nl80211-pmsr-type-
    attributes:
      - { name: ftm, type: nest, nested-attributes: ftm-capability-attrs }
  - name: pmsr-request-types
    name-prefix: nl80211-pmsr-type-
    attributes:
      - { name: ftm, type: nest, nested-attributes: ftm-request-attrs }
  - name: pmsr-response-types
    name-prefix: nl80211-pmsr-type-
    attributes:
      - { name: ftm, type: nest, nested-attributes: ftm-response-attrs }
  - name: ftm-capability-attrs
    name-prefix: nl80211-pmsr-ftm-capa-attr-
    attributes:
      - { name: asap, type: flag }
      - { name: non-asap, type: flag }
      - { name: req-lci, type: flag }
      - { name: req-civicloc, type: flag }
      - { name: preambles, type: u32, enum: preamble, enum-as-flags: true }
      - { name: bandwidths, type: u32, enum: chan-width, enum-as-flags: true }
      - { name: max-bursts-exponent, type: u32 }
      - { name: max-ftms-per-burst, type: u32 }
      - { name: trigger-based, type: flag }
      - { name: non-trigger-based, type: flag }
  - name: ftm-request-attrs
    name-prefix: nl80211-pmsr-ftm-req-attr-
    attributes:
      - { name: asap, type: flag }
      - { name: preamble, type: u32, enum: preamble }
      - { name: num-bursts-exp, type: u8, checks: { max: 15 } }
      - { name: burst-period, type: u16, x-unit: ms, x-scale: 100 }
      - { name: burst-duration, type: u8, checks: { max: 15 } }
      - { name: ftms-per-burst, type: u8, x-switch: { selector: $length, cases: { "4": { type: u32 } } } }
      - { name: num-ftmr-retries, type: u8 }
      - { name: request-lci, type: flag }
      - { name: request-civicloc, type: flag }
      - { name: trigger-based, type: flag }
      - { name: non-trigger-based, type: flag }
      - { name: lmr-feedback, type: flag }
      - { name: bss-color, type: u8 }
  - name: ftm-response-attrs
    name-prefix: nl80211-pmsr-ftm-resp-attr-
    attributes:
      - { name: fail-reason, type: u32, enum: ftm-failure }
      - { name: burst-index, type: u32 }
      - { name: num-ftmr-attempts, type: u32 }
      - { name: num-ftmr-successes, type: u32 }
      - { name: busy-retry-time, type: u32, x-unit: s }
      - { name: num-bursts-exp, type: u8 }
      - { name: burst-duration, type: u8 }
      - { name: ftms-per-burst, type: u8 }
      - { name: rssi-avg, type: s32, x-unit: dBm, x-scale: 0.5 }
      - { name: rssi-spread, type: s32, x-unit: dB, x-scale: 0.5 }
      - { name: tx-rate, type: nest, nested-attributes: rate-info-attrs }
      - { name: rx-rate, type: nest, nested-attributes: rate-info-attrs }
      - { name: rtt-avg, type: u64, x-unit: ps }
      - { name: rtt-variance, type: u64 }
      - { name: rtt-spread, type: u64, x-unit: ps }
      - { name: dist-avg, type: u64, x-unit: mm }
      - { name: dist-variance, type: u64 }
      - { name: dist-spread, type: u64, x-unit: mm }
      - { name: lci, type: binary }
      - { name: civicloc, type: binary }
      - { name: pad, type: pad }
