import { describe, expect, test } from "vitest";
import { findDeclaring, lacksSelector, resolverOf } from "./selector.ts";

const inet = { name: "inet", value: 2 };
const family = { name: "family", enumeration: { byValue: new Map([[2, inet]]) } };

const variantsOf = (selector, ...names) => ({
  selector: [selector],
  cases: new Map(names.map((name) => [name, { name }])),
  required: true,
});

/** `selectors` are values by offset, in the order of the bytes. */
const dependant = (selectors, more = {}) => ({
  offset: 20,
  repeats: false,
  selectorBefore(limit) {
    const found = selectors.findLast(([offset]) => offset < limit);
    return found && { spec: more.spec ?? family, value: found[1] };
  },
  ...more,
});

const chosen = (variants, ...given) => resolverOf(variants)(dependant(...given))?.name;

describe("the case", () => {
  // One resolver serves all of these, so none may get the answer of the one before.
  const variants = variantsOf("family", "inet", "2", "10", "vlan", "$absent");

  test.each([
    ["an enum's name before its number", [[0, 2]], {}, "inet"],
    [
      "the number, where the enum is used as flags",
      [[0, 2]],
      { spec: { ...family, asFlags: true } },
      "2",
    ],
    ["a number with no name", [[0, 10]], {}, "10"],
    ["a text", [[0, "vlan"]], {}, "vlan"],
    ["none for a value with no case", [[0, 7]], {}, undefined],
    ["none for a selector with no value", [[0, undefined]], {}, undefined],
    ["$absent for no selector", [], {}, "$absent"],
    [
      "that of the last selector, also after the field",
      [
        [0, 2],
        [40, 10],
      ],
      {},
      "10",
    ],
    [
      "that of the selector before a field that repeats",
      [
        [0, 7],
        [8, 2],
        [40, 10],
      ],
      { repeats: true },
      "inet",
    ],
    [
      "that of the last, where none is before a field that repeats",
      [
        [32, 2],
        [40, 10],
      ],
      { repeats: true },
      "10",
    ],
  ])("is %s", (_, selectors, more, name) => {
    expect(chosen(variants, selectors, more)).toBe(name);
  });

  test.each([
    ["$length", { size: 4 }, "4"],
    ["$direction", { toKernel: true }, "to-kernel"],
    ["$direction", { toKernel: false }, "from-kernel"],
    ["$operation", { operation: "get" }, "get"],
    ["$operation", {}, undefined],
  ])("follows %s", (selector, more, name) => {
    const own = variantsOf(selector, "4", "to-kernel", "from-kernel", "get", "$absent");
    expect(chosen(own, [], more)).toBe(name);
  });
});

test("only a required field that is absent is a selector that lacks", () => {
  const variants = variantsOf("family");
  expect(lacksSelector(variants, dependant([]))).toBe(true);
  expect(lacksSelector(variants, dependant([[0, 7]]))).toBe(false);
  expect(lacksSelector({ ...variants, required: false }, dependant([]))).toBe(false);
  expect(lacksSelector(variantsOf("$length"), dependant([]))).toBe(false);
});

test("the nearest record that declares a name decides", () => {
  const kind = { name: "kind" };
  const member = { spec: family };
  const message = {
    record: {
      struct: { members: [member] },
      attributes: {
        byType: [kind, family],
        types: new Map([
          ["kind", 0],
          ["family", 1],
        ]),
      },
    },
  };
  const array = { outer: message };
  const element = {
    record: { attributes: { byType: [undefined, undefined, kind], types: new Map([["kind", 2]]) } },
    outer: array,
  };
  const find = (name) =>
    findDeclaring(
      { recordOf: ({ record }) => record, outerOf: ({ outer }) => outer },
      element,
      name,
    );
  expect(find("kind")).toEqual({ scope: element, declarations: { attribute: kind, type: 2 } });
  expect(find("family")).toEqual({
    scope: message,
    declarations: { member, attribute: family, type: 1 },
  });
  expect(find("other")).toBeUndefined();
});
