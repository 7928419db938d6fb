import { expect, test } from "vitest";
import { attr, genl, message, nest, pcap, str, u16, u32 } from "../../../testing/build.ts";
import { decodeAll, open } from "../../../testing/open.ts";

const control = (command, id, name, header = {}, ...more) =>
  message({ type: 16, ...header }, genl(command, 2), attr(1, u16(id)), attr(2, str(name)), ...more);
const lookup = (id, name, ...more) => control(1, id, name, { seq: 1, port: 9 }, ...more);
const use = (id) => message({ type: id, flags: 1 }, genl(200));
const families = async (frames, options?) =>
  (await decodeAll(pcap(16, ...frames), options))
    .map(({ family }) => family)
    .filter((name) => name !== "nlctrl");

test("an id holds from its lookup until its family goes", async () => {
  const frames = [
    lookup(30, "one"),
    use(30),
    control(2, 30, "one"),
    use(30),
    control(1, 31, "one"),
    control(1, 30, "two"),
    use(30),
    use(31),
  ];
  expect(await families(frames)).toEqual(["one", null, "two", "one"]);
});

test("a family that comes back under another id has left the old one", async () => {
  expect(await families([lookup(30, "one"), lookup(31, "one"), use(30), use(31)])).toEqual([
    null,
    "one",
  ]);
});

test("a later lookup names earlier messages, as a guess", async () => {
  const { capture } = await open(pcap(16, use(30), lookup(30, "one"), use(30)));
  const bindings = capture.genericFamilies.bindings.filter(({ id }) => id === 30);
  expect(bindings).toMatchObject([
    { name: "one", origin: "later" },
    { name: "one", origin: "lookup" },
  ]);
});

test("learns multicast groups", async () => {
  const { capture } = await open(
    pcap(16, lookup(30, "one", nest(7, nest(1, attr(1, str("events")), attr(2, u32(12)))))),
  );
  expect(capture.genericFamilies.at(0, 30, 0).multicastGroups).toEqual([
    { name: "events", id: 12 },
  ]);
});

test("the user's choice holds over a lookup", async () => {
  const frames = [lookup(30, "one"), use(30), lookup(31, "two"), use(31)];
  expect(await families(frames, { families: { 30: "ethtool", 31: null } })).toEqual([
    "ethtool",
    null,
  ]);
});

test("a family leaves each of its old ids in turn", async () => {
  const frames = [30, 31, 32].map((id) => lookup(id, "one"));
  expect(await families([...frames, use(30), use(31), use(32)])).toEqual([null, null, "one"]);
});
