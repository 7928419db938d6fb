// No key leaves in a link, however its message is damaged. SEEDS=25 tries more, and so also
// meets the one key in some thousands that happens not to look like one.
import { describe, expect, test } from "vitest";
import { attr, genl, message, pcap, str, u16 } from "../../testing/build.ts";
import {
  echoed,
  GENERIC_ID,
  Planter,
  WRONG_LENGTHS,
  WRONG_TYPES,
} from "../../testing/planted-keys.ts";
import { everyRow, unpacked } from "../../testing/share.ts";
import { forEachField } from "../decode/field.ts";
import { openWhole } from "../open.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { SpecLibrary } from "../spec/library.ts";
import { GENERIC } from "../spec/protocols.ts";
import { makeShare } from "./make.ts";

const SEEDS = Number(process.env.SEEDS ?? 1);
const TELLING = 8;
const { families } = await bundledSpecs.registry();
const generic = families.filter(({ protocol }) => protocol === GENERIC);

const withoutMarks = new SpecLibrary({
  catalog: bundledSpecs.bundle.catalog,
  async load(path) {
    const document = await bundledSpecs.bundle.load(path);
    const unmarked = (key, value) => (key === "x-secret" ? undefined : value);
    return document && JSON.parse(JSON.stringify(document, unmarked));
  },
});

const lookup = (name) =>
  message({ type: 16, seq: 1, port: 1 }, genl(1, 2), attr(2, str(name)), attr(1, u16(GENERIC_ID)));

/** How a capture comes to be read. */
const SETTINGS = {
  "as it is": ({ name }) => ({ named: name }),
  "without marks": ({ name }) => ({ named: name, library: withoutMarks }),
  "with no lookup": () => ({}),
  "as another family": ({ protocol }, random) =>
    protocol === GENERIC
      ? { named: random.pick(generic).name }
      : { options: { protocol: random.pick(families).protocol } },
};

function* runsOf(key) {
  for (let at = 0; at + TELLING <= key.length; at++) yield key.subarray(at, at + TELLING);
}

/** A wrong type can put a key in a field that is random by nature, where nothing tells the two apart. */
function isTakenForIdentifier({ capture }, key) {
  const IDENTIFIER = /public|cookie|nonce|label|mask|-?(id|uuid|ufid|name|tag|capa?|ppe|header)$/;
  let found = false;
  for (const row of everyRow(capture))
    forEachField(capture.decode(row), ({ name, payload, type, missing }) => {
      found ||= type !== undefined && missing === 0 && IDENTIFIER.test(name) && key.equals(payload);
    });
  return found;
}

async function leaks(family, cases, { named, library = bundledSpecs, options = {} }) {
  const frames = cases.map(({ bytes }) => bytes.toString("hex"));
  const hasLookup = family.protocol === GENERIC && named !== undefined;
  const content = pcap(family.protocol, ...(hasLookup ? [lookup(named)] : []), ...frames);
  const sender = await openWhole(content, library, { options });
  const { file } = await makeShare(sender, { rows: everyRow(sender.capture) });
  const shared = unpacked(file);
  const shows = (run) => shared.includes(run) || shared.includes(run.toString("hex"));
  return cases
    .filter(({ key }) => [...runsOf(key)].some(shows) && !isTakenForIdentifier(sender, key))
    .map(({ what, bytes, key }) => ({
      what,
      named,
      options,
      hex: bytes.toString("hex"),
      key: key.toString("hex"),
    }));
}

function damaged(damages, plant, random) {
  return Object.entries({ nothing: ({ bytes }) => bytes, ...damages }).flatMap(([what, damage]) =>
    [false, true].map((isEcho) => {
      const planted = plant();
      const bytes = damage(planted, random);
      return { what, key: planted.key, bytes: isEcho ? echoed(bytes) : bytes };
    }),
  );
}

describe.each(families.map((family) => [family.name, family]))("%s", (name, family) => {
  const eachSeed = (title, find) =>
    test(title, { timeout: 30_000 * SEEDS }, async () => {
      const found = [];
      for (let seed = 0; seed < SEEDS; seed++)
        found.push(...(await find(new Planter(`${name} ${title} ${seed}`))));
      expect(found).toEqual([]);
    });

  for (const [title, setting] of Object.entries(SETTINGS))
    if (family.protocol === GENERIC || title !== "with no lookup")
      eachSeed(`keeps a random key ${title}`, (random) => {
        const damages = { ...WRONG_LENGTHS, ...WRONG_TYPES };
        const cases = damaged(damages, () => random.anywhere(family), random);
        return leaks(family, cases, setting(family, random));
      });

  eachSeed("keeps a random key in a fragment", (random) => {
    const cases = [0, 1, 2].map((cut) => {
      const { bytes, key } = random.anywhere(family);
      const at = bytes.indexOf(key);
      const start = [Math.min(16, at), random.below(at + 1), at + random.below(key.length - 4)][
        cut
      ];
      return { what: `bytes from ${start} on`, key, bytes: bytes.subarray(start) };
    });
    return leaks(family, cases, {});
  });

  if (new Planter(name).shortSecret(family))
    eachSeed("keeps a passphrase", (random) => {
      const cases = damaged(WRONG_LENGTHS, () => random.shortSecret(family), random);
      return leaks(family, cases, { named: name });
    });
});
