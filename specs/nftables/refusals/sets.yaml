name: nftables-refusals-sets
doc: Why the kernel refuses sets, their elements, objects and flowtables.

x-refusals:
  - operations: [newset]
    when: not table or not name or not key-len or not id
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A new set needs a table, a name, a key length and an id, and this request lacks [{!table}NFTA_SET_TABLE|{!name}NFTA_SET_NAME|{!key-len}NFTA_SET_KEY_LEN|NFTA_SET_ID].
    fix: Add [{!table}NFTA_SET_TABLE|{!name}NFTA_SET_NAME|{!key-len}NFTA_SET_KEY_LEN|NFTA_SET_ID, with any number that no other set of the batch has].
  - operations: [newset]
    when: key-len > 0xffffff and masked(key-len, 0xffffff) == 0
    errno: EINVAL
    certainty: sure
    code: byte-swapped
    field: key-len
    text: NFTA_SET_KEY_LEN is {value(key-len)}, which is {byte(key-len, 0)} in host order. The integers of nftables are in network order.
    fix: Send each integer through htonl().
  - &timeout
    operations: [newset]
    when: timeout >= 18446744073709
    errno: ERANGE
    certainty: shown
    code: byte-swapped
    field: timeout
    text: The timeout is {value(timeout)} ms, more than the kernel can count, as a small number in host order would be. The integers of nftables are in network order.
    fix: Send the milliseconds through htobe64().
  - { <<: *timeout, operations: [newsetelem], in: elements }
  - operations: [newset]
    when: key-len == 0 or (key-len > 64 and masked(key-len, 0xffffff) != 0)
    errno: EINVAL
    certainty: sure
    code: out-of-range
    field: key-len
    text: A set's key has 1 to 64 bytes, and NFTA_SET_KEY_LEN is {value(key-len)}.
    fix: Give the key's size in bytes, in network order.
  - &flags
    operations: [newset]
    when: flags & map and flags & object
    errno: EOPNOTSUPP
    certainty: sure
    code: conflicting-values
    field: flags
    text: A set maps its keys either to data or to objects, and this one has both NFT_SET_MAP and NFT_SET_OBJECT.
    fix: Keep only NFT_SET_OBJECT for a map of objects.
  - <<: *flags
    when: flags & constant and flags & timeout
    certainty: shown
    text: The elements of a constant set cannot time out, and this one has both NFT_SET_CONSTANT and NFT_SET_TIMEOUT.
    fix: Clear one of the two.
  - <<: *flags
    when: flags & interval and flags & eval
    certainty: shown
    text: Rules cannot add to a set of intervals, and this one has both NFT_SET_INTERVAL and NFT_SET_EVAL, which nft calls dynamic.
    fix: Clear one of the two.
  - <<: *flags
    when: data-type and not flags & map
    errno: EINVAL
    field: data-type
    text: NFTA_SET_DATA_TYPE is only for maps, and NFTA_SET_FLAGS lacks NFT_SET_MAP.
    fix: Set NFT_SET_MAP in NFTA_SET_FLAGS, or leave NFTA_SET_DATA_TYPE out.
  - <<: *flags
    when: obj-type and not flags & object
    errno: EINVAL
    field: obj-type
    text: NFTA_SET_OBJ_TYPE is only for maps of objects, and NFTA_SET_FLAGS lacks NFT_SET_OBJECT.
    fix: Set NFT_SET_OBJECT in NFTA_SET_FLAGS, or leave NFTA_SET_OBJ_TYPE out.
  - <<: *flags
    when: (timeout or gc-interval) and not flags & timeout
    errno: EINVAL
    field: timeout
    text: "[{?timeout}NFTA_SET_TIMEOUT|NFTA_SET_GC_INTERVAL] is only for sets whose elements time out, and NFTA_SET_FLAGS lacks NFT_SET_TIMEOUT."
    fix: Set NFT_SET_TIMEOUT in NFTA_SET_FLAGS.
  - <<: *flags
    when: count(desc.concat.elem) > 1 and not flags & concat
    errno: EINVAL
    certainty: shown
    text: NFTA_SET_DESC_CONCAT lists the fields of a concatenation, and NFTA_SET_FLAGS lacks NFT_SET_CONCAT.
    fix: Set NFT_SET_CONCAT in NFTA_SET_FLAGS.
  - <<: *flags
    when: flags & concat and count(desc.concat.elem) < 2
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: NFT_SET_CONCAT needs the lengths of two or more fields in NFTA_SET_DESC_CONCAT.
    fix: List each field's length there, or clear NFT_SET_CONCAT.
  - <<: *flags
    when: (flags & map and not data-type) or (flags & object and not obj-type)
    errno: EINVAL
    code: missing-attribute
    text: A map must say what its keys lead to, and this one lacks [{?flags&map}NFTA_SET_DATA_TYPE|NFTA_SET_OBJ_TYPE].
    fix: Add [{?flags&map}NFTA_SET_DATA_TYPE, with NFTA_SET_DATA_LEN unless it is NFT_DATA_VERDICT|NFTA_SET_OBJ_TYPE].
  - <<: *flags
    when: data-type != verdict and (not data-len or data-len == 0 or data-len > 64)
    errno: EINVAL
    code: missing-attribute
    field: data-type
    text: A map to values needs NFTA_SET_DATA_LEN, of 1 to 64 bytes, and this one has [{value(data-len)}|none].
    fix: Give the size of the values in bytes, in network order.
  - operations: [newset]
    when: not $flags & create
    errno: ENOENT
    code: missing-create-flag
    field: $flags
    text: Unlike a table or a chain, a set is only made with NLM_F_CREATE, and this request lacks it.
    fix: Set NLM_F_CREATE.
  - operations: [newset]
    when: not $flags & excl
    errno: EEXIST
    certainty: shown
    code: cannot-change
    field: name
    text: The set {name} exists with other types, flags or expressions, and these cannot change.
    fix: Delete the set earlier in the same batch, or give the new one another name.
  - operations: [delset, destroyset, getset]
    when: nfgen-family == unspec and not $flags & dump
    errno: EAFNOSUPPORT
    certainty: sure
    code: missing-value
    field: nfgen-family
    text: A set is named within its table's family, and nfgen_family is NFPROTO_UNSPEC.
    fix: Set nfgen_family to the table's family.
  - operations: [delset, destroyset]
    when: not table or (not name and not handle)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: Nothing says which set to delete. The request lacks [{!table}NFTA_SET_TABLE|NFTA_SET_NAME].
    fix: Add [{!table}NFTA_SET_TABLE|NFTA_SET_NAME].
  - operations: [getset]
    when: not $flags & dump and (not table or not name)
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: Without NLM_F_DUMP this asks for one set, and it has no [{!table}NFTA_SET_TABLE|NFTA_SET_NAME] to say which.
    fix: Set NLM_F_DUMP to list the sets, or add [{!table}NFTA_SET_TABLE|NFTA_SET_NAME].
  - operations: [delset, destroyset]
    errno: EBUSY
    certainty: shown
    code: in-use
    text: A rule still uses the set [{name}|with the handle {handle}], or else it has elements and the request has NLM_F_NONREC.
    fix: Delete the rules that use it first, which can be in the same batch.

  - operations: [newsetelem, delsetelem, destroysetelem, getsetelem, getsetelem-reset]
    when: not table or (not set and not set-id)
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: Nothing says whose elements these are. The request lacks [{!table}NFTA_SET_ELEM_LIST_TABLE|NFTA_SET_ELEM_LIST_SET].
    fix: Add [{!table}NFTA_SET_ELEM_LIST_TABLE|NFTA_SET_ELEM_LIST_SET].
  - operations: [newsetelem]
    when: not elements
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: The request adds nothing. It lacks NFTA_SET_ELEM_LIST_ELEMENTS.
    fix: Add the elements, or do not send the request for an empty list.
  - &element
    operations: [newsetelem, delsetelem, destroysetelem]
    in: elements
    when: not key and not flags & catchall
    errno: EINVAL
    certainty: shown
    code: missing-attribute
    text: An element has no NFTA_SET_ELEM_KEY. Each is a nest of its own inside NFTA_SET_ELEM_LIST_ELEMENTS.
    fix: Nest it as NFTA_LIST_ELEM, NFTA_SET_ELEM_KEY, NFTA_DATA_VALUE.
  - <<: *element
    when: key and not key.value
    certainty: sure
    field: key
    text: NFTA_SET_ELEM_KEY is a nest, and this one holds no NFTA_DATA_VALUE.
    fix: Wrap the key's bytes in NFTA_DATA_VALUE.
  - <<: *element
    operations: [newsetelem]
    when: flags & interval-end and (data or objref or timeout or expiration or userdata or expr or expressions)
    certainty: shown
    code: conflicting-values
    field: flags
    text: The end of an interval is only a key, and this one has more. Data, a timeout or a comment go with the interval's start.
    fix: Send only NFTA_SET_ELEM_KEY and NFTA_SET_ELEM_FLAGS for the end.
  - <<: *element
    operations: [newsetelem]
    when: expiration > value(timeout)
    errno: ERANGE
    certainty: shown
    code: out-of-range
    field: expiration
    text: The element is to expire in {expiration}, which is more than its timeout of {timeout}.
    fix: Give an expiration of at most {timeout}, or leave it out.
  - operations: [newsetelem]
    errno: EINVAL
    code: one-of
    text: "An element does not fit the set [{set}]: its key or data has another length than the set's, it has data and the set is no map or the reverse, or it has a timeout or ends an interval and the set lacks that flag."
    fix: Compare it with the set's NFTA_SET_KEY_LEN, NFTA_SET_DATA_LEN and NFTA_SET_FLAGS.
  - operations: [newsetelem]
    errno: [EEXIST, ENOTEMPTY]
    code: exists
    text: An element is in the set [{set}] already and the request has NLM_F_EXCL, or it maps to something else there, or its interval overlaps another.
    fix: Delete the element that is in the way earlier in the same batch.
  - operations: [newsetelem]
    errno: ENFILE
    certainty: shown
    code: exceeds-limit
    text: The set [{set}] is full. It holds at most its NFTA_SET_DESC_SIZE elements, which is 65,535 for one that rules add to unless it was given.
    fix: Delete some elements, or make the set with a larger size.
  - operations: [newsetelem, delsetelem, destroysetelem]
    errno: EBUSY
    code: cannot-change
    text: The set [{set}] is constant or anonymous, and a rule uses it, so its elements cannot change.
    fix: Send the elements before the rule that uses the set, or use a named set without NFT_SET_CONSTANT.
  - operations: [delsetelem, getsetelem, getsetelem-reset]
    when: table and set
    errno: ENOENT
    code: not-found
    text: The table {nfgen-family} {table} is not there, or it has no set {set}[{?elements}, or that lacks one of these elements].
    fix: &point Set NETLINK_EXT_ACK on the socket, and the kernel points at the attribute that it could not find.
  - operations: [newsetelem]
    when: table and set
    errno: ENOENT
    code: not-found
    text: The table {nfgen-family} {table} is not there, or it has no set {set}, or it lacks a chain or object that an element names.
    fix: *point

  - operations: [newobj]
    when: not table or not name or not type or not data
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A new object needs a table, a name, a type and data, and this request lacks [{!table}NFTA_OBJ_TABLE|{!name}NFTA_OBJ_NAME|{!type}NFTA_OBJ_TYPE|NFTA_OBJ_DATA].
    fix: Add [{!table}NFTA_OBJ_TABLE|{!name}NFTA_OBJ_NAME|{!type}NFTA_OBJ_TYPE|NFTA_OBJ_DATA, which is an empty nest for a counter].
  - operations: [delobj, destroyobj, getobj, getobj-reset]
    when: (not table or not type or (not name and not handle)) and not $flags & dump
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: An object is named by its table, its type and its name, and this request lacks [{!table}NFTA_OBJ_TABLE|{!type}NFTA_OBJ_TYPE|NFTA_OBJ_NAME].
    fix: Add [{!table}NFTA_OBJ_TABLE|{!type}NFTA_OBJ_TYPE|NFTA_OBJ_NAME].
  - operations: [newflowtable]
    when: not table or not name or not hook
    errno: EINVAL
    certainty: sure
    code: missing-attribute
    text: A flowtable needs a table, a name and a hook, and this request lacks [{!table}NFTA_FLOWTABLE_TABLE|{!name}NFTA_FLOWTABLE_NAME|NFTA_FLOWTABLE_HOOK].
    fix: Add [{!table}NFTA_FLOWTABLE_TABLE|{!name}NFTA_FLOWTABLE_NAME|NFTA_FLOWTABLE_HOOK].
  - operations: [newflowtable]
    when: hook.num != ingress
    errno: [EOPNOTSUPP, EINVAL]
    certainty: sure
    code: bad-value
    field: hook.num
    text: A flowtable can only be at ingress, and this one is at {hook.num}.
    fix: Set NFTA_FLOWTABLE_HOOK_NUM to NF_NETDEV_INGRESS (0).
  - operations: [newflowtable]
    when: flags & hw-offload
    errno: EOPNOTSUPP
    code: one-of
    field: flags
    text: Either the driver of one of the devices cannot offload flows, or the flowtable {name} exists with another priority or without offload, which cannot change.
    fix: Leave NFT_FLOWTABLE_HW_OFFLOAD out, or delete the flowtable first.
  - operations: [newflowtable]
    when: not $flags & excl
    errno: EEXIST
    code: in-use
    field: hook.devs
    text: One of the devices is named twice, or is in another flowtable of {table}.
    fix: Name each device once in a table.
  - operations: [delobj, destroyobj, delflowtable, destroyflowtable]
    errno: EBUSY
    certainty: shown
    code: in-use
    text: A rule or an element of a map still uses [{name}|what has the handle {handle}].
    fix: Delete what uses it first, which can be in the same batch.
  - operations: [newtable, newchain, newset, newobj, newflowtable]
    when: $flags & excl and name
    errno: EEXIST
    certainty: shown
    code: exists
    field: name
    text: "{name} exists already, and the request has NLM_F_EXCL."
    fix: Drop NLM_F_EXCL to keep it, or delete it earlier in the same batch.
  - operations: [newchain, newobj, newflowtable]
    when: table
    errno: ENOENT
    code: one-of
    text: Either the table {nfgen-family} {table} is not there, or a device that the request names is not, or the kernel lacks the module for this type.
    fix: *point
  - operations: [delchain, getchain, delset, getset, delobj, getobj, getobj-reset, delflowtable, getflowtable]
    when: table and (name or handle)
    errno: ENOENT
    code: not-found
    text: The table {nfgen-family} {table} is not there, or it has [no {name}|nothing of this kind with the handle {handle}].
    fix: *point
