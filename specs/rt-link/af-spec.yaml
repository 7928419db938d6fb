name: rt-link-af-spec
doc: What each address family keeps for an interface.
x-headers: [sys/socket.h, linux/if_link.h, linux/ip.h, linux/ipv6.h, linux/snmp.h]

definitions:
  - name: ipv4-devconf
    type: enum
    name-prefix: ipv4-devconf-
    value-start: 1
    entries:
      - forwarding
      - mc-forwarding
      - proxy-arp
      - accept-redirects
      - secure-redirects
      - send-redirects
      - shared-media
      - rp-filter
      - accept-source-route
      - bootp-relay
      - log-martians
      - tag
      - arpfilter
      - medium-id
      - noxfrm
      - nopolicy
      - force-igmp-version
      - arp-announce
      - arp-ignore
      - promote-secondaries
      - arp-accept
      - arp-notify
      - accept-local
      - src-vmark
      - proxy-arp-pvlan
      - route-localnet
      - igmpv2-unsolicited-report-interval
      - igmpv3-unsolicited-report-interval
      - ignore-routes-with-linkdown
      - drop-unicast-in-l2-multicast
      - drop-gratuitous-arp
      - bc-forwarding
      - arp-evict-nocarrier
  - name: ipv6-devconf
    type: enum
    name-prefix: devconf-
    entries:
      - forwarding
      - hoplimit
      - mtu6
      - accept-ra
      - accept-redirects
      - autoconf
      - dad-transmits
      - rtr-solicits
      - rtr-solicit-interval
      - rtr-solicit-delay
      - use-tempaddr
      - temp-valid-lft
      - temp-prefered-lft
      - regen-max-retry
      - max-desync-factor
      - max-addresses
      - force-mld-version
      - accept-ra-defrtr
      - accept-ra-pinfo
      - accept-ra-rtr-pref
      - rtr-probe-interval
      - accept-ra-rt-info-max-plen
      - proxy-ndp
      - optimistic-dad
      - accept-source-route
      - mc-forwarding
      - disable-ipv6
      - accept-dad
      - force-tllao
      - ndisc-notify
      - mldv1-unsolicited-report-interval
      - mldv2-unsolicited-report-interval
      - suppress-frag-ndisc
      - accept-ra-from-local
      - use-optimistic
      - accept-ra-mtu
      - stable-secret
      - use-oif-addrs-only
      - accept-ra-min-hop-limit
      - ignore-routes-with-linkdown
      - drop-unicast-in-l2-multicast
      - drop-unsolicited-na
      - keep-addr-on-down
      - rtr-solicit-max-interval
      - seg6-enabled
      - seg6-require-hmac
      - enhanced-dad
      - addr-gen-mode
      - disable-policy
      - accept-ra-rt-info-min-plen
      - ndisc-tclass
      - rpl-seg-enabled
      - ra-defrtr-metric
      - ioam6-enabled
      - ioam6-id
      - ioam6-id-wide
      - ndisc-evict-nocarrier
      - accept-untracked-na
      - accept-ra-min-lft
      - { name: force-forwarding, x-since: later }
  - name: ifla-inet6-stats
    type: enum
    name-prefix: ipstats-mib-
    entries:
      - num
      - inpkts
      - inoctets
      - indelivers
      - outforwdatagrams
      - outrequests
      - outoctets
      - inhdrerrors
      - intoobigerrors
      - innoroutes
      - inaddrerrors
      - inunknownprotos
      - intruncatedpkts
      - indiscards
      - outdiscards
      - outnoroutes
      - reasmtimeout
      - reasmreqds
      - reasmoks
      - reasmfails
      - fragoks
      - fragfails
      - fragcreates
      - inmcastpkts
      - outmcastpkts
      - inbcastpkts
      - outbcastpkts
      - inmcastoctets
      - outmcastoctets
      - inbcastoctets
      - outbcastoctets
      - csumerrors
      - noectpkts
      - { name: ect1-pkts, x-c-name: IPSTATS_MIB_ECT1PKTS }
      - { name: ect0-pkts, x-c-name: IPSTATS_MIB_ECT0PKTS }
      - cepkts
      - reasm-overlaps
      # IPSTATS_MIB_OUTPKTS is the name of position 5 in older headers, such as those of Linux 6.1.
      - { name: outpkts, x-c-name: null }
  # Linux 6.15 gave the same C names other numbers.
  - name: ifla-inet6-stats-reordered
    type: enum
    x-c-name: null
    entries:
      - num
      - inpkts
      - inoctets
      - indelivers
      - noectpkts
      - ect1-pkts
      - ect0-pkts
      - cepkts
      - outrequests
      - outpkts
      - outoctets
      - outforwdatagrams
      - inhdrerrors
      - intoobigerrors
      - innoroutes
      - inaddrerrors
      - inunknownprotos
      - intruncatedpkts
      - indiscards
      - outdiscards
      - outnoroutes
      - reasmtimeout
      - reasmreqds
      - reasmoks
      - reasmfails
      - fragoks
      - fragfails
      - fragcreates
      - inmcastpkts
      - outmcastpkts
      - inbcastpkts
      - outbcastpkts
      - inmcastoctets
      - outmcastoctets
      - inbcastoctets
      - outbcastoctets
      - csumerrors
      - reasm-overlaps
  - name: ifla-icmp6-stats
    type: enum
    name-prefix: icmp6-mib-
    entries:
      - num
      - inmsgs
      - inerrors
      - outmsgs
      - outerrors
      - csumerrors
      - ratelimithost
  - name: inet6-flags
    type: flags
    name-prefix: if-
    entries:
      - { name: rs-sent, value: 4, x-since: internal }
      - { name: ra-rcvd, x-since: internal }
      - { name: ra-managed, x-since: internal }
      - { name: ra-otherconf, x-since: internal }
      - { name: ready, value: 31, x-since: internal }
  - name: in6-addr-gen-mode
    type: enum
    name-prefix: in6-addr-gen-mode-
    entries: [eui64, none, stable-privacy, random]

  - name: ifla-cacheinfo
    type: struct
    members:
      - { name: max-reasm-len, type: u32, x-unit: bytes }
      - { name: tstamp, type: u32, x-unit: ms, x-scale: 10, doc: "When the IPv6 state last changed, counted from boot." }
      - { name: reachable-time, type: u32, x-unit: ms, doc: "RFC 4861's ReachableTime: how long a neighbour counts as reachable after a confirmation." }
      - { name: retrans-time, type: u32, x-unit: ms, doc: "RFC 4861's RetransTimer: the time between neighbour solicitations." }

