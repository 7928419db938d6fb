import { useState } from "react";
import type { ListedSecret } from "../../core/share/make.ts";
import { countText, numberText } from "../widgets/format.ts";
import "./blanked.css";

const WHY: Record<ListedSecret["ground"], string> = {
  marked: "marked as secret",
  named: "named like a secret",
  looks: "looks like a key",
};
/** Damaged traffic can have secrets in thousands of different places. */
const PAGE = 100;

interface Props {
  secrets: readonly ListedSecret[];
  /** The ids of those that the sender keeps. */
  keep: readonly string[];
  onKeep: (keep: string[]) => void;
  /** Nothing is blanked, whatever `keep` says. */
  keepsAll: boolean;
}

/** What a share blanks, each with a way to keep it. */
export function Blanked({ secrets, keep, onKeep, keepsAll }: Props) {
  const [shown, setShown] = useState(PAGE);
  if (secrets.length === 0) return null;
  const isKept = ({ id }: ListedSecret) => keepsAll || keep.includes(id);
  const kept = secrets.filter(isKept).length;
  const blanked = secrets.length - kept;
  return (
    <section className="blanked" aria-label="Secrets">
      <p aria-live="polite">
        {blanked > 0 &&
          `${countText(blanked, "thing")} ${blanked === 1 ? "is" : "are"} blanked in the bytes. `}
        {kept > 0 && (
          <strong className="blanked-warning">
            {numberText(kept)} {kept === 1 ? "goes" : "go"} along in the clear.
          </strong>
        )}
      </p>
      <ul>
        {secrets.slice(0, shown).map((secret) => (
          <li key={secret.id}>
            <span className="blanked-name">{secret.name}</span>
            <span className="dim">{WHY[secret.ground]}</span>
            <span className="dim" title={whereText(secret, Infinity)}>
              {whereText(secret, secret.messages > 2 ? 1 : 2)}
            </span>
            <label className="option">
              <input
                type="checkbox"
                aria-label={`Keep ${secret.name}`}
                checked={isKept(secret)}
                disabled={keepsAll}
                onChange={({ target }) =>
                  onKeep(
                    target.checked ? [...keep, secret.id] : keep.filter((id) => id !== secret.id),
                  )
                }
              />{" "}
              Keep
            </label>
          </li>
        ))}
      </ul>
      {secrets.length > shown && (
        <button className="button" onClick={() => setShown(shown + PAGE)}>
          Show more ({numberText(secrets.length - shown)} left)
        </button>
      )}
    </section>
  );
}

function whereText({ messages, firstMessages }: ListedSecret, most: number): string {
  const named = firstMessages.slice(0, most);
  const numbers = named.map((number) => `#${number}`).join(", ");
  const more = messages - named.length;
  return more > 0 ? `${numbers} and ${numberText(more)} more` : numbers;
}
