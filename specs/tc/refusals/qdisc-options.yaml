name: tc-qdisc-option-refusals
doc: What each kind of qdisc demands of TCA_OPTIONS.

x-refusals:
  # Without NLM_F_EXCL the request may be a change, which needs no options.
  - operations: [newqdisc]
    when: not options and $flags & excl and kind == htb, tbf, prio, netem, hfsc, red, gred, choke, multiq, cbs, etf, ets, mqprio, taprio
    errno: EINVAL
    says: options which are mandatory
    certainty: sure
    code: missing-attribute
    field: kind
    text: &no-options A new {kind} qdisc needs TCA_OPTIONS. The defaults that `tc` seems to have are its own, and not the kernel's.
    fix: &add-options >-
      Add TCA_OPTIONS[{?kind=htb} with TCA_HTB_INIT, a struct tc_htb_glob whose version is 3|{?kind=tbf} with TCA_TBF_PARMS|{?kind=prio} holding
      a struct tc_prio_qopt|{?kind=netem} starting with a struct tc_netem_qopt|{?kind=hfsc} holding a struct tc_hfsc_qopt| with the settings of {kind}].
  - operations: [newqdisc]
    when: not options and $flags & create and kind == htb, tbf, prio, netem, hfsc, red, gred, choke, multiq, cbs, etf, ets, mqprio, taprio
    errno: EINVAL
    says: options which are mandatory
    code: missing-attribute
    field: kind
    text: *no-options
    fix: *add-options
  - operations: [newqdisc]
    when: >-
      (kind == pfifo, bfifo, pfifo_head_drop and size(options) < 4) or (kind == prio and size(options) < 20) or (kind == netem and size(options) < 24)
    errno: EINVAL
    certainty: sure
    code: wrong-size
    field: options
    text: >-
      For {kind}, TCA_OPTIONS starts with a bare struct [{?kind=prio}tc_prio_qopt of 20|{?kind=netem}tc_netem_qopt of 24|tc_fifo_qopt of 4] bytes, and
      this one holds {size(options)}.
    fix: Put the whole struct straight into TCA_OPTIONS, with no attribute around it.

  - operations: [newqdisc]
    when: kind == htb and options and not options.init
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: options
    text: An htb qdisc needs TCA_HTB_INIT in TCA_OPTIONS.[{?options.parms} TCA_HTB_PARMS, with the rates, is for its classes.]
    fix: Add TCA_HTB_INIT, a struct tc_htb_glob with version 3 and rate2quantum 10.
  - operations: [newqdisc]
    when: kind == htb and options.init.version != 3
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: options.init.version
    text: The version in TCA_HTB_INIT must be 3 (TC_HTB_PROTOVER), and it is {options.init.version}.
    fix: Set tc_htb_glob.version to 3.
  - operations: [newqdisc]
    when: kind == htb and options.offload
    errno: EOPNOTSUPP
    says: [hw-tc-offload, root qdisc to use offload]
    code: not-supported
    field: options.offload
    text: TCA_HTB_OFFLOAD needs htb to be the root qdisc of a device whose driver offloads it, and {ifindex} does not do so here.
    fix: Leave TCA_HTB_OFFLOAD out, or turn on hw-tc-offload with `ethtool -K` if the driver has it.

  - operations: [newqdisc]
    when: kind == tbf and options and not options.parms
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    field: options
    text: A tbf qdisc needs TCA_TBF_PARMS in TCA_OPTIONS, also where TCA_TBF_RATE64 or TCA_TBF_BURST is given.
    fix: Add TCA_TBF_PARMS, a struct tc_tbf_qopt with the rate, the limit and the buffer.
  - operations: [newqdisc]
    when: kind == tbf and options.parms.rate.rate == 0 and not options.rate64 and not options.burst
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: options.parms.rate.rate
    text: The rate in TCA_TBF_PARMS is 0, so tbf could send nothing.
    fix: Set tc_tbf_qopt.rate.rate, in bytes a second.
  - operations: [newqdisc]
    when: kind == tbf and (options.burst == 0 or (not options.burst and options.parms.buffer == 0))
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: options.parms.buffer
    text: "tbf's bucket has no room for any packet: [{?options.burst}TCA_TBF_BURST is 0|buffer in TCA_TBF_PARMS is 0, and there is no TCA_TBF_BURST]."
    fix: Send the burst in bytes in TCA_TBF_BURST. It should be at least the device's MTU with its link-layer header.
  - operations: [newqdisc]
    when: >-
      kind == tbf and options.parms.peakrate.rate != 0 and not options.prate64 and options.parms.peakrate.rate <= value(options.parms.rate.rate)
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: options.parms.peakrate.rate
    text: tbf's peak rate must be above its rate, and this has a peak of {options.parms.peakrate.rate} for a rate of {options.parms.rate.rate}.
    fix: Raise the peak rate, or set it to 0 for none.
  - operations: [newqdisc]
    when: kind == tbf and options.parms.peakrate.rate != 0 and (options.pburst == 0 or (not options.pburst and options.parms.mtu == 0))
    errno: EINVAL
    certainty: sure
    code: missing-value
    field: options.parms.mtu
    text: With a peak rate, tbf needs the size of a second bucket, and neither TCA_TBF_PBURST nor mtu in TCA_TBF_PARMS gives one.
    fix: Send TCA_TBF_PBURST, at least the device's MTU with its link-layer header.

  - operations: [newqdisc]
    when: kind == prio and (options.bands < 2 or options.bands > 16)
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: options.bands
    text: A prio qdisc has 2 to 16 bands, and this asks for {options.bands}.
    fix: Set bands to a number from 2 to 16; `tc` sends 3.
  - operations: [newqdisc]
    when: kind == prio and max(options.priomap) >= value(options.bands)
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: options.priomap
    text: The priomap sends packets to band {max(options.priomap)}, but bands count from 0 and there are only {options.bands}.
    fix: Give a priomap whose 16 entries are all below {options.bands}, or ask for more bands.

  - operations: [newqdisc]
    when: kind == netem
    errno: EINVAL
    says: cannot mix duplicating netems
    certainty: said
    code: conflicting-values
    text: This kernel does not let a netem that duplicates packets share a tree with another netem, and on {ifindex} it would.
    fix: Set duplicate to 0 in every netem of the device, or keep only one netem.
  - operations: [newqdisc]
    when: kind == netem and (options.latency64 < 0 or options.jitter64 < 0)
    errno: EINVAL
    says: negative
    certainty: shown
    code: out-of-range
    text: netem's delay and jitter cannot be negative, and [{?options.latency64}TCA_NETEM_LATENCY64 is {options.latency64}][{?options.latency64}{?options.jitter64} and ][TCA_NETEM_JITTER64 is {options.jitter64}].
    fix: Send both as nanoseconds, 0 or more.