attribute-sets:
  - name: af-spec-attrs
    name-prefix: af-
    x-summary: "[inet {inet}] [inet6 {inet6}] [mctp {mctp}]"
    attributes:
      - { name: inet, value: 2, type: nest, nested-attributes: ifla-attrs }
      - { name: inet6, value: 10, type: nest, nested-attributes: ifla6-attrs }
      - { name: mctp, value: 45, type: nest, nested-attributes: mctp-attrs }
  - name: ifla-attrs
    name-prefix: ifla-inet-
    attributes:
      - name: conf
        type: binary
        sub-type: s32
        x-index: ipv4-devconf
        x-index-start: 1
        doc: The sysctls under net.ipv4.conf. The kernel sends an array of them all; a request has an attribute for each one that it sets.
        x-switch: { selector: $direction, cases: { to-kernel: { type: indexed-array, sub-type: s32, x-index: ipv4-devconf } } }
  - name: ifla6-attrs
    name-prefix: ifla-inet6-
    x-summary: "[addrgenmode {addr-gen-mode}] [token {token!=::}]"
    attributes:
      - { name: flags, type: u32, enum: inet6-flags }
      - { name: conf, type: binary, sub-type: s32, x-index: ipv6-devconf, doc: "The sysctls under net.ipv6.conf. Intervals and delays are in milliseconds, lifetimes in seconds." }
      - name: stats
        type: binary
        sub-type: u64
        x-index: ifla-inet6-stats
        doc: The first value is the length of the array.
        # IFLA_NETNS_IMMUTABLE came in the same release as the new order, and is in every description of a link.
        x-switch: { selector: netns-immutable, cases: { "0, 1": { x-index: ifla-inet6-stats-reordered } } }
      - { name: mcast, type: binary }
      - { name: cacheinfo, type: binary, struct: ifla-cacheinfo }
      - { name: icmp6stats, type: binary, sub-type: u64, x-index: ifla-icmp6-stats, doc: The first value is the length of the array. }
      - { name: token, type: binary, display-hint: ipv6, doc: The interface identifier for autoconfigured addresses. }
      - { name: addr-gen-mode, type: u8, enum: in6-addr-gen-mode }
      - { name: ra-mtu, type: u32, x-unit: bytes, doc: The MTU in the last router advertisement. }
  - name: mctp-attrs
    name-prefix: ifla-mctp-
    x-strict: true
    attributes:
      - { name: net, type: u32 }
      - { name: phys-binding, type: u8, x-since: later }
