import { expect, test } from "vitest";
import { openFixture, settled } from "../../testing/page/page.ts";
import { fieldNamed, paste, ROUTE, selectedField, textOf } from "../../testing/page/screen.ts";
import { arrange } from "./list.ts";
import {
  moveSelection,
  selectBytes,
  selectField,
  selectPosition,
  selectRow,
  selectWhenShown,
  setOpen,
  useSelection,
} from "./selection.ts";

const { getState } = useSelection;

// route.pcap starts with a dump of links: the request, then lo, gre0, gretap0...

test("of rows selected in quick succession the last is shown, and those between are skipped", async () => {
  await openFixture("route.pcap");
  const shown = new Set();
  useSelection.subscribe(({ message }) => shown.add(message.subject.row));
  for (const row of [1, 2, 3, 4, 6]) void selectRow(row);
  await settled();
  expect(textOf("IFLA_IFNAME")).toBe("d0");
  expect([...shown]).toEqual([0, 1, 6]);
  expect(getState().position).toBe(6);
});

test("the selected field and a closed group carry over to the next message", async () => {
  await openFixture("route.pcap");
  await selectRow(1);
  const header = fieldNamed("ifinfomsg");
  expect(getState().open[header]).toBe(1);
  setOpen(header, header + 1, false);
  selectField(fieldNamed("IFLA_MTU"));
  await moveSelection(1);
  await settled();
  expect(textOf("IFLA_IFNAME")).toBe("gre0");
  expect(getState().detail.symbol).toBe("IFLA_MTU");
  expect(getState().open[fieldNamed("ifinfomsg")]).toBe(0);
});

test("closing the group around the selected field selects the group, and its bytes open it again", async () => {
  await paste(ROUTE);
  const metrics = fieldNamed("RTA_METRICS");
  selectField(fieldNamed("RTAX_MTU"));
  setOpen(metrics, metrics + 1, false);
  expect(selectedField()).toBe("RTA_METRICS");
  selectBytes({ offset: 68, length: 4 });
  expect(selectedField()).toBe("RTAX_ADVMSS");
  expect(getState().open[metrics]).toBe(1);
});

test("awaited bytes are selected in the next message, and only in that one", async () => {
  await openFixture("route.pcap");
  selectWhenShown({ offset: 8, length: 4 });
  await selectRow(1);
  expect(selectedField()).toBe("nlmsg_seq");
  selectField(fieldNamed("nlmsg_pid"));
  await selectRow(2);
  expect(selectedField()).toBe("nlmsg_pid");
});

test("a filter that hides the selected message selects its first match, and moving stays in the list", async () => {
  await openFixture("route.pcap");
  await arrange({ filter: 'IFLA_IFNAME == "gre0"' });
  await settled();
  expect(getState()).toMatchObject({ row: 2, position: 0 });
  await selectPosition(-5);
  expect(getState()).toMatchObject({ row: 2, position: 0 });
});

test("another capture starts at its first message, with no field selected", async () => {
  await openFixture("route.pcap");
  await selectRow(5);
  selectField(fieldNamed("nlmsg_seq"));
  await openFixture("errors.pcap");
  expect(getState()).toMatchObject({ row: 0, position: 0, field: -1 });
  expect(textOf("nlmsg_type")).toBe("RTM_NEWLINK");
});
