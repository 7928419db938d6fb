name: nl80211-ieee80211-elements
doc: The information elements of IEEE 802.11. They are little-endian whatever the host.

definitions:
  - name: membership-selector
    type: enum
    x-c-name: null
    doc: Among the rates, these say what a station must support to join.
    entries: [{ name: eht, value: 121 }, he, sae-hash-to-element, epd, glk, vht, ht]
  - name: erp-flags
    type: flags
    x-c-name: null
    entries: [non-erp-present, use-protection, barker-preamble]
  - name: rsn-extended-capabilities
    type: flags
    x-c-name: null
    entries: [length-b0, length-b1, length-b2, length-b3, protected-twt, sae-hash-to-element, sae-pk, protected-wur, secure-ltf, secure-rtt]
  - name: access-category
    type: enum
    x-c-name: null
    entries: [best-effort, background, video, voice]
  - name: country-environment
    type: enum
    x-c-name: null
    doc: A small number names a table of operating classes instead.
    entries: [{ name: any, value: 0x20 }, { name: indoor, value: 0x49 }, { name: outdoor, value: 0x4f }, { name: non-country, value: 0x58 }]
  - name: wmm-subtype
    type: enum
    x-c-name: null
    entries: [information, parameters, tspec]
  - name: supported-rate
    type: struct
    x-c-name: null
    x-summary: "{rate}[{?basic=1}*]"
    members:
      - { name: rate, type: u8, x-bits: 7, byte-order: little-endian, enum: membership-selector, x-unit: Mbit/s, x-scale: 0.5, x-c-name: null }
      - { name: basic, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
  - name: ssid-element
    type: struct
    x-c-name: null
    x-summary: "{ssid}"
    members:
      - { name: ssid, type: binary, x-format: text, x-flexible: true, x-c-name: null }
  - name: tim
    type: struct
    x-c-name: null
    x-summary: "DTIM count {dtim-count} period {dtim-period}"
    members:
      - { name: dtim-count, type: u8, x-c-name: null }
      - { name: dtim-period, type: u8, x-c-name: null }
      - { name: group-traffic, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: bitmap-offset, type: u8, x-bits: 7, byte-order: little-endian, x-c-name: null }
      - { name: bitmap, type: binary, x-format: byte-bitmap, x-flexible: true, x-c-name: null }
  - name: country-triplet
    type: struct
    x-c-name: null
    x-summary: "[{channels} from {first-channel} at {max-power}|padding]"
    members:
      - { name: first-channel, type: u8, doc: "From 201 up, the other two bytes are an operating class and a coverage class.", x-c-name: null }
      - { name: channels, type: u8, x-c-name: null }
      - { name: max-power, type: s8, x-unit: dBm, x-c-name: null }
  - name: country
    type: struct
    x-c-name: null
    x-summary: "{code} {triplets}"
    members:
      - { name: code, type: binary, x-format: text, len: 2, x-c-name: null }
      - { name: environment, type: u8, enum: country-environment, x-c-name: null }
      - { name: triplets, type: binary, struct: country-triplet, x-repeat: true, x-flexible: true, x-c-name: null }
  - name: channel-range
    type: struct
    x-c-name: null
    x-summary: "{channels} from {first-channel}"
    members:
      - { name: first-channel, type: u8, x-c-name: null }
      - { name: channels, type: u8, x-c-name: null }
  - name: bss-load
    type: struct
    x-c-name: null
    x-summary: "{stations} stations, {utilization} busy"
    members:
      - { name: stations, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: utilization, type: u8, x-unit: "%", x-scale: 0.392156863, x-c-name: null }
      - { name: admission-capacity, type: u16, byte-order: little-endian, x-unit: us/s, x-scale: 32, x-c-name: null }
  - name: power-capability
    type: struct
    x-c-name: null
    x-summary: "{min} to {max}"
    members:
      - { name: min, type: s8, x-unit: dBm, x-c-name: null }
      - { name: max, type: s8, x-unit: dBm, x-c-name: null }
  - name: tpc-report
    type: struct
    x-c-name: null
    members:
      - { name: tx-power, type: s8, x-unit: dBm, x-c-name: null }
      - { name: link-margin, type: s8, x-unit: dB, x-c-name: null }
  - name: channel-switch
    type: struct
    x-c-name: null
    x-summary: "to channel {channel} in {count} beacons"
    members:
      - { name: stop-sending, type: u8, x-c-name: null }
      - { name: channel, type: u8, x-c-name: null }
      - { name: count, type: u8, x-c-name: null }
  - name: extended-channel-switch
    type: struct
    x-c-name: null
    x-summary: "to channel {channel} of class {operating-class} in {count} beacons"
    members:
      - { name: stop-sending, type: u8, x-c-name: null }
      - { name: operating-class, type: u8, x-c-name: null }
      - { name: channel, type: u8, x-c-name: null }
      - { name: count, type: u8, x-c-name: null }
  - name: operating-classes
    type: struct
    x-c-name: null
    x-summary: "current {current}"
    members:
      - { name: current, type: u8, x-c-name: null }
      - { name: supported, type: binary, sub-type: u8, x-flexible: true, x-c-name: null }
  - name: channel-report
    type: struct
    x-c-name: null
    x-summary: "class {operating-class} channels {channels}"
    members:
      - { name: operating-class, type: u8, x-c-name: null }
      - { name: channels, type: binary, sub-type: u8, x-flexible: true, x-c-name: null }
  - name: mobility-domain
    type: struct
    x-c-name: null
    members:
      - { name: mdid, type: u16, byte-order: little-endian, display-hint: hex, x-c-name: null }
      - { name: ft-over-ds, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: resource-request, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u8, x-bits: 6, byte-order: little-endian, x-c-name: null }
  - name: timeout-interval
    type: struct
    x-c-name: null
    members:
      - { name: interval-type, type: u8, x-c-name: null }
      - { name: interval, type: u32, byte-order: little-endian, x-c-name: null }
  - name: max-idle-period
    type: struct
    x-c-name: null
    members:
      - { name: period, type: u16, byte-order: little-endian, x-unit: TU, x-scale: 1000, x-c-name: null }
      - { name: protected-keep-alive, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u8, x-bits: 7, byte-order: little-endian, x-c-name: null }
  - name: obss-scan-parameters
    type: struct
    x-c-name: null
    members:
      - { name: passive-dwell, type: u16, byte-order: little-endian, x-unit: TU, x-c-name: null }
      - { name: active-dwell, type: u16, byte-order: little-endian, x-unit: TU, x-c-name: null }
      - { name: scan-interval, type: u16, byte-order: little-endian, x-unit: s, x-c-name: null }
      - { name: passive-total, type: u16, byte-order: little-endian, x-unit: TU, x-c-name: null }
      - { name: active-total, type: u16, byte-order: little-endian, x-unit: TU, x-c-name: null }
      - { name: delay-factor, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: activity-threshold, type: u16, byte-order: little-endian, x-unit: "%", x-scale: 0.01, x-c-name: null }
  - name: mesh-configuration
    type: struct
    x-c-name: null
    members:
      - { name: path-selection, type: u8, x-c-name: null }
      - { name: path-metric, type: u8, x-c-name: null }
      - { name: congestion-control, type: u8, x-c-name: null }
      - { name: synchronization, type: u8, x-c-name: null }
      - { name: authentication, type: u8, x-c-name: null }
      - { name: connected-to-gate, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: peerings, type: u8, x-bits: 6, byte-order: little-endian, x-c-name: null }
      - { name: connected-to-as, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: capabilities, type: u8, display-hint: hex, x-c-name: null }
  - name: edca-record
    type: struct
    x-c-name: null
    x-summary: "{category} AIFSN {aifsn} [TXOP {txop-limit!=0}]"
    members:
      - { name: aifsn, type: u8, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: admission-control, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: category, type: u8, x-bits: 2, byte-order: little-endian, enum: access-category, x-c-name: null }
      - { name: reserved, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: cw-min-exponent, type: u8, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: cw-max-exponent, type: u8, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: txop-limit, type: u16, byte-order: little-endian, x-unit: us, x-scale: 32, x-c-name: null }
  - name: edca-parameters
    type: struct
    x-c-name: null
    x-summary: "{categories}"
    members:
      - { name: qos-info, type: u8, display-hint: hex, x-c-name: null }
      - { name: reserved, type: u8, x-c-name: null }
      - { name: categories, type: binary, struct: edca-record, x-repeat: true, x-flexible: true, x-c-name: null }
  - name: wmm
    type: struct
    x-c-name: null
    x-summary: "{wmm-subtype}"
    members:
      - { name: wmm-subtype, type: u8, enum: wmm-subtype, x-c-name: null }
      - { name: version, type: u8, x-c-name: null }
      - {
          name: parameters,
          type: binary,
          x-flexible: true,
          x-switch: { selector: wmm-subtype, cases: { information: { name: qos-info, type: u8, display-hint: hex }, parameters: { type: binary, struct: edca-parameters } } },
          x-c-name: null,
        }
  - name: pmkid
    type: struct
    x-c-name: null
    members:
      - { name: pmkid, type: binary, x-secret: true, len: 16, x-c-name: null }
  - name: rsn-capabilities
    type: struct
    x-c-name: null
    members:
      - { name: preauthentication, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: no-pairwise, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ptksa-replay-counters, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: gtksa-replay-counters, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: mfp-required, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: mfp-capable, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: joint-multi-band, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: peerkey, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: spp-amsdu-capable, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: spp-amsdu-required, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: pbac, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: extended-key-id, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: ocv, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u16, x-bits: 1, byte-order: little-endian, x-c-name: null }
  - name: wpa
    type: struct
    x-c-name: null
    x-summary: "[group {group-cipher}] [pairwise {pairwise-ciphers}] [akm {akm-suites}]"
    members:
      - { name: version, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: group-cipher, type: u32, byte-order: big-endian, enum: cipher-suite, display-hint: hex, x-c-name: null }
      - { name: pairwise-count, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: pairwise-ciphers, type: binary, sub-type: u32, len: 4, byte-order: big-endian, enum: cipher-suite, display-hint: hex, x-c-name: null }
      - { name: akm-count, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: akm-suites, type: binary, sub-type: u32, len: 4, byte-order: big-endian, enum: akm-suite, display-hint: hex, x-c-name: null }
      - { name: capabilities, type: binary, struct: rsn-capabilities, x-c-name: null }
  - name: rsn
    type: struct
    x-c-name: null
    x-summary: "[group {group-cipher}] [pairwise {pairwise-ciphers}] [akm {akm-suites}] [{?capabilities.mfp-required=1}MFP required|{?capabilities.mfp-capable=1}MFP capable]"
    members:
      - { name: version, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: group-cipher, type: u32, byte-order: big-endian, enum: cipher-suite, display-hint: hex, x-c-name: null }
      - { name: pairwise-count, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: pairwise-ciphers, type: binary, sub-type: u32, len: 4, byte-order: big-endian, enum: cipher-suite, display-hint: hex, x-c-name: null }
      - { name: akm-count, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: akm-suites, type: binary, sub-type: u32, len: 4, byte-order: big-endian, enum: akm-suite, display-hint: hex, x-c-name: null }
      - { name: capabilities, type: binary, struct: rsn-capabilities, x-c-name: null }
      - { name: pmkid-count, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: pmkids, type: binary, struct: pmkid, x-repeat: true, len: 16, x-c-name: null }
      - { name: group-management-cipher, type: u32, byte-order: big-endian, enum: cipher-suite, display-hint: hex, x-c-name: null }
  - name: wps-attribute-type
    type: enum
    x-c-name: null
    entries:
      - { name: association-state, value: 0x1002 }
      - { name: config-methods, value: 0x1008 }
      - configuration-error
      - { name: device-name, value: 0x1011 }
      - device-password-id
      - { name: manufacturer, value: 0x1021 }
      - { name: model-name, value: 0x1023 }
      - model-number
      - { name: request-type, value: 0x103a }
      - response-type
      - rf-bands
      - { name: selected-registrar, value: 0x1041 }
      - serial-number
      - { name: state, value: 0x1044 }
      - { name: uuid-e, value: 0x1047 }
      - uuid-r
      - vendor-extension
      - version
      - { name: selected-registrar-config-methods, value: 0x1053 }
      - primary-device-type
      - { name: ap-setup-locked, value: 0x1057 }
  - name: wps-attribute
    type: struct
    x-c-name: null
    x-length: len + 4
    x-summary: "{attribute} {value}"
    members:
      - { name: attribute, type: u16, byte-order: big-endian, enum: wps-attribute-type, display-hint: hex, x-c-name: null }
      - { name: len, type: u16, byte-order: big-endian, x-unit: bytes, x-c-name: null }
      - {
          name: value,
          type: binary,
          x-flexible: true,
          x-switch:
            {
              selector: attribute,
              cases:
                {
                  "device-name, manufacturer, model-name, model-number, serial-number": { x-format: text },
                  "uuid-e, uuid-r": { display-hint: uuid },
                  "request-type, response-type, rf-bands, selected-registrar, state, version, ap-setup-locked": { type: u8, display-hint: hex },
                  "association-state, config-methods, configuration-error, device-password-id, selected-registrar-config-methods": { type: u16, byte-order: big-endian, display-hint: hex },
                },
            },
          x-c-name: null,
        }
  - name: vendor-element
    type: struct
    x-c-name: null
    x-summary: "{oui-and-type} [{?oui-and-type=wpa,wmm}{content}]"
    members:
      - { name: oui-and-type, type: u32, byte-order: big-endian, enum: vendor-element-type, display-hint: hex, x-c-name: null }
      - {
          name: content,
          type: binary,
          x-flexible: true,
          x-switch:
            {
              selector: oui-and-type,
              cases: { wpa: { type: binary, struct: wpa, x-format: counted-arrays }, wmm: { type: binary, struct: wmm }, wps: { type: binary, struct: wps-attribute, x-repeat: true } },
            },
          x-c-name: null,
        }
  - name: extension-element
    type: struct
    x-c-name: null
    x-summary: "{extension-id} {content}"
    members:
      - { name: extension-id, type: u8, enum: element-id-extension, x-c-name: null }
      - {
          name: content,
          type: binary,
          x-flexible: true,
          x-switch:
            {
              selector: extension-id,
              cases:
                {
                  he-capability: { type: binary, struct: he-capabilities },
                  he-operation: { type: binary, struct: he-operation },
                  he-6ghz-capa: { type: binary, struct: he-6ghz-capabilities },
                  eht-capability: { type: binary, struct: eht-capabilities },
                  key-delivery: { x-secret: true },
                },
            },
          x-c-name: null,
        }
  - name: element
    type: struct
    x-c-name: null
    x-length: len + 2
    x-summary: "[{?id=extension}{data}|{id} {data}|{id}]"
    members:
      - { name: id, type: u8, enum: element-id, x-c-name: null }
      - { name: len, type: u8, x-unit: bytes, x-c-name: null }
      - {
          name: data,
          type: binary,
          x-flexible: true,
          x-switch:
            {
              selector: id,
              cases:
                {
                  ssid: { type: binary, struct: ssid-element },
                  "supp-rates, ext-supp-rates": { name: rates, type: binary, struct: supported-rate, x-repeat: true },
                  ds-params: { name: channel, type: u8 },
                  tim: { type: binary, struct: tim },
                  ibss-params: { name: atim-window, type: u16, byte-order: little-endian, x-unit: TU },
                  country: { type: binary, struct: country },
                  qbss-load: { type: binary, struct: bss-load },
                  edca-param-set: { type: binary, struct: edca-parameters },
                  pwr-constraint: { name: reduction, type: u8, x-unit: dB },
                  pwr-capability: { type: binary, struct: power-capability },
                  tpc-report: { type: binary, struct: tpc-report },
                  supported-channels: { type: binary, struct: channel-range, x-repeat: true },
                  channel-switch: { type: binary, struct: channel-switch },
                  erp-info: { name: erp, type: u8, enum: erp-flags },
                  ht-capability: { type: binary, struct: ht-capabilities },
                  rsn: { type: binary, struct: rsn, x-format: counted-arrays },
                  ap-chan-report: { type: binary, struct: channel-report },
                  mobility-domain: { type: binary, struct: mobility-domain },
                  timeout-interval: { type: binary, struct: timeout-interval },
                  supported-regulatory-classes: { type: binary, struct: operating-classes },
                  ext-chanswitch-ann: { type: binary, struct: extended-channel-switch },
                  ht-operation: { type: binary, struct: ht-operation },
                  secondary-channel-offset: { name: offset, type: u8, enum: secondary-channel },
                  overlap-bss-scan-param: { type: binary, struct: obss-scan-parameters },
                  bss-max-idle-period: { type: binary, struct: max-idle-period },
                  mesh-config: { type: binary, struct: mesh-configuration },
                  mesh-id: { name: mesh-id, x-format: text },
                  ext-capability: { name: capabilities, type: binary, x-format: byte-bitmap, enum: extended-capabilities },
                  auth-mesh-peer-exch: { x-secret: true },
                  vht-capability: { type: binary, struct: vht-capabilities },
                  vht-operation: { type: binary, struct: vht-operation },
                  vendor-specific: { type: binary, struct: vendor-element },
                  rsnx: { name: capabilities, type: binary, x-format: byte-bitmap, enum: rsn-extended-capabilities },
                  extension: { type: binary, struct: extension-element },
                },
            },
          x-c-name: null,
        }
  - name: element-list
    type: struct
    x-c-name: null
    x-summary: "{elements}"
    members:
      - { name: elements, type: binary, struct: element, x-repeat: true, x-flexible: true, x-summary: "{elements.id}", x-c-name: null }
  - name: rate-list
    type: struct
    x-c-name: null
    x-summary: "{rates}"
    members:
      - { name: rates, type: binary, struct: supported-rate, x-repeat: true, x-flexible: true, x-c-name: null }
