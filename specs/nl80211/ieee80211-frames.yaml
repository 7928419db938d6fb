name: nl80211-ieee80211-frames
doc: Management frames, which are little-endian whatever the host, and the EAPOL frames of the control port.

definitions:
  - name: frame-flags
    type: flags
    x-c-name: null
    entries: [to-ds, from-ds, more-fragments, retry, power-management, more-data]
  - name: beacon-body
    type: struct
    x-c-name: null
    x-summary: "[ssid {elements.data.ssid}] interval {interval}"
    members:
      - { name: timestamp, type: u64, byte-order: little-endian, x-unit: µs, x-c-name: null }
      - { name: interval, type: u16, byte-order: little-endian, x-unit: TU, x-c-name: null }
      - { name: capability, type: u16, byte-order: little-endian, enum: capability-info, x-c-name: null }
      - { name: elements, type: binary, struct: element, x-repeat: true, x-flexible: true, x-summary: "{elements.id}", x-c-name: null }
  - name: probe-request-body
    type: struct
    x-c-name: null
    x-summary: "[ssid {elements.data.ssid}|any ssid]"
    members:
      - { name: elements, type: binary, struct: element, x-repeat: true, x-flexible: true, x-summary: "{elements.id}", x-c-name: null }
  - name: association-request-body
    type: struct
    x-c-name: null
    x-summary: "[ssid {elements.data.ssid}]"
    members:
      - { name: capability, type: u16, byte-order: little-endian, enum: capability-info, x-c-name: null }
      - { name: listen-interval, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: elements, type: binary, struct: element, x-repeat: true, x-flexible: true, x-summary: "{elements.id}", x-c-name: null }
  - name: reassociation-request-body
    type: struct
    x-c-name: null
    x-summary: "[ssid {elements.data.ssid}] from {current-ap}"
    members:
      - { name: capability, type: u16, byte-order: little-endian, enum: capability-info, x-c-name: null }
      - { name: listen-interval, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: current-ap, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: elements, type: binary, struct: element, x-repeat: true, x-flexible: true, x-summary: "{elements.id}", x-c-name: null }
  - name: association-response-body
    type: struct
    x-c-name: null
    x-summary: "{status} aid {aid}"
    members:
      - { name: capability, type: u16, byte-order: little-endian, enum: capability-info, x-c-name: null }
      - { name: status, type: u16, byte-order: little-endian, enum: status-code, x-c-name: null }
      - { name: aid, type: u16, x-bits: 14, byte-order: little-endian, x-c-name: null }
      - { name: reserved, type: u16, x-bits: 2, byte-order: little-endian, x-c-name: null }
      - { name: elements, type: binary, struct: element, x-repeat: true, x-flexible: true, x-summary: "{elements.id}", x-c-name: null }
  - name: authentication-body
    type: struct
    x-c-name: null
    x-summary: "{algorithm} #{transaction} {status}"
    members:
      - { name: algorithm, type: u16, byte-order: little-endian, enum: auth-algorithm, x-c-name: null }
      - { name: transaction, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: status, type: u16, byte-order: little-endian, enum: status-code, x-c-name: null }
      - {
          name: authentication-data,
          type: binary,
          x-flexible: true,
          x-switch: { selector: algorithm, cases: { "open, ft, fils-sk": { name: elements, type: binary, struct: element, x-repeat: true } } },
          x-c-name: null,
        }
  - name: authentication-data
    type: struct
    x-c-name: null
    doc: The body of an authentication frame without its algorithm.
    x-summary: "#{transaction} {status}"
    members:
      - { name: transaction, type: u16, byte-order: little-endian, x-c-name: null }
      - { name: status, type: u16, byte-order: little-endian, enum: status-code, x-c-name: null }
      - { name: authentication-data, type: binary, x-flexible: true, x-c-name: null }
  - name: leaving-body
    type: struct
    x-c-name: null
    x-summary: "{reason}"
    members:
      - { name: reason, type: u16, byte-order: little-endian, enum: reason-code, x-c-name: null }
      - { name: trailer, type: binary, x-flexible: true, x-switch: { selector: protected, cases: { "0": { name: elements, type: binary, struct: element, x-repeat: true } } }, x-c-name: null }
  - name: action-body
    type: struct
    x-c-name: null
    x-summary: "{category} [action {action}]"
    members:
      - { name: category, type: u8, enum: action-category, x-c-name: null }
      - { name: action, type: u8, x-switch: { selector: category, cases: { "vendor-specific, vendor-specific-protected": { name: oui-start, display-hint: hex } } }, x-c-name: null }
      - {
          name: details,
          type: binary,
          x-flexible: true,
          x-switch: { selector: category, cases: { wnm: { x-switch: { selector: action, cases: { "17": { x-secret: true, doc: A WNM sleep response can hold the group keys. } } } } } },
          x-c-name: null,
        }
  - name: management-frame
    type: struct
    x-c-name: null
    x-summary: "{sa} > {da} {body}"
    members:
      - { name: da, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: sa, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: bssid, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: fragment, type: u16, x-bits: 4, byte-order: little-endian, x-c-name: null }
      - { name: sequence, type: u16, x-bits: 12, byte-order: little-endian, x-c-name: null }
      - {
          name: body,
          type: binary,
          x-flexible: true,
          doc: It is left unread where an HT control field stands before it.,
          x-switch:
            {
              selector: htc,
              cases:
                {
                  "0":
                    {
                      x-switch:
                        {
                          selector: subtype,
                          cases:
                            {
                              "beacon, probe-resp": { type: binary, struct: beacon-body },
                              probe-req: { type: binary, struct: probe-request-body },
                              assoc-req: { type: binary, struct: association-request-body },
                              reassoc-req: { type: binary, struct: reassociation-request-body },
                              "assoc-resp, reassoc-resp": { type: binary, struct: association-response-body },
                              auth: { type: binary, struct: authentication-body },
                              "deauth, disassoc": { type: binary, struct: leaving-body },
                              "action, action-no-ack": { type: binary, struct: action-body },
                            },
                        },
                    },
                },
            },
          x-c-name: null,
        }
  - name: s1g-beacon
    type: struct
    x-c-name: null
    x-summary: "{sa}"
    members:
      - { name: sa, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: timestamp, type: u32, byte-order: little-endian, x-unit: µs, x-c-name: null }
      - { name: change-sequence, type: u8, x-c-name: null }
      - { name: optional-fields-and-elements, type: binary, x-flexible: true, x-c-name: null }
  - name: frame
    type: struct
    x-c-name: null
    x-summary: "{subtype} {management}"
    members:
      - { name: subtype, type: u8, enum: frame-subtype, display-hint: hex, x-c-name: null }
      - { name: flags, type: u8, x-bits: 6, byte-order: little-endian, enum: frame-flags, x-c-name: null }
      - { name: protected, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: htc, type: u8, x-bits: 1, byte-order: little-endian, x-c-name: null }
      - { name: duration, type: u16, byte-order: little-endian, x-unit: us, x-c-name: null }
      - {
          name: management,
          type: binary,
          struct: management-frame,
          x-flexible: true,
          x-switch: { selector: subtype, cases: { s1g-beacon: { name: extension, type: binary, struct: s1g-beacon } } },
          x-c-name: null,
        }
  - name: eapol-type
    type: enum
    x-c-name: null
    entries: [eap, start, logoff, key]
  - name: eapol-key-descriptor
    type: enum
    x-c-name: null
    entries: [{ name: rc4, value: 1 }, rsn, { name: wpa, value: 254 }]
  - name: eapol-key-flags
    type: flags
    x-c-name: null
    entries: [version-b0, version-b1, version-b2, pairwise, index-b0, index-b1, install, ack, mic, secure, error, request, encrypted, smk]
  - name: eapol-key
    type: struct
    x-c-name: null
    x-summary: "{key-info} replay counter {replay-counter}"
    members:
      - { name: key-info, type: u16, byte-order: big-endian, enum: eapol-key-flags, x-c-name: null }
      - { name: key-length, type: u16, byte-order: big-endian, x-unit: bytes, x-c-name: null }
      - { name: replay-counter, type: u64, byte-order: big-endian, x-c-name: null }
      - { name: nonce, type: binary, len: 32, x-c-name: null }
      - { name: iv, type: binary, len: 16, x-c-name: null }
      - { name: rsc, type: u64, byte-order: little-endian, x-c-name: null }
      - { name: key-id, type: binary, len: 8, x-c-name: null }
      - { name: mic-and-key-data, type: binary, x-secret: true, x-flexible: true, doc: "The AKM decides the length of the MIC, against which a passphrase can be guessed.", x-c-name: null }
  - name: eapol-key-frame
    type: struct
    x-c-name: null
    x-summary: "[{?descriptor=rsn,wpa}{key}|{descriptor}]"
    members:
      - { name: descriptor, type: u8, enum: eapol-key-descriptor, x-c-name: null }
      - { name: key, type: binary, x-secret: true, x-flexible: true, x-switch: { selector: descriptor, cases: { "rsn, wpa": { type: binary, struct: eapol-key, x-secret: false } } }, x-c-name: null }
  - name: eapol
    type: struct
    x-c-name: null
    x-summary: "EAPOL {packet-type} [{?packet-type=key}{packet}]"
    members:
      - { name: version, type: u8, x-c-name: null }
      - { name: packet-type, type: u8, enum: eapol-type, x-c-name: null }
      - { name: length, type: u16, byte-order: big-endian, x-unit: bytes, x-c-name: null }
      - {
          name: packet,
          type: binary,
          x-secret: true,
          x-flexible: true,
          x-switch: { selector: packet-type, cases: { key: { type: binary, struct: eapol-key-frame, x-secret: false } } },
          x-c-name: null,
        }
  - name: control-port-packet
    type: struct
    x-c-name: null
    x-summary: "{sa} > {da} [{?ethertype=pae,preauth}{payload}|{ethertype}]"
    members:
      - { name: da, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: sa, type: binary, display-hint: mac, len: 6, x-c-name: null }
      - { name: ethertype, type: u16, byte-order: big-endian, enum: ether-type, x-c-name: null }
      - {
          name: payload,
          type: binary,
          x-secret: true,
          x-flexible: true,
          x-switch: { selector: ethertype, cases: { "pae, preauth": { type: binary, struct: eapol, x-secret: false } } },
          x-c-name: null,
        }
