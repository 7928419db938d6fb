import type { FamilyBinding } from "../../worker/protocol.ts";
import { override, useCapture } from "../stores/capture.ts";
import { draftSpecFor } from "../specs/actions.ts";
import { closeDialog } from "../stores/dialog.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { numberText } from "../widgets/format.ts";
import "./families.css";

const [AUTOMATIC, UNKNOWN] = [" automatic", " unknown"];

const sameName = (a: string, b = "") =>
  a.toLowerCase().replaceAll("_", "-") === b.toLowerCase().replaceAll("_", "-");

function originText({ origin, number, reason, name }: FamilyBinding): string {
  if (reason !== undefined) return reason;
  if (origin === "fixed") return "the same on every kernel";
  if (origin === "user") return name === undefined ? "cleared by you" : "set by you";
  return origin === "lookup"
    ? `named by nlctrl in message ${number}`
    : "no lookup in the capture, and no spec fits clearly";
}

export default function FamiliesDialog() {
  const info = useCapture((store) => store.info);
  if (!info) return null;
  const bindings = info.bindings.toSorted(
    (a, b) => a.host - b.host || a.id - b.id || a.from - b.from,
  );
  const manyHosts = bindings.some(({ host }) => host !== bindings[0]?.host);

  function choose(id: number, choice: string) {
    const others = Object.entries(useCapture.getState().options.families ?? {}).filter(
      ([key]) => key !== String(id),
    );
    const own = choice === AUTOMATIC ? [] : [[id, choice === UNKNOWN ? null : choice] as const];
    void override({ families: Object.fromEntries([...others, ...own]) });
  }

  return (
    <Dialog title="Generic families" width={860}>
      <p className="dim">
        A generic family's id differs from boot to boot. These are the ids in this capture.
      </p>
      <table className="table families">
        <thead>
          <tr>
            {manyHosts && <th>Host</th>}
            <th className="number">Id</th>
            <th>Family</th>
            <th className="number">Messages</th>
            <th>From</th>
            <th>Multicast groups</th>
          </tr>
        </thead>
        <tbody>
          {bindings.map((binding) => {
            const { host, id, from, name, origin, reason, messages, multicastGroups } = binding;
            return (
              <tr key={`${host} ${id} ${from} ${origin}`}>
                {manyHosts && <td>{host + 1}</td>}
                <td className="number mono">{id}</td>
                <td>
                  <select
                    className="input"
                    aria-label={`Family of id ${id}`}
                    value={origin === "user" ? (name ?? UNKNOWN) : AUTOMATIC}
                    onChange={({ target }) => choose(id, target.value)}
                  >
                    <option value={AUTOMATIC}>
                      {origin === "user" ? "Automatic" : (name ?? "unknown")}
                    </option>
                    <optgroup label="Read it as">
                      <option value={UNKNOWN}>no family</option>
                      {info.genericFamilies.map((family) => (
                        <option key={family}>{family}</option>
                      ))}
                    </optgroup>
                  </select>
                </td>
                <td className="number messages">{numberText(messages)}</td>
                <td>
                  {reason !== undefined && <span className="tag">guess</span>} {originText(binding)}{" "}
                  {!info.genericFamilies.some((family) => sameName(family, name)) && (
                    <button
                      className="link"
                      onClick={() => {
                        closeDialog();
                        void draftSpecFor({ familyId: id });
                      }}
                    >
                      Draft a spec
                    </button>
                  )}
                </td>
                <td className="dim">
                  {multicastGroups.map((group) => `${group.name} (${group.id})`).join(", ")}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Dialog>
  );
}
