name: tc-clocks
doc: The clocks that schedules run on.
x-headers: [linux/time.h]

definitions:
  - name: clock-id
    type: enum
    name-prefix: clock-
    entries: [{ name: realtime, value: 0 }, monotonic, { name: monotonic-raw, value: 4 }, { name: boottime, value: 7 }, { name: tai, value: 11 }]
