name: ethtool-refusals
doc: Why the ethtool family refuses a request.

x-refusals:
  # The header
  - when: not header and not $flags & dump and $operation != strset-get
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no header nest, which is attribute 1 of every ethtool request and names the device.
    fix: Add it with NLA_F_NESTED, and put ETHTOOL_A_HEADER_DEV_INDEX or ETHTOOL_A_HEADER_DEV_NAME in it.
  - when: header and not header.dev-index and not header.dev-name and not $flags & dump and $operation != strset-get
    errno: EINVAL
    says: neither ifindex nor name
    certainty: sure
    code: missing-attribute
    field: header
    text: The header nest names no device. It has neither ETHTOOL_A_HEADER_DEV_INDEX nor ETHTOOL_A_HEADER_DEV_NAME.
    fix: Add one of the two. To read all devices, set NLM_F_DUMP.
  - when: header.dev-index and header.dev-name
    errno: ENODEV
    says: ifindex and name do not match
    certainty: said
    code: mismatch
    field: header
    text: The header has both the index {value(header.dev-index)} and the name {header.dev-name}, and the link with that index has another name.
    fix: Send only one of the two.
  - when: header.dev-index and header.dev-name
    errno: ENODEV
    code: one-of
    field: header
    text: Either no link has the index {value(header.dev-index)}, or that link is not named {header.dev-name}.
    fix: Send only the name, or look the index up again.
  - when: header.dev-index or header.dev-name
    errno: ENODEV
    says: no device matches
    code: no-such-device
    field: header
    text: No link [has the index {value(header.dev-index)}|is named "{header.dev-name}"] in this network namespace.
    fix: Check the device and the namespace with `ip link`.
  - operations: [wol-get, module-eeprom-get]
    errno: EPERM
    code: needs-capability
    text: The sender lacks CAP_NET_ADMIN, which it needs even to read a module's EEPROM or Wake-on-LAN, whose reply holds a password.
    fix: Run it as root or give it CAP_NET_ADMIN. Most other settings can be read without it.

  # Bitsets
  - operations: features-set
    when: not wanted
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: ETHTOOL_MSG_FEATURES_SET needs ETHTOOL_A_FEATURES_WANTED, and this has none.
    fix: Add it, as a bitset of the features to change. ETHTOOL_A_FEATURES_ACTIVE is only for replies.
  - operations: privflags-set
    when: not flags
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: ETHTOOL_MSG_PRIVFLAGS_SET needs ETHTOOL_A_PRIVFLAGS_FLAGS, and this has none.
    fix: Add it, as a bitset of the flags to change.
  - operations: &with-bitsets [linkmodes-set, debug-set, wol-set, features-set, privflags-set, eee-set, fec-set, stats-get]
    in: &bitsets [ours, msgmask, modes, wanted, flags, modes-ours, groups]
    when: bits and (value or mask)
    errno: EINVAL
    says: only allowed in compact bitset
    certainty: sure
    code: conflicting-values
    text: A bitset is either a list or a pair of bitmaps. This one has ETHTOOL_A_BITSET_BITS and also [{?value}ETHTOOL_A_BITSET_VALUE|ETHTOOL_A_BITSET_MASK].
    fix: Send only ETHTOOL_A_BITSET_BITS, or only the size, value and mask.
  - operations: *with-bitsets
    in: *bitsets
    when: nomask and mask
    errno: EINVAL
    says: mask not allowed
    certainty: sure
    code: conflicting-values
    field: mask
    text: The bitset has both ETHTOOL_A_BITSET_NOMASK and ETHTOOL_A_BITSET_MASK.
    fix: Keep the mask to change some bits, or ETHTOOL_A_BITSET_NOMASK to set them all.
  - operations: *with-bitsets
    in: *bitsets
    when: not bits and (not size or not value or not mask and not nomask)
    errno: EINVAL
    says: in compact
    certainty: sure
    code: missing-attribute
    text: A bitset without ETHTOOL_A_BITSET_BITS is compact, and this one lacks [{!size}ETHTOOL_A_BITSET_SIZE|{!value}ETHTOOL_A_BITSET_VALUE|ETHTOOL_A_BITSET_MASK].
    fix: Send its size in bits, its value, and either a mask or ETHTOOL_A_BITSET_NOMASK.
  - operations: *with-bitsets
    in: [ours.bits.bit, msgmask.bits.bit, modes.bits.bit, wanted.bits.bit, flags.bits.bit, modes-ours.bits.bit, groups.bits.bit]
    when: not index and not name
    errno: EINVAL
    says: neither bit index nor name
    certainty: sure
    code: missing-attribute
    text: A bit of the bitset has neither ETHTOOL_A_BITSET_BIT_INDEX nor ETHTOOL_A_BITSET_BIT_NAME.
    fix: Add one of the two to each bit.
  - operations: features-set
    in: wanted.bits.bit
    when: not index and name in tool-feature-names
    errno: EOPNOTSUPP
    says: bit name not found
    certainty: sure
    code: bad-name
    field: name
    text: '"{name}" is the name that the ethtool command gives to a feature. The nearest of the kernel''s own is "{note(name, tool-feature-names)}".'
    fix: Send "{note(name, tool-feature-names)}". The string set ETH_SS_FEATURES has all the kernel's names.
  - operations: features-set
    in: wanted.bits.bit
    when: index > 63
    errno: EOPNOTSUPP
    says: bit index too high
    certainty: shown
    code: out-of-range
    field: index
    text: Bit {index} is past the kernel's last feature. There are at most 64.
    fix: Name the feature with ETHTOOL_A_BITSET_BIT_NAME, since the indexes differ between kernels.
  # The handler has no other reason for this errno.
  - operations: features-set
    when: wanted.bits.bit.name and not $flags & dump
    errno: EOPNOTSUPP
    says: bit name not found
    code: bad-name
    field: wanted.bits
    text: "A name in the bitset is not one of this kernel's features. It has: {wanted.bits.bit.name}."
    fix: Take the names from the string set ETH_SS_FEATURES, as ETHTOOL_MSG_STRSET_GET gives it.
  - operations: features-set
    when: wanted.nomask
    errno: EINVAL
    says: non-ethtool features
    certainty: shown
    code: cannot-change
    field: wanted.nomask
    text: With ETHTOOL_A_BITSET_NOMASK the request sets every feature, also those that can never be changed.
    fix: Leave ETHTOOL_A_BITSET_NOMASK out, and list or mask only the features to change.
  - operations: features-set
    errno: EINVAL
    says: non-ethtool features
    code: cannot-change
    field: wanted
    text: The bitset touches a feature that can never be changed on any device, such as vlan-challenged.
    fix: Leave out the features in ETHTOOL_A_FEATURES_NOCHANGE of the reply to ETHTOOL_MSG_FEATURES_GET.

  # Rings, channels and coalescing
  - operations: rings-set
    when: rx or rx-mini or rx-jumbo or tx
    errno: EINVAL
    says: exceeds maximum
    code: exceeds-limit
    text: A ring is larger than [{header.dev-name}|{header.dev-index}] allows. This asks for[ rx {rx}][ rx-mini {rx-mini}][ rx-jumbo {rx-jumbo}][ tx {tx}].
    fix: Read the maxima with ETHTOOL_MSG_RINGS_GET, and stay within them.
  - operations: channels-set
    when: combined-count == 0 and (rx-count == 0 or tx-count == 0)
    errno: EINVAL
    says: no RX or TX channel
    certainty: sure
    code: bad-value
    field: combined-count
    text: With no combined channel and no [{?rx-count=0}receive|transmit] channel, the device could not [{?rx-count=0}receive|send].
    fix: Keep at least one combined channel, or one of each direction.
  - operations: channels-set
    errno: EINVAL
    says: exceeds maximum
    certainty: said
    code: exceeds-limit
    text: A count is over the maximum that [{header.dev-name}|{header.dev-index}] has for it. This asks for[ rx {rx-count}][ tx {tx-count}][ other {other-count}][ combined {combined-count}].
    fix: Read the maxima with ETHTOOL_MSG_CHANNELS_GET, and stay within them.
  - operations: channels-set
    errno: EINVAL
    says: no RX or TX channel
    certainty: said
    code: bad-value
    text: These counts would leave [{header.dev-name}|{header.dev-index}] with no channel in one direction.
    fix: Keep at least one combined channel, or one of each direction.
  - operations: channels-set
    errno: EINVAL
    says: too low for existing
    certainty: said
    code: in-use
    text: A queue that these counts would take from [{header.dev-name}|{header.dev-index}] is in use, by the RSS table, an ntuple filter, an AF_XDP socket or a memory provider.
    fix: First reset the table with `ethtool -X [{header.dev-name}|{header.dev-index}] default`, or remove what uses the queue.
  - operations: channels-set
    errno: EINVAL
    code: one-of
    text: A count is over the maximum of [{header.dev-name}|{header.dev-index}], leaves it no channel in one direction, or takes away a queue that RSS, a filter or XDP uses.
    fix: Read the counts and maxima with ETHTOOL_MSG_CHANNELS_GET.
  - operations: coalesce-set
    errno: EINVAL
    says: unsupported parameter
    code: not-supported
    text: The driver of [{header.dev-name}|{header.dev-index}] does not have one of these parameters. Such an attribute is refused even with the value 0.
    fix: Send only attributes that are in the reply to ETHTOOL_MSG_COALESCE_GET.

  # The link
  - operations: linkmodes-set
    when: lanes == 3, 5, 6, 7
    errno: EINVAL
    says: lanes value is invalid
    certainty: sure
    code: bad-value
    field: lanes
    text: ETHTOOL_A_LINKMODES_LANES is {lanes}, and must be a power of two.
    fix: Send 1, 2, 4 or 8.
  - operations: [linkmodes-set, linkinfo-set]
    errno: EINVAL
    says: link settings update failed
    certainty: likely
    code: not-supported
    text: The driver of [{header.dev-name}|{header.dev-index}] refused this combination of settings[, with the speed {speed}][ and autonegotiation {autoneg}].
    fix: Choose a speed and a duplex from the modes that it supports. Twisted pair at 1000 Mbit/s and more needs autonegotiation.
  - operations: wol-set
    errno: EINVAL
    says: [unsupported WoL mode, magicsecure not supported]
    code: not-supported
    field: modes
    text: "[{header.dev-name}|{header.dev-index}] lacks a Wake-on-LAN mode that this needs[: {modes}]."
    fix: Enable only modes that are in the mask of the reply to ETHTOOL_MSG_WOL_GET. A password needs WAKE_MAGICSECURE.

  # Strings and modules
  - operations: strset-get
    when: not header and not $flags & dump
    errno: EINVAL
    code: missing-attribute
    text: The request has no ETHTOOL_A_STRSET_HEADER. Newer kernels need it even for the strings that belong to no device.
    fix: Add the nest with NLA_F_NESTED. It may be empty.
  - operations: strset-get
    in: stringsets.stringset
    when: id == test, stats, priv-flags, phy-stats and not header.dev-index and not header.dev-name and not $flags & dump
    errno: EINVAL
    says: per device strings
    certainty: sure
    code: missing-attribute
    field: id
    text: Each device has a string set {id} of its own, and the header names no device.
    fix: Add ETHTOOL_A_HEADER_DEV_INDEX or ETHTOOL_A_HEADER_DEV_NAME.
  - operations: strset-get
    errno: EOPNOTSUPP
    says: unknown string set
    code: not-supported
    field: stringsets
    text: "This kernel does not have one of these string sets: {stringsets.stringset.id}."
    fix: Ask for each set in a request of its own, and do without those that are refused.
  - operations: module-eeprom-get
    when: not offset or not length or not page or not i2c-address
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A read of a module's EEPROM needs an offset, a length, a page and an I2C address. This has no ETHTOOL_A_MODULE_EEPROM_[{!offset}OFFSET|{!length}LENGTH|{!page}PAGE|I2C_ADDRESS].
    fix: Send all four. The usual I2C address is 0x50.
  - operations: module-eeprom-get
    when: page > 0 and offset < 128
    errno: EINVAL
    says: lower half page
    certainty: sure
    code: conflicting-values
    field: offset
    text: Only page 0 has bytes below offset 128, and this reads page {value(page)} at offset {value(offset)}.
    fix: Read the other pages at offsets 128 to 255.
  - operations: module-eeprom-get
    errno: EINVAL
    says: boundary is illegal
    code: out-of-range
    field: length
    text: A read must stay within bytes 0 to 127 or 128 to 255 of a page. This reads {value(length)} bytes at offset {value(offset)}.
    fix: Read each half of a page on its own.

  - when: $operation != strset-get, features-set and (header.dev-index or header.dev-name)
    errno: EOPNOTSUPP
    code: not-supported
    field: header
    text: The driver of [{header.dev-name}|{header.dev-index}] does not have this operation, or the kernel is older than the command.
    fix: Treat the setting as one that this device lacks.

