name: xfrm-algorithm-refusals
doc: Why the kernel refuses an SA's algorithms. The names are those of net/xfrm/xfrm_algo.c, each with the options that it needs.

definitions:
  - name: aead-names
    type: enum
    x-c-name: null
    entries:
      - { name: "rfc4106(gcm(aes))", x-note: CONFIG_CRYPTO_GCM }
      - { name: "rfc4309(ccm(aes))", x-note: CONFIG_CRYPTO_CCM }
      - { name: "rfc4543(gcm(aes))", x-note: CONFIG_CRYPTO_GCM }
      - { name: "rfc7539esp(chacha20,poly1305)", x-note: CONFIG_CRYPTO_CHACHA20POLY1305 }
  - name: authentication-names
    type: enum
    x-c-name: null
    entries:
      - { name: "hmac(sha256)", x-note: CONFIG_CRYPTO_SHA256 }
      - { name: "hmac(sha1)", x-note: CONFIG_CRYPTO_SHA1 }
      - { name: "hmac(sha384)", x-note: CONFIG_CRYPTO_SHA512 }
      - { name: "hmac(sha512)", x-note: CONFIG_CRYPTO_SHA512 }
      - { name: "hmac(md5)", x-note: CONFIG_CRYPTO_MD5 }
      - { name: "hmac(rmd160)", x-note: CONFIG_CRYPTO_RMD160 }
      - { name: "hmac(sm3)", x-note: CONFIG_CRYPTO_SM3_GENERIC }
      - { name: "xcbc(aes)", x-note: CONFIG_CRYPTO_XCBC }
      - { name: "cmac(aes)", x-note: CONFIG_CRYPTO_CMAC }
      - { name: digest_null, x-note: CONFIG_CRYPTO_NULL }
      - { name: sha256, x-note: CONFIG_CRYPTO_SHA256 }
      - { name: sha1, x-note: CONFIG_CRYPTO_SHA1 }
      - { name: md5, x-note: CONFIG_CRYPTO_MD5 }
      - { name: rmd160, x-note: CONFIG_CRYPTO_RMD160 }
      - { name: sm3, x-note: CONFIG_CRYPTO_SM3_GENERIC }
  - name: cipher-names
    type: enum
    x-c-name: null
    entries:
      - { name: "cbc(aes)", x-note: CONFIG_CRYPTO_CBC }
      - { name: "rfc3686(ctr(aes))", x-note: CONFIG_CRYPTO_CTR }
      - { name: "ecb(cipher_null)", x-note: CONFIG_CRYPTO_NULL }
      - { name: "cbc(des)", x-note: CONFIG_CRYPTO_DES }
      - { name: "cbc(des3_ede)", x-note: CONFIG_CRYPTO_DES }
      - { name: "cbc(cast5)", x-note: CONFIG_CRYPTO_CAST5 }
      - { name: "cbc(blowfish)", x-note: CONFIG_CRYPTO_BLOWFISH }
      - { name: "cbc(serpent)", x-note: CONFIG_CRYPTO_SERPENT }
      - { name: "cbc(camellia)", x-note: CONFIG_CRYPTO_CAMELLIA }
      - { name: "cbc(twofish)", x-note: CONFIG_CRYPTO_TWOFISH }
      - { name: "cbc(sm4)", x-note: CONFIG_CRYPTO_SM4_GENERIC }
      - { name: aes, x-note: CONFIG_CRYPTO_CBC }
      - { name: cipher_null, x-note: CONFIG_CRYPTO_NULL }
      - { name: des, x-note: CONFIG_CRYPTO_DES }
      - { name: des3_ede, x-note: CONFIG_CRYPTO_DES }
      - { name: cast5, x-note: CONFIG_CRYPTO_CAST5 }
      - { name: blowfish, x-note: CONFIG_CRYPTO_BLOWFISH }
      - { name: serpent, x-note: CONFIG_CRYPTO_SERPENT }
      - { name: camellia, x-note: CONFIG_CRYPTO_CAMELLIA }
      - { name: twofish, x-note: CONFIG_CRYPTO_TWOFISH }
      - { name: sm4, x-note: CONFIG_CRYPTO_SM4_GENERIC }
  - name: names-from-elsewhere
    type: enum
    x-c-name: null
    doc: What the crypto API or IKE calls an algorithm, with what xfrm calls it.
    entries:
      - { name: "gcm(aes)", x-note: &gcm "rfc4106(gcm(aes)) in XFRMA_ALG_AEAD" }
      - { name: aes-gcm, x-note: *gcm }
      - { name: gcm, x-note: *gcm }
      - { name: "ccm(aes)", x-note: "rfc4309(ccm(aes)) in XFRMA_ALG_AEAD" }
      - { name: "rfc7539(chacha20,poly1305)", x-note: &chacha "rfc7539esp(chacha20,poly1305) in XFRMA_ALG_AEAD" }
      - { name: chacha20poly1305, x-note: *chacha }
      - { name: "ctr(aes)", x-note: "rfc3686(ctr(aes)) in XFRMA_ALG_CRYPT" }
      - { name: aes-cbc, x-note: &cbc "cbc(aes) in XFRMA_ALG_CRYPT" }
      - { name: aes128, x-note: *cbc }
      - { name: aes256, x-note: *cbc }
      - { name: 3des, x-note: "cbc(des3_ede) in XFRMA_ALG_CRYPT" }
      - { name: "null", x-note: "ecb(cipher_null) in XFRMA_ALG_CRYPT, or digest_null in XFRMA_ALG_AUTH" }
      - { name: sha384, x-note: "hmac(sha384) in XFRMA_ALG_AUTH_TRUNC" }
      - { name: sha512, x-note: "hmac(sha512) in XFRMA_ALG_AUTH_TRUNC" }

