name: nl80211-refusals-frames
doc: Why nl80211 refuses a key, a management frame or a stay on another channel.

definitions:
  - name: key-sizes
    type: enum
    x-c-name: null
    entries:
      - { name: wep40, x-note: 5 bytes }
      - { name: wep104, x-note: 13 bytes }
      - { name: tkip, x-note: 32 bytes }
      - { name: ccmp, x-note: 16 bytes }
      - { name: ccmp-256, x-note: 32 bytes }
      - { name: gcmp, x-note: 16 bytes }
      - { name: gcmp-256, x-note: 32 bytes }
      - { name: aes-cmac, x-note: 16 bytes }
      - { name: bip-cmac-256, x-note: 32 bytes }
      - { name: bip-gmac-128, x-note: 16 bytes }
      - { name: bip-gmac-256, x-note: 32 bytes }

x-refusals:
  # Keys come as attributes of the message or, if there is one, in the nest NL80211_ATTR_KEY.
  - operations: new-key
    when: not key.data and (key or not key-data)
    errno: EINVAL
    says: no key
    certainty: sure
    code: missing-attribute
    text: The new key has no [{?key}NL80211_KEY_DATA|NL80211_ATTR_KEY_DATA].
    fix: Add the key's bytes. To choose a default key, send NL80211_CMD_SET_KEY.
  - operations: new-key
    when: not key.cipher and (key or not key-cipher)
    errno: EINVAL
    says: &invalid-key key setting validation failed
    certainty: sure
    code: missing-attribute
    text: The new key has no [{?key}NL80211_KEY_CIPHER|NL80211_ATTR_KEY_CIPHER].
    fix: Add the cipher suite, such as 0x000fac04 for CCMP.
  - operations: [new-key, set-key, del-key]
    when: not key.idx and (key or not key-idx)
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: The key has no [{?key}NL80211_KEY_IDX|NL80211_ATTR_KEY_IDX].
    fix: Add its index, which is 0 for a pairwise key.
  - operations: new-key
    in: key
    when: >-
      cipher == wep40 and size(data) != 5
      or cipher == wep104 and size(data) != 13
      or cipher == ccmp, gcmp, aes-cmac, bip-gmac-128 and size(data) != 16
      or cipher == tkip, ccmp-256, gcmp-256, bip-cmac-256, bip-gmac-256 and size(data) != 32
    errno: EINVAL
    says: *invalid-key
    certainty: sure
    code: bad-length
    field: data
    text: A key for {cipher} has {note(cipher, key-sizes)}, and this one has {size(data)}.
    fix: &raw-key Send the key itself as bytes, and not a passphrase or hex digits.
  - operations: new-key
    when: >-
      not key and (key-cipher == wep40 and size(key-data) != 5
      or key-cipher == wep104 and size(key-data) != 13
      or key-cipher == ccmp, gcmp, aes-cmac, bip-gmac-128 and size(key-data) != 16
      or key-cipher == tkip, ccmp-256, gcmp-256, bip-cmac-256, bip-gmac-256 and size(key-data) != 32)
    errno: EINVAL
    says: *invalid-key
    certainty: sure
    code: bad-length
    field: key-data
    text: A key for {key-cipher} has {note(key-cipher, key-sizes)}, and this one has {size(key-data)}.
    fix: *raw-key
  - operations: new-key
    when: >-
      key.cipher == aes-cmac, bip-cmac-256, bip-gmac-128, bip-gmac-256 and key.idx < 4
      or not key and key-cipher == aes-cmac, bip-cmac-256, bip-gmac-128, bip-gmac-256 and key-idx < 4
    errno: EINVAL
    says: *invalid-key
    certainty: shown
    code: out-of-range
    text: A key for [{key.cipher}|{key-cipher}] protects management frames, so its index is 4 to 7, and this one has [{key.idx}|{key-idx}].
    fix: Use 4 or 5 for an IGTK, and 6 or 7 for a BIGTK.
  - operations: new-key
    errno: EINVAL
    says: *invalid-key
    code: one-of
    text: The radio lacks the cipher [{key.cipher}|{key-cipher}], or the key's index or sequence counter does not fit it. A pairwise key needs NL80211_ATTR_MAC and mostly the index 0, and a counter has 6 bytes.
    fix: Compare the cipher with those that `iw phy` lists, and check the index.
  - operations: del-key
    errno: ENOLINK
    certainty: shown
    code: wrong-state
    text: "[The interface {ifindex}|The interface] is not connected, so it has no key[ {key.idx}| {key-idx}] to delete. wpa_supplicant and hostapd clear every key in any case, and expect this."
    fix: Nothing needs mending, since a connection's keys end with it.
  - operations: [new-key, set-key]
    errno: ENOLINK
    says: key not allowed
    certainty: shown
    code: wrong-state
    text: A station takes keys only while it is connected, and [{ifindex}|this one] is not.
    fix: Install the key after the NL80211_CMD_CONNECT event.
  - operations: del-key
    errno: ENOENT
    certainty: shown
    code: not-found
    text: "[The interface {ifindex}|The interface] has no key[ {key.idx}| {key-idx}][ for {mac}] to delete. wpa_supplicant and hostapd clear keys in any case, and expect this."
    fix: Take this as success if the aim is only to have it gone.
  - operations: new-key
    when: mac
    errno: ENOENT
    says: key addition failed
    certainty: likely
    code: not-found
    field: mac
    text: "[The interface {ifindex}|The interface] has no associated station {mac} to give the key to."
    fix: Install the key once that station is associated.

  # Management frames
  - operations: register-frame
    when: not frame-match
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A registration needs NL80211_ATTR_FRAME_MATCH, and this has none.
    fix: Add it. An empty one matches every frame of the type.
  - operations: register-frame
    when: frame-type & 0xff0f
    errno: EINVAL
    says: frame type
    certainty: sure
    code: bad-value
    field: frame-type
    text: NL80211_ATTR_FRAME_TYPE is {frame-type}, which is no management frame. It is a frame control word with only the subtype set, in bits 4 to 7.
    fix: Send the subtype shifted left by 4, such as 0x00d0 for action frames. Data frames need a monitor.
  - operations: register-frame
    errno: EINVAL
    says: specific type not supported
    code: not-supported
    field: frame-type
    text: An interface of this type does not pass on [{frame-type}|action] frames.
    fix: Choose among the RX frame types that `iw phy` lists for it, or use a monitor.
  - operations: register-frame
    errno: EALREADY
    says: Match already configured
    certainty: shown
    code: exists
    field: frame-match
    text: A socket has registered for these [{frame-type}|action] frames on [{ifindex}|this interface] already. Two matches clash where one begins with the other.
    fix: Stop the program that has them, such as wpa_supplicant or hostapd, or register a match that differs.
  - operations: frame
    when: not frame
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_FRAME, so there is nothing to send.
    fix: Add the whole frame, from its 802.11 header on.
  - operations: frame
    when: size(frame) < 25
    errno: EINVAL
    certainty: sure
    code: bad-length
    field: frame
    text: The frame has {size(frame)} bytes, and needs its 802.11 header of 24 and a body.
    fix: Send the whole frame, from its frame control word on.
  - operations: frame
    when: byte(frame, 0) & 0x0c
    errno: EINVAL
    certainty: sure
    code: bad-value
    field: frame
    text: NL80211_CMD_FRAME sends only management frames, and the frame control word of this one gives another type.
    fix: Send other frames through a packet socket on a monitor, and EAPOL with NL80211_CMD_CONTROL_PORT_FRAME.
  - operations: frame
    when: offchannel-tx-ok and not wiphy-freq
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    field: offchannel-tx-ok
    text: NL80211_ATTR_OFFCHANNEL_TX_OK needs a channel, and the request has no NL80211_ATTR_WIPHY_FREQ.
    fix: Add the frequency, or leave the flag out.
  - operations: frame
    errno: ENOTCONN
    certainty: shown
    code: wrong-state
    field: frame
    text: A station sends action frames other than public ones only to the AP that it is connected to, and [{ifindex}|this one] is not connected to this frame's.
    fix: Connect first, and give the AP's address as both the destination and the BSSID.
  - operations: frame
    errno: EBUSY
    code: busy
    text: The radio is not on [{wiphy-freq}|a channel], and this request does not let it go there.
    fix: Add NL80211_ATTR_WIPHY_FREQ with NL80211_ATTR_OFFCHANNEL_TX_OK, or send NL80211_CMD_REMAIN_ON_CHANNEL first.
  - operations: remain-on-channel
    when: not duration
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request has no NL80211_ATTR_DURATION.
    fix: Add how long to stay on the channel, in milliseconds.
  - operations: [remain-on-channel, frame]
    when: duration < 10
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: duration
    text: NL80211_ATTR_DURATION is {duration}, and must be at least 10 ms.
    fix: Send 10 or more, in milliseconds.
  - operations: remain-on-channel
    errno: EINVAL
    code: one-of
    text: Either {duration} is longer than the radio can stay on a channel, or it may not use {wiphy-freq}.
    fix: Keep within its NL80211_ATTR_MAX_REMAIN_ON_CHANNEL_DURATION, and to the channels that `iw phy` lists as enabled.
  - operations: [cancel-remain-on-channel, frame-wait-cancel]
    errno: ENOENT
    certainty: shown
    code: not-found
    field: cookie
    text: No stay on a channel has the cookie {cookie}. It may have ended by itself.
    fix: Use the cookie from the reply to the request that began it, and take this as success if its time is over.