definitions:
  - name: tool-feature-names
    type: enum
    x-c-name: null
    doc: What the ethtool command takes and prints, with the kernel's name for the same feature.
    entries:
      - { name: rx, x-note: rx-checksum }
      - { name: rx-checksumming, x-note: rx-checksum }
      - { name: tx, x-note: tx-checksum-ip-generic }
      - { name: tx-checksumming, x-note: tx-checksum-ip-generic }
      - { name: sg, x-note: tx-scatter-gather }
      - { name: scatter-gather, x-note: tx-scatter-gather }
      - { name: tso, x-note: tx-tcp-segmentation }
      - { name: tcp-segmentation-offload, x-note: tx-tcp-segmentation }
      - { name: gso, x-note: tx-generic-segmentation }
      - { name: generic-segmentation-offload, x-note: tx-generic-segmentation }
      - { name: gro, x-note: rx-gro }
      - { name: generic-receive-offload, x-note: rx-gro }
      - { name: lro, x-note: rx-lro }
      - { name: large-receive-offload, x-note: rx-lro }
      - { name: rxvlan, x-note: rx-vlan-hw-parse }
      - { name: rx-vlan-offload, x-note: rx-vlan-hw-parse }
      - { name: txvlan, x-note: tx-vlan-hw-insert }
      - { name: tx-vlan-offload, x-note: tx-vlan-hw-insert }
      - { name: ntuple, x-note: rx-ntuple-filter }
      - { name: ntuple-filters, x-note: rx-ntuple-filter }
      - { name: rxhash, x-note: rx-hashing }
      - { name: receive-hashing, x-note: rx-hashing }
