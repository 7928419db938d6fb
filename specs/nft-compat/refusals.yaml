name: nft-compat-refusals
doc: Why the kernel gives no revision for a match or target of iptables.

x-refusals:
  - errno: EPROTONOSUPPORT
    certainty: shown
    code: probe
    field: rev
    text: This asks whether the kernel has revision {rev} of the {type} {name}. It has the {type} only in other revisions, and iptables goes on to ask for those.
    fix: Nothing needs to change, unless no revision is accepted.
  - when: not name or not rev or not type
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The question needs a name, a revision and a type, and it lacks [{!name}NFTA_COMPAT_NAME|{!rev}NFTA_COMPAT_REV|NFTA_COMPAT_TYPE].
    fix: Add [{!name}NFTA_COMPAT_NAME|{!rev}NFTA_COMPAT_REV|NFTA_COMPAT_TYPE].
  - when: nfgen-family != ipv4, ipv6, bridge, arp
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: nfgen-family
    text: The extensions of iptables exist for ipv4, ipv6, bridge and arp, and nfgen_family is {nfgen-family}.
    fix: Ask with NFPROTO_IPV4 or NFPROTO_IPV6.
  - errno: EINVAL
    code: needs-kernel-option
    text: The kernel cannot use the extensions of iptables in nftables. That needs CONFIG_NFT_COMPAT, the module nft_compat.
    fix: Load the module with modprobe nft_compat, on the host if this is a container.
  - errno: ENOENT
    certainty: shown
    code: needs-kernel-option
    field: name
    text: The kernel has no {type} "{name}" for {nfgen-family} in any revision, and could not load a module for it.
    fix: Check the name and its case, and install or load the module, which is usually xt_{name}.
