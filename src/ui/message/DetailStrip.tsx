import { useSelection } from "../state/selection.ts";
import { countText } from "../widgets/format.ts";
import { fieldActions } from "./field-actions.ts";

export function DetailStrip() {
  const detail = useSelection((state) => state.detail);
  const field = useSelection((state) => state.field);
  if (!detail || field < 0)
    return (
      <section className="detail-strip dim" aria-label="Field detail">
        <p>Select a field, or click a byte, to see its type, place and meaning.</p>
      </section>
    );
  const { path, symbol, wireType, attribute, offset, length, doc, meanings } = detail;
  const facts = {
    type: wireType,
    attribute,
    offset: `${offset} (0x${offset.toString(16)})`,
    length: countText(length, "byte"),
  };
  return (
    <section className="detail-strip" aria-label="Field detail" tabIndex={0}>
      <div className="facts">
        {symbol && <strong>{symbol}</strong>}
        <code>{path}</code>
        <dl>
          {Object.entries(facts).map(
            ([name, value]) =>
              value && (
                <div key={name}>
                  <dt>{name}</dt> <dd>{value}</dd>
                </div>
              ),
          )}
        </dl>
        <span className="spacer" />
        {fieldActions(detail, field)
          .filter(({ prominent }) => prominent)
          .map(({ label, run }) => (
            <button key={label} className="link" onClick={run}>
              {label}
            </button>
          ))}
        <span className="legend" aria-hidden>
          {["header", "value", "padding"].map((part) => (
            <span key={part}>
              <i data-selected={part} /> {part}
            </span>
          ))}
        </span>
      </div>
      <p className="dim">
        {doc} {meanings.map((meaning) => `${meaning.name}: ${meaning.doc}`).join(" ")}
      </p>
    </section>
  );
}
