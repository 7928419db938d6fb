import { useCallback, useState } from "react";
import type { FamilyReference, ReferenceEntry } from "../../core/spec/reference.ts";
import { tool } from "../../worker/client.ts";
import { useSpecs } from "../stores/specs.ts";
import { useAnswer } from "../widgets/answer.ts";
import { showSpecsPage } from "./actions.ts";

const specs = tool("specs");
const askFamilies = () => tool("editing").families();

export function Reference({ family }: { family?: string }) {
  const [search, setSearch] = useState("");
  const reports = useSpecs((store) => store.reports);
  const families = useAnswer(askFamilies);
  const found = useAnswer(
    useCallback(async () => {
      if (search.trim() !== "") return { reports, hits: await specs.search(search, family) };
      return { reports, whole: family === undefined ? undefined : await specs.reference(family) };
    }, [search, family, reports]),
  );
  return (
    <>
      <div className="controls">
        <input
          className="input spacer"
          type="search"
          aria-label="Search the reference"
          placeholder="A name or a number: IFLA 43, gateway, RTM 24"
          autoFocus
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <select
          className="input"
          aria-label="Family"
          value={family ?? ""}
          onChange={({ target }) =>
            showSpecsPage({ name: "reference", family: target.value || undefined })
          }
        >
          <option value="">All families</option>
          {families
            ?.toSorted((a, b) => a.name.localeCompare(b.name))
            .map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
        </select>
      </div>
      {found?.hits && (
        <Entries
          entries={found.hits.map((hit) => ({
            ...hit,
            where: [hit.family, hit.section].filter(Boolean).join(" · "),
          }))}
        />
      )}
      {found?.hits?.length === 0 && <p className="nothing">Nothing has that name or number.</p>}
      {found?.whole && <Whole key={found.whole.name} reference={found.whole} />}
      {search === "" && family === undefined && (
        <p className="nothing">Search all families, or choose one to look through.</p>
      )}
    </>
  );
}

function Whole({ reference }: { reference: FamilyReference }) {
  const {
    name: family,
    doc,
    protocol,
    operations,
    attributeSets,
    structs,
    enums,
    groups,
  } = reference;
  const parts = {
    Messages: [
      { name: "operations", entries: operations },
      { name: "multicast groups", entries: groups },
    ],
    "Attribute sets": attributeSets,
    Structs: structs,
    "Enums and flags": enums,
  };
  return (
    <>
      <p>
        <span className="dim">{protocol} · </span>
        {doc}
      </p>
      {Object.entries(parts).map(([title, sections]) => (
        <section key={title} hidden={sections.length === 0}>
          <h3>{title}</h3>
          {sections.map(
            ({ name, entries }) =>
              entries.length > 0 && (
                <Section
                  key={name}
                  name={name}
                  entries={entries.map((entry) => ({ ...entry, family }))}
                />
              ),
          )}
        </section>
      ))}
    </>
  );
}

type Listed = ReferenceEntry & { family: string; where?: string };

function Section({ name, entries }: { name: string; entries: Listed[] }) {
  const [open, setOpen] = useState(false);
  return (
    <details
      className="reference-section"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        {name} <span className="dim">{entries.length}</span>
      </summary>
      {open && <Entries entries={entries} />}
    </details>
  );
}

function Entries({ entries }: { entries: Listed[] }) {
  return (
    <table className="table reference">
      <tbody>
        {entries.map(({ number, symbol, name, type, holds, doc, origin, family, where }, i) => (
          <tr key={i}>
            <td className="number mono dim">{number}</td>
            <td>
              <button
                className="link"
                disabled={!origin}
                title="Show in the spec"
                onClick={() => origin && showSpecsPage({ name: "editor", ...origin, family })}
              >
                {symbol ?? name}
              </button>{" "}
              {symbol && <code className="dim">{name}</code>}
              {doc && <p className="dim">{doc}</p>}
            </td>
            <td className="dim">
              {[
                type,
                ...holds
                  .map((link) => link.name)
                  .filter((held) => !type.includes(held.replaceAll("-", "_"))),
              ]
                .filter(Boolean)
                .join(" · ")}
              {where && <p>{where}</p>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
