name: tc-actions
doc: What all actions share, and which attributes each kind has.
x-headers: [linux/pkt_cls.h]
x-import: [tc/statistics, tc/forwarding-actions, tc/editing-actions, tc/marking-actions]

definitions:
  - name: verdict
    type: enum
    name-prefix: tc-act-
    doc: What happens to the packet next, in tc's words.
    entries:
      - { name: continue, value: -1, x-c-name: TC_ACT_UNSPEC }
      - { name: pass, x-c-name: TC_ACT_OK }
      - reclassify
      - { name: drop, x-c-name: TC_ACT_SHOT }
      - pipe
      - stolen
      - queued
      - repeat
      - redirect
      - trap
  - name: act-flags
    type: flags
    name-prefix: tca-act-flags-
    entries: [no-percpu-stats, skip-hw, skip-sw]
  - name: act-hw-stats
    type: flags
    name-prefix: tca-act-hw-stats-
    entries: [immediate, delayed]

  - name: tcf-t
    type: struct
    x-summary: "installed {install} ago [used {lastuse} ago{?firstuse!=0}]"
    doc: How long ago each of these was.
    members:
      - { name: install, type: u64, x-unit: ms, x-scale: 10 }
      - { name: lastuse, type: u64, x-unit: ms, x-scale: 10 }
      - { name: expires, type: u64, x-unit: ms, x-scale: 10 }
      - { name: firstuse, type: u64, x-unit: ms, x-scale: 10 }

attribute-sets:
  - name: act-attrs
    name-prefix: tca-act-
    x-summary: "{kind} [{options}] [index {index}]"
    attributes:
      - { name: kind, type: string }
      - { name: options, type: sub-message, sub-message: act-options, selector: kind }
      - { name: index, type: u32 }
      - { name: stats, type: nest, nested-attributes: tca-stats-attrs }
      - { name: pad, type: pad }
      - { name: cookie, type: binary, checks: { max-len: 16 }, doc: "The sender's own bytes. To announce a flush, the kernel puts TCA_FCNT here, the number of actions deleted." }
      - { name: flags, type: bitfield32, enum: act-flags }
      - { name: hw-stats, type: bitfield32, enum: act-hw-stats }
      - { name: used-hw-stats, type: bitfield32, enum: act-hw-stats }
      - { name: in-hw-count, type: u32 }

sub-messages:
  - name: act-options
    formats:
      - { value: bpf, attribute-set: act-bpf-attrs }
      - { value: connmark, attribute-set: act-connmark-attrs }
      - { value: csum, attribute-set: act-csum-attrs }
      - { value: ct, attribute-set: act-ct-attrs }
      - { value: ctinfo, attribute-set: act-ctinfo-attrs }
      - { value: gact, attribute-set: act-gact-attrs }
      - { value: gate, attribute-set: act-gate-attrs }
      - { value: ife, attribute-set: act-ife-attrs }
      - { value: mirred, attribute-set: act-mirred-attrs }
      - { value: mpls, attribute-set: act-mpls-attrs }
      - { value: nat, attribute-set: act-nat-attrs }
      - { value: pedit, attribute-set: act-pedit-attrs }
      - { value: police, attribute-set: police-attrs }
      - { value: sample, attribute-set: act-sample-attrs }
      - { value: simple, attribute-set: act-simple-attrs }
      - { value: skbedit, attribute-set: act-skbedit-attrs }
      - { value: skbmod, attribute-set: act-skbmod-attrs }
      - { value: tunnel_key, attribute-set: act-tunnel-key-attrs }
      - { value: vlan, attribute-set: act-vlan-attrs }
