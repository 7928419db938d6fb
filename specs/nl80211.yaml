name: nl80211
protocol: genetlink-legacy
version: 1
doc: Wi-Fi radios, their interfaces, scans, stations and keys.
x-headers: [linux/nl80211.h]
x-import:
  - common/net
  - nl80211/access-point
  - nl80211/attributes
  - nl80211/features
  - nl80211/ieee80211-capabilities
  - nl80211/ieee80211-codes
  - nl80211/ieee80211-elements
  - nl80211/ieee80211-frames
  - nl80211/measurement
  - nl80211/mesh
  - nl80211/nan
  - nl80211/refusals-interfaces
  - nl80211/refusals-stations
  - nl80211/refusals-frames
  - nl80211/regulatory
  - nl80211/scan
  - nl80211/security
  - nl80211/station
  - nl80211/wiphy
  - nl80211/wowlan

operations:
  name-prefix: nl80211-cmd-
  attribute-set: nl80211-attrs
  list:
    - name: get-wiphy
      doc: "Describes radios. With split-wiphy-dump, each takes many messages."
      dont-validate: [strict]
      do: &get-wiphy-exchange
        request: { attributes: [ifindex, wdev, wiphy, split-wiphy-dump], x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}|all radios]" }
        reply:
          value: 3
          x-summary: &new-wiphy-summary "[{wiphy-name}|phy#{wiphy}] [{wiphy-bands}] [modes {supported-iftypes}] [ciphers {cipher-suites}] [{#supported-commands} commands] [{?interface-combinations}interface combinations] [{?feature-flags}features] [{?ext-features}extended features] [{?tx-frame-types}frame types]"
          # prettier-ignore
          attributes: &new-wiphy [
            wiphy, wiphy-name, mac, wiphy-bands, supported-iftypes, max-num-scan-ssids, generation, supported-commands, max-scan-ie-len, cipher-suites,
            wiphy-retry-short, wiphy-retry-long, wiphy-frag-threshold, wiphy-rts-threshold, akm-suites, max-num-pmkids, wiphy-coverage-class, tx-frame-types,
            rx-frame-types, control-port-ethertype, support-ibss-rsn, wiphy-antenna-tx, wiphy-antenna-rx, offchannel-tx-ok, max-remain-on-channel-duration,
            wiphy-antenna-avail-tx, wiphy-antenna-avail-rx, support-mesh-auth, wowlan-triggers-supported, interface-combinations, software-iftypes,
            max-num-sched-scan-ssids, max-sched-scan-ie-len, support-ap-uapsd, roam-support, max-match-sets, tdls-support, tdls-external-setup, device-ap-sme,
            feature-flags, probe-resp-offload, ht-capability-mask, mac-addrs, mac-acl-max, ext-capa, ext-capa-mask, vht-capability-mask, coalesce-rule,
            support-5-mhz, support-10-mhz, vendor-data, vendor-events, max-ap-assoc-sta, max-csa-counters, mac-mask, wiphy-self-managed-reg, ext-features,
            max-num-sched-scan-plans, max-scan-plan-interval, max-scan-plan-iterations, bss-select, iftype-ext-capa, bands, sched-scan-max-reqs, txq-stats,
            txq-limit, txq-memory-limit, txq-quantum, peer-measurements, iftype-akm-suites, tid-config, sar-spec, mbssid-config, mlo-support, max-num-akm-suites,
            eml-capability, mld-capa-and-ops, max-hw-timestamp-peers, wiphy-radios, wiphy-interface-combinations]
      dump: *get-wiphy-exchange
    - name: set-wiphy
      doc: "Also sets the channel, the transmit power and the queues."
      dont-validate: [strict]
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [name {wiphy-name}] [freq {wiphy-freq}] [width {channel-width}|{wiphy-channel-type}] [txpower {wiphy-tx-power-setting}] [{wiphy-tx-power-level}] [{wiphy-txq-params}]"
      do: {}
    - { name: new-wiphy, x-summary: *new-wiphy-summary, event: { attributes: *new-wiphy }, mcgrp: config }
    - { name: del-wiphy, x-summary: "[{wiphy-name}|phy#{wiphy}]", event: {}, mcgrp: config }
    - name: get-interface
      dont-validate: [strict]
      x-interface: { index: ifindex, name: ifname }
      do: &get-interface-exchange
        request: { attributes: [ifindex, wdev, wiphy], x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}|all interfaces]" }
        reply:
          value: 7
          x-summary: &new-interface-summary "[{ifname}|wdev {wdev}] [phy#{wiphy}] [type {iftype}] [addr {mac}] [ssid {ssid}] [freq {wiphy-freq}] [width {channel-width}] [txpower {wiphy-tx-power-level}]"
          # prettier-ignore
          attributes: &new-interface [
            wiphy, ifindex, ifname, iftype, mac, wiphy-freq, wiphy-channel-type, generation, ssid, 4addr, wiphy-tx-power-level, wdev, channel-width, center-freq1,
            center-freq2, pad, txq-stats, wiphy-freq-offset, center-freq1-offset, mlo-links, mlo-link-id, punct-bitmap, vif-radio-mask]
      dump: *get-interface-exchange
    - name: set-interface
      dont-validate: [strict]
      x-interface: { index: ifindex, name: ifname }
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [type {iftype}] [4addr {4addr}]"
      do: {}
      event: {}
      mcgrp: config
    - name: new-interface
      dont-validate: [strict]
      x-interface: { index: ifindex, name: ifname }
      x-summary: *new-interface-summary
      do: { reply: { attributes: *new-interface } }
      event: { attributes: *new-interface }
      mcgrp: config
    - { name: del-interface, dont-validate: [strict], x-summary: "[{ifname}|dev {ifindex}|wdev {wdev}]", do: { request: { attributes: [ifindex, wdev, wiphy] } }, event: {}, mcgrp: config }
    - name: get-key
      dont-validate: [strict]
      do:
        request: { attributes: [ifindex, wdev, wiphy, mac, key-idx, key-type, mlo-link-id] }
        reply:
          value: 11
          x-summary: &new-key-summary "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [{mac}] [{key}|key {key-idx} [{key-cipher}] [{key-default}]]"
    - { name: set-key, dont-validate: [strict], x-summary: *new-key-summary, do: {} }
    - { name: new-key, dont-validate: [strict], x-summary: *new-key-summary, do: {} }
    - { name: del-key, dont-validate: [strict], x-summary: *new-key-summary, do: {} }
    - { name: get-beacon, doc: "No kernel implements it." }
    - name: set-beacon
      dont-validate: [strict]
      x-summary: &set-beacon-summary "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [ssid {ssid}] [freq {wiphy-freq}] [width {channel-width}] [interval {beacon-interval}] [DTIM {dtim-period}] [akm {akm-suites}] [pairwise {cipher-suites-pairwise}]"
      do: {}
    - { name: start-ap, dont-validate: [strict], x-summary: *set-beacon-summary, do: {}, event: {}, mcgrp: mlme }
    - { name: stop-ap, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - name: get-station
      dont-validate: [strict]
      do: &get-station-exchange
        request: { attributes: [ifindex, wdev, wiphy, mac] }
        reply:
          value: 19
          x-summary: &new-station-summary "Station [{mac}|all] [dev {ifindex}] [aid {sta-aid}] [flags {sta-flags2}] [reason {reason-code}] [{sta-info}]"
          attributes: &new-station [ifindex, mac, generation, sta-info, ie, mlo-link-id, mld-addr]
      dump: *get-station-exchange
    - { name: set-station, dont-validate: [strict], x-summary: *new-station-summary, do: {} }
    - { name: new-station, dont-validate: [strict], x-summary: *new-station-summary, do: {}, event: { attributes: *new-station }, mcgrp: mlme }
    - name: del-station
      dont-validate: [strict]
      x-summary: *new-station-summary
      do: { request: { attributes: [ifindex, wdev, wiphy, mac, mgmt-subtype, reason-code, mlo-link-id] } }
      event: {}
      mcgrp: mlme
    - name: get-mpath
      dont-validate: [strict]
      do: &get-mpath-exchange
        request: { attributes: [ifindex, wdev, wiphy, mac] }
        reply:
          value: 23
          x-summary: &new-mpath-summary "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [{mac}] [via {mpath-next-hop}] [{mpath-info}]"
          attributes: &new-mpath [ifindex, mac, mpath-next-hop, generation, mpath-info]
      dump: *get-mpath-exchange
    - { name: set-mpath, dont-validate: [strict], x-summary: *new-mpath-summary, do: {} }
    - { name: new-mpath, dont-validate: [strict], x-summary: *new-mpath-summary, do: {} }
    - { name: del-mpath, dont-validate: [strict], do: {} }
    - name: set-bss
      dont-validate: [strict]
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [basic rates {bss-basic-rates}] [{?bss-short-preamble=1}short preamble] [{?bss-short-slot-time=1}short slot] [{?ap-isolate=1}isolate]"
      do: {}
    - name: set-reg
      doc: "Supplies the rules that the kernel asked for."
      dont-validate: [strict]
      x-summary: &set-reg-summary "[phy#{wiphy}] [country {reg-alpha2}] [DFS {dfs-region}] [{#reg-rules} rules] [{reg-type}] [set by {reg-initiator}]"
      do: {}
    - name: req-set-reg
      doc: "Asks for the regulatory domain of a country."
      dont-validate: [strict]
      x-summary: *set-reg-summary
      do: { request: { attributes: [reg-alpha2, user-reg-hint-type, reg-indoor, socket-owner, wiphy] } }
    - name: get-mesh-config
      dont-validate: [strict]
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] {mesh-config}"
      do: { reply: { attributes: &get-mesh-config [ifindex, mesh-config] } }
    - { name: set-mesh-config, dont-validate: [strict], do: {} }
    - { name: set-mgmt-extra-ie, doc: "No kernel implements it." }
    - name: get-reg
      dont-validate: [strict]
      x-summary: *set-reg-summary
      do: &get-reg-exchange
        request: { attributes: [wiphy], x-summary: "[phy#{wiphy}|all domains]" }
        reply:
          attributes: &get-reg [wiphy, reg-alpha2, dfs-region, reg-rules, user-reg-hint-type, wiphy-self-managed-reg]
      dump: *get-reg-exchange
    - name: get-scan
      doc: "Lists the BSSs that scans have found."
      dont-validate: [strict]
      dump:
        request: { attributes: [ifindex, wdev, wiphy, bss-dump-include-use-data] }
        reply:
          value: 34
          x-summary: &new-scan-results-summary "[{bss} on {ifindex}|{bss}|[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [ssids {scan-ssids}] [freq {scan-frequencies}] [{scan-flags!=0}]]"
          attributes: &new-scan-results [generation, wiphy, ifindex, wdev, bss, scan-ssids, scan-frequencies, scan-freq-khz, ie, scan-flags, scan-start-time-tsf, scan-start-time-tsf-bssid]
    - name: trigger-scan
      dont-validate: [strict]
      x-summary: &trigger-scan-summary "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [ssids {scan-ssids}] [freq {scan-frequencies}] [{scan-flags!=0}]"
      do: {}
      event: {}
      mcgrp: scan
    - { name: new-scan-results, doc: "A scan has ended; in a dump, one BSS.", x-summary: *new-scan-results-summary, event: { attributes: *new-scan-results }, mcgrp: scan }
    - { name: scan-aborted, x-summary: *trigger-scan-summary, event: {}, mcgrp: scan }
    - { name: reg-change, x-summary: *set-reg-summary, event: {}, mcgrp: regulatory }
    - { name: authenticate, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: associate, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: deauthenticate, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: disassociate, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: michael-mic-failure, event: {}, mcgrp: mlme }
    - { name: reg-beacon-hint, x-summary: "phy#{wiphy} {freq-before} becomes {freq-after}", event: {}, mcgrp: regulatory }
    - { name: join-ibss, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: leave-ibss, dont-validate: [strict], do: {} }
    - { name: testmode, dont-validate: [strict], do: &testmode-exchange { reply: {} }, dump: *testmode-exchange, event: {}, mcgrp: testmode }
    - { name: connect, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: roam, event: {}, mcgrp: mlme }
    - { name: disconnect, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: set-wiphy-netns, dont-validate: [strict], do: {} }
    - name: get-survey
      dont-validate: [strict]
      dump:
        request: { attributes: [ifindex, wdev, wiphy, survey-radio-stats] }
        reply:
          value: 51
          x-summary: &new-survey-results-summary "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] {survey-info}"
          attributes: &new-survey-results [ifindex, survey-info]
    - { name: new-survey-results, x-summary: *new-survey-results-summary, event: { attributes: *new-survey-results } }
    - { name: set-pmksa, dont-validate: [strict], do: {} }
    - { name: del-pmksa, dont-validate: [strict], do: {} }
    - { name: flush-pmksa, dont-validate: [strict], do: {} }
    - { name: remain-on-channel, dont-validate: [strict], do: { reply: {} }, event: {}, mcgrp: mlme }
    - { name: cancel-remain-on-channel, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: set-tx-bitrate-mask, dont-validate: [strict], do: {} }
    - name: register-frame
      doc: "Asks for the received management frames of one kind."
      dont-validate: [strict]
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [{frame-type}] [matching {frame-match}]"
      do: { request: { attributes: [ifindex, wdev, wiphy, frame-type, frame-match, receive-multicast] } }
    - { name: frame, doc: "Sends a management frame; from the kernel, one that was received.", dont-validate: [strict], do: { reply: {} }, event: {} }
    - { name: frame-tx-status, event: {}, mcgrp: mlme }
    - { name: set-power-save, dont-validate: [strict], do: { request: { attributes: [ifindex, wdev, wiphy, ps-state] } } }
    - { name: get-power-save, dont-validate: [strict], do: { request: { attributes: [ifindex, wdev, wiphy] }, reply: { attributes: &get-power-save [ps-state] } } }
    - { name: set-cqm, dont-validate: [strict], do: {} }
    - { name: notify-cqm, event: {}, mcgrp: mlme }
    - { name: set-channel, dont-validate: [strict], do: {} }
    - { name: set-wds-peer, doc: "Current kernels no longer have it." }
    - { name: frame-wait-cancel, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: join-mesh, dont-validate: [strict], do: {} }
    - { name: leave-mesh, dont-validate: [strict], do: {} }
    - { name: unprot-deauthenticate, event: {}, mcgrp: mlme }
    - { name: unprot-disassociate, event: {}, mcgrp: mlme }
    - { name: new-peer-candidate, event: {}, mcgrp: mlme }
    - { name: get-wowlan, dont-validate: [strict], do: { reply: {} } }
    - { name: set-wowlan, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: start-sched-scan, dont-validate: [strict], x-summary: *trigger-scan-summary, do: {}, event: {}, mcgrp: scan }
    - { name: stop-sched-scan, dont-validate: [strict], do: {} }
    - { name: sched-scan-results, event: {}, mcgrp: scan }
    - { name: sched-scan-stopped, event: {}, mcgrp: scan }
    - { name: set-rekey-offload, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: pmksa-candidate, event: {}, mcgrp: mlme }
    - { name: tdls-oper, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - { name: tdls-mgmt, dont-validate: [strict], do: {} }
    - { name: unexpected-frame, dont-validate: [strict], do: {}, event: {} }
    - { name: probe-client, dont-validate: [strict], do: { reply: {} }, event: {}, mcgrp: mlme }
    - { name: register-beacons, dont-validate: [strict], do: {} }
    - { name: unexpected-4addr-frame, event: {} }
    - { name: set-noack-map, dont-validate: [strict], do: {} }
    - { name: ch-switch-notify, event: {}, mcgrp: mlme }
    - { name: start-p2p-device, dont-validate: [strict], do: {} }
    - { name: stop-p2p-device, dont-validate: [strict], do: {} }
    - { name: conn-failed, event: {}, mcgrp: mlme }
    - { name: set-mcast-rate, dont-validate: [strict], do: {} }
    - { name: set-mac-acl, dont-validate: [strict], do: {} }
    - { name: radar-detect, dont-validate: [strict], do: {}, event: {}, mcgrp: mlme }
    - name: get-protocol-features
      dont-validate: [strict]
      x-summary: "{protocol-features}"
      do: { request: { x-summary: "protocol features" }, reply: { attributes: &get-protocol-features [protocol-features] } }
    - { name: update-ft-ies, dont-validate: [strict], do: {} }
    - { name: ft-event, event: {}, mcgrp: mlme }
    - { name: crit-protocol-start, dont-validate: [strict], do: {} }
    - { name: crit-protocol-stop, dont-validate: [strict], do: {}, event: {} }
    - { name: get-coalesce, dont-validate: [strict], do: { reply: {} } }
    - { name: set-coalesce, dont-validate: [strict], do: {} }
    - { name: channel-switch, dont-validate: [strict], do: {} }
    - name: vendor
      dont-validate: [strict]
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [vendor {vendor-id} command {vendor-subcmd}]"
      do: &vendor-exchange { reply: {} }
      dump: *vendor-exchange
      event: {}
      mcgrp: vendor
    - { name: set-qos-map, dont-validate: [strict], do: {} }
    - { name: add-tx-ts, dont-validate: [strict], do: {} }
    - { name: del-tx-ts, dont-validate: [strict], do: {} }
    - { name: get-mpp, dont-validate: [strict], do: &get-mpp-exchange { reply: { value: 23, x-summary: *new-mpath-summary, attributes: *new-mpath } }, dump: *get-mpp-exchange }
    - { name: join-ocb, dont-validate: [strict], do: {} }
    - { name: leave-ocb, dont-validate: [strict], do: {} }
    - { name: ch-switch-started-notify, event: {}, mcgrp: mlme }
    - { name: tdls-channel-switch, dont-validate: [strict], do: {} }
    - { name: tdls-cancel-channel-switch, dont-validate: [strict], do: {} }
    - { name: wiphy-reg-change, x-summary: *set-reg-summary, event: {}, mcgrp: regulatory }
    - { name: abort-scan, dont-validate: [strict], do: {} }
    - { name: start-nan, dont-validate: [strict], do: {} }
    - { name: stop-nan, dont-validate: [strict], do: {} }
    - { name: add-nan-function, dont-validate: [strict], do: { reply: {} } }
    - { name: del-nan-function, dont-validate: [strict], do: {}, event: {}, mcgrp: nan }
    - { name: change-nan-config, dont-validate: [strict], do: {} }
    - { name: nan-match, event: {}, mcgrp: nan }
    - { name: set-multicast-to-unicast, dont-validate: [strict], do: {} }
    - { name: update-connect-params, dont-validate: [strict], do: {} }
    - { name: set-pmk, dont-validate: [strict], do: {} }
    - { name: del-pmk, dont-validate: [strict], do: {} }
    - { name: port-authorized, event: {}, mcgrp: mlme }
    - { name: reload-regdb, dont-validate: [strict], do: {} }
    - { name: external-auth, dont-validate: [strict], do: {}, event: {} }
    - { name: sta-opmode-changed, event: {}, mcgrp: mlme }
    - name: control-port-frame
      doc: "An EAPOL frame, sent or received."
      dont-validate: [strict]
      x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [{mac}] [{?frame.packet-type}{frame}|{control-port-ethertype}]"
      do: {}
      event: {}
    - { name: get-ftm-responder-stats, dont-validate: [strict], do: { reply: {} } }
    - { name: peer-measurement-start, dont-validate: [strict], do: {} }
    - { name: peer-measurement-result, event: {} }
    - { name: peer-measurement-complete, event: {} }
    - { name: notify-radar, dont-validate: [strict], do: {} }
    - { name: update-owe-info, do: {}, event: {}, mcgrp: mlme }
    - { name: probe-mesh-link, do: {} }
    - { name: set-tid-config, do: {} }
    - { name: unprot-beacon, event: {}, mcgrp: mlme }
    - { name: control-port-frame-tx-status, x-summary: "[dev {ifindex}|wdev {wdev}|phy#{wiphy}] [{frame}] [{?ack}acked|not acked] [cookie {cookie}]", event: {}, mcgrp: mlme }
    - { name: set-sar-specs, dont-validate: [strict], do: {} }
    - { name: obss-color-collision, event: {}, mcgrp: mlme }
    - { name: color-change-request, dont-validate: [strict], do: {} }
    - { name: color-change-started, event: {}, mcgrp: mlme }
    - { name: color-change-aborted, event: {}, mcgrp: mlme }
    - { name: color-change-completed, event: {}, mcgrp: mlme }
    - { name: set-fils-aad, dont-validate: [strict], do: {} }
    - { name: assoc-comeback, event: {}, mcgrp: mlme }
    - { name: add-link, do: {} }
    - { name: remove-link, do: {} }
    - { name: add-link-sta, do: {} }
    - { name: modify-link-sta, do: {} }
    - { name: remove-link-sta, do: {} }
    - { name: set-hw-timestamp, do: {} }
    - { name: links-removed, event: {}, mcgrp: mlme }
    - { name: set-tid-to-link-mapping, do: {} }
    - { name: assoc-mlo-reconf, x-since: later, do: {}, event: {}, mcgrp: mlme }
    - { name: epcs-cfg, x-since: later, do: {}, event: {}, mcgrp: mlme }
    - { name: nan-next-dw-notification, x-since: later, event: {} }
    - { name: nan-cluster-joined, x-since: later, event: {} }

mcast-groups:
  list:
    - { name: config }
    - { name: scan }
    - { name: regulatory }
    - { name: mlme }
    - { name: vendor }
    - { name: nan }
    - { name: testmode }
