name: uevent
protocol: netlink-raw
protonum: 15
doc: Device events. They have no netlink header, and come from the kernel or, with more properties, from udev.

definitions:
  - name: kernel-event
    type: struct
    x-c-name: null
    members:
      - { name: properties, type: binary, x-flexible: true, x-format: string-list, x-c-name: null, doc: "ACTION@DEVPATH, and then KEY=value pairs." }
  - name: udev-event
    type: struct
    x-c-name: null
    doc: udev's monitor_netlink_header and the properties. The hashes let a socket filter pick events.
    members:
      - { name: prefix, type: string, len: 8 }
      - { name: magic, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: header-size, type: u32, x-unit: bytes }
      - { name: properties-off, type: u32, x-unit: bytes }
      - { name: properties-len, type: u32, x-unit: bytes }
      - { name: filter-subsystem-hash, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: filter-devtype-hash, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: filter-tag-bloom-hi, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: filter-tag-bloom-lo, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: properties, type: binary, x-flexible: true, x-format: string-list, x-c-name: null }

operations:
  x-summary: "[{properties.ACTION} {properties.DEVPATH}|{properties.string}] [({properties.SUBSYSTEM})]"
  list:
    - { name: kernel-event, value: 0, x-c-name: null, fixed-header: kernel-event, event: {} }
    - { name: udev-event, value: 0, x-c-name: null, fixed-header: udev-event, x-match: { prefix: [libudev] }, event: {}, doc: udev has run its rules on a device. }

mcast-groups:
  list:
    - { name: kernel, value: 1, x-c-name: null }
    - { name: udev, value: 2, x-c-name: null }
