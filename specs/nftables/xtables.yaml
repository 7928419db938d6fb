name: nftables-xtables
doc: The matches and targets of iptables, which iptables-nft wraps in expressions.
x-headers: [linux/netfilter/nf_tables_compat.h]
x-import: [nftables/xt-matches, nftables/xt-targets]

attribute-sets:
  - name: compat-match-attrs
    name-prefix: nfta-match-
    x-summary: "{name} [{info}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 29 } }
      - { name: rev, type: u32, byte-order: big-endian, checks: { max: 255 } }
      - name: info
        type: binary
        doc: The match's own struct, in host byte order and rounded up to 8 bytes.
        x-switch:
          selector: name
          cases:
            addrtype: { x-switch: { selector: rev, cases: { "1": { struct: xt-addrtype-info-v1 } } } }
            comment: { struct: xt-comment-info }
            connlimit: { struct: xt-connlimit-info }
            conntrack: { x-switch: { selector: rev, cases: { "3": { struct: xt-conntrack-mtinfo3 } } } }
            dscp: { struct: xt-dscp-info }
            helper: { struct: xt-helper-info }
            "icmp, icmp6": { struct: ipt-icmp }
            iprange: { struct: xt-iprange-mtinfo }
            length: { struct: xt-length-info }
            limit: { x-switch: { selector: $length, cases: { "40": { struct: xt-rateinfo } } } }
            mac: { struct: xt-mac-info }
            "mark, connmark": { struct: xt-mark-mtinfo1 }
            multiport: { x-switch: { selector: rev, cases: { "1": { struct: xt-multiport-v1 } } } }
            owner: { struct: xt-owner-match-info }
            physdev: { struct: xt-physdev-info }
            recent: { x-switch: { selector: rev, cases: { "1": { struct: xt-recent-mtinfo-v1 } } } }
            rpfilter: { struct: xt-rpfilter-info }
            set: { x-switch: { selector: rev, cases: { "4": { struct: xt-set-info-match-v4 } } } }
            state: { struct: xt-state-info }
            statistic: { struct: xt-statistic-info }
            tcp: { struct: xt-tcp }
            tcpmss: { struct: xt-tcpmss-match-info }
            "udp, udplite": { struct: xt-udp }
  - name: compat-target-attrs
    name-prefix: nfta-target-
    x-summary: "{name} [{info}]"
    attributes:
      - { name: name, type: string, checks: { max-len: 29 } }
      - { name: rev, type: u32, byte-order: big-endian, checks: { max: 255 } }
      - name: info
        type: binary
        doc: The target's own struct, in host byte order and rounded up to 8 bytes.
        x-switch:
          selector: name
          cases:
            CLASSIFY: { struct: xt-classify-target-info }
            CONNMARK: { x-switch: { selector: rev, cases: { "1": { struct: xt-connmark-tginfo1 }, "2": { struct: xt-connmark-tginfo2 } } } }
            CT: { x-switch: { selector: rev, cases: { "1, 2": { struct: xt-ct-target-info-v1 } } } }
            "DNAT, SNAT": { x-switch: { selector: rev, cases: { "0": { struct: nf-nat-ipv4-multi-range-compat }, "1": { struct: nf-nat-range }, "2": { struct: nf-nat-range2 } } } }
            DSCP: { struct: xt-dscp-target-info }
            LOG: { struct: xt-log-info }
            MARK: { x-switch: { selector: rev, cases: { "2": { struct: xt-mark-tginfo2 } } } }
            "MASQUERADE, REDIRECT, NETMAP": { x-switch: { selector: nfgen-family, cases: { ipv4: { struct: nf-nat-ipv4-multi-range-compat }, ipv6: { struct: nf-nat-range } } } }
            NFLOG: { struct: xt-nflog-info }
            NFQUEUE: { x-switch: { selector: rev, cases: { "3": { struct: xt-nfq-info-v3 } } } }
            REJECT: { x-switch: { selector: nfgen-family, cases: { ipv4: { struct: ipt-reject-info }, ipv6: { struct: ip6t-reject-info } } } }
            TCPMSS: { struct: xt-tcpmss-info }
            TPROXY: { x-switch: { selector: rev, cases: { "1": { struct: xt-tproxy-target-info-v1 } } } }