x-refusals:
  # xfrm_state_construct
  - operations: &add [newsa, updsa]
    in: [alg-aead, alg-auth-trunc, alg-auth, alg-crypt]
    when: alg-name in names-from-elsewhere
    errno: ENOSYS
    says: &not-found algorithm not found
    certainty: shown
    hint: true
    code: unknown-kind
    field: alg-name
    text: 'xfrm has a list of algorithms of its own, and "{alg-name}" is not on it.'
    fix: "Send {note(alg-name, names-from-elsewhere)}."
  - operations: *add
    in: [alg-auth-trunc, alg-auth, alg-crypt]
    when: alg-name in aead-names
    errno: ENOSYS
    says: *not-found
    certainty: sure
    code: unknown-kind
    field: alg-name
    text: "{alg-name} both encrypts and authenticates, so the kernel looks for it only in XFRMA_ALG_AEAD."
    fix: Send it as XFRMA_ALG_AEAD, with an alg_icv_len of 128.
  - operations: *add
    in: alg-aead
    when: not alg-name in aead-names
    errno: ENOSYS
    says: AEAD algorithm not found
    certainty: shown
    hint: true
    code: unknown-kind
    field: alg-name
    text: 'xfrm knows no AEAD algorithm "{alg-name}".'
    fix: "Send [{nearest(alg-name, aead-names)}|a name such as rfc4106(gcm(aes))]."
  - operations: *add
    in: alg-aead
    when: alg-icv-len != 64, 96, 128 or (alg-name == "rfc4543(gcm(aes))", "rfc7539esp(chacha20,poly1305)" and alg-icv-len != 128)
    errno: ENOSYS
    says: AEAD algorithm not found
    certainty: sure
    code: bad-value
    field: alg-icv-len
    text: "alg_icv_len is {value(alg-icv-len)}. It counts bits, and the kernel has no {alg-name} with an ICV of that size."
    fix: Set alg_icv_len to 128.
  - operations: *add
    in: [alg-auth-trunc, alg-auth]
    when: not alg-name in authentication-names
    errno: ENOSYS
    says: [AUTH algorithm not found, AUTH_TRUNC algorithm not found]
    certainty: shown
    hint: true
    code: unknown-kind
    field: alg-name
    text: 'xfrm knows no authentication algorithm "{alg-name}".'
    fix: "Send [{nearest(alg-name, authentication-names)}|a name such as hmac(sha256)]."
  - operations: *add
    in: alg-auth-trunc
    when: >-
      alg-trunc-len > 512 or (alg-trunc-len > 384 and alg-name == "hmac(sha384)") or (alg-trunc-len > 256 and alg-name == "hmac(sha256)", "sha256")
      or (alg-trunc-len > 160 and alg-name == "hmac(sha1)", "sha1") or (alg-trunc-len > 128 and alg-name == "hmac(md5)", "md5", "xcbc(aes)", "cmac(aes)")
    errno: EINVAL
    says: truncated ICV
    certainty: sure
    code: out-of-range
    field: alg-trunc-len
    text: "alg_trunc_len is {value(alg-trunc-len)} bits, which is more than {alg-name} gives."
    fix: "Send the length that the peer uses: 96 for SHA-1, MD5 and the AES MACs, and half of the digest for SHA-2."
  - operations: *add
    in: alg-crypt
    when: not alg-name in cipher-names
    errno: ENOSYS
    says: CRYPT algorithm not found
    certainty: shown
    hint: true
    code: unknown-kind
    field: alg-name
    text: 'xfrm knows no cipher "{alg-name}".'
    fix: "Send [{nearest(alg-name, cipher-names)}|a name such as cbc(aes)]."
  - operations: *add
    when: alg-aead
    errno: ENOSYS
    says: AEAD algorithm not found
    code: needs-kernel-option
    field: alg-aead.alg-name
    text: "xfrm knows {alg-aead.alg-name}, but this kernel's crypto API does not provide it[, which takes {note(alg-aead.alg-name, aead-names)}]."
    fix: &load Load the algorithm's module on the host, or choose one that /proc/crypto lists.
  - operations: *add
    in: [alg-auth-trunc, alg-auth]
    errno: ENOSYS
    says: [AUTH algorithm not found, AUTH_TRUNC algorithm not found]
    certainty: said
    code: needs-kernel-option
    field: alg-name
    text: "xfrm knows {alg-name}, but this kernel's crypto API does not provide it[, which takes {note(alg-name, authentication-names)}]."
    fix: *load
  - operations: *add
    in: alg-crypt
    errno: ENOSYS
    says: CRYPT algorithm not found
    certainty: said
    code: needs-kernel-option
    field: alg-name
    text: "xfrm knows {alg-name}, but this kernel's crypto API does not provide it[, which takes {note(alg-name, cipher-names)}]."
    fix: *load
  - operations: *add
    when: alg-comp
    errno: ENOSYS
    says: COMP algorithm not found
    code: needs-kernel-option
    field: alg-comp.alg-name
    text: 'The kernel has no compression "{alg-comp.alg-name}". It provides only deflate, with CONFIG_CRYPTO_DEFLATE.'
    fix: Send deflate, and load its module on the host.
  - operations: *add
    errno: ENOSYS
    code: needs-kernel-option
    text: >-
      This kernel's crypto API lacks an algorithm of the SA:[ {alg-auth-trunc.alg-name} takes {note(alg-auth-trunc.alg-name, authentication-names)}|
      {alg-auth.alg-name} takes {note(alg-auth.alg-name, authentication-names)}][{?alg-crypt}{?alg-auth-trunc}, and|{?alg-crypt}{?alg-auth}, and][
      {alg-crypt.alg-name} takes {note(alg-crypt.alg-name, cipher-names)}].
    fix: *load

  # esp_init_state
  - operations: *add
    in: alg-aead
    when: alg-name == "rfc4106(gcm(aes))", "rfc4543(gcm(aes))" and alg-key-len != 160, 224, 288
    errno: EINVAL
    says: &no-crypto unable to initialize cryptographic
    certainty: sure
    code: bad-length
    field: alg-key-len
    text: "{alg-name} takes an AES key and then 4 bytes of salt, so 160, 224 or 288 bits, but alg_key_len is {value(alg-key-len)}."
    fix: Send the key with its salt after it, and their length in bits.
  - operations: *add
    in: alg-aead
    when: alg-name == "rfc4309(ccm(aes))" and alg-key-len != 152, 216, 280
    errno: EINVAL
    says: *no-crypto
    certainty: sure
    code: bad-length
    field: alg-key-len
    text: "{alg-name} takes an AES key and then 3 bytes of salt, so 152, 216 or 280 bits, but alg_key_len is {value(alg-key-len)}."
    fix: Send the key with its salt after it, and their length in bits.
  - operations: *add
    in: alg-aead
    when: alg-name == "rfc7539esp(chacha20,poly1305)" and alg-key-len != 288
    errno: EINVAL
    says: *no-crypto
    certainty: sure
    code: bad-length
    field: alg-key-len
    text: "{alg-name} takes a key of 32 bytes and then 4 of salt, so 288 bits, but alg_key_len is {value(alg-key-len)}."
    fix: Send the key with its salt after it, and their length in bits.
  - operations: *add
    in: alg-crypt
    when: alg-name == "cbc(aes)", "aes", "cbc(camellia)", "camellia" and alg-key-len != 128, 192, 256
    errno: EINVAL
    certainty: sure
    code: bad-length
    field: alg-key-len
    text: "{alg-name} takes a key of 128, 192 or 256 bits, but alg_key_len is {value(alg-key-len)}."
    fix: &key-fix Send a key of such a size, and its length in bits.
  - operations: *add
    in: alg-crypt
    when: alg-name == "rfc3686(ctr(aes))" and alg-key-len != 160, 224, 288
    errno: EINVAL
    certainty: sure
    code: bad-length
    field: alg-key-len
    text: "{alg-name} takes an AES key and then a nonce of 4 bytes, so 160, 224 or 288 bits, but alg_key_len is {value(alg-key-len)}."
    fix: *key-fix
  - operations: *add
    in: alg-crypt
    when: (alg-name == "cbc(des3_ede)", "des3_ede" and alg-key-len != 192) or (alg-name == "cbc(des)", "des" and alg-key-len != 64)
    errno: EINVAL
    certainty: sure
    code: bad-length
    field: alg-key-len
    text: "With its parity bits a DES key has 64 bits and a 3DES key 192, but alg_key_len for {alg-name} is {value(alg-key-len)}."
    fix: *key-fix
  - operations: *add
    in: alg-crypt
    when: alg-name == "ecb(cipher_null)", "cipher_null" and alg-key-len != 0
    errno: EINVAL
    code: bad-length
    field: alg-key-len
    text: "{alg-name} takes no key, but alg_key_len is {value(alg-key-len)}."
    fix: Set alg_key_len to 0, and send no key.
  - operations: *add
    in: [alg-auth-trunc, alg-auth]
    when: (alg-name == "xcbc(aes)" and alg-key-len != 128) or (alg-name == "cmac(aes)" and alg-key-len != 128, 192, 256)
    errno: EINVAL
    says: *no-crypto
    code: bad-length
    field: alg-key-len
    text: "In IPsec {alg-name} takes a key of 128 bits, but alg_key_len is {value(alg-key-len)}."
    fix: *key-fix
  - operations: *add
    when: id.proto == esp
    errno: ENOENT
    says: *no-crypto
    code: needs-kernel-option
    text: "The kernel has the SA's algorithms, but not what joins them for ESP: [{?alg-aead}CONFIG_CRYPTO_SEQIV|CONFIG_CRYPTO_AUTHENC and CONFIG_CRYPTO_ECHAINIV, or CONFIG_CRYPTO_SEQIV for a counter mode]."
    fix: "Load the [{?alg-aead}module seqiv|modules authenc, echainiv and seqiv] on the host."
