import { textsAt } from "../../worker/outline.ts";
import { useSelection } from "../stores/selection.ts";
import { useTabs } from "../stores/tabs.ts";
import { onDemand } from "../widgets/on-demand.ts";
import { classes, countText } from "../widgets/format.ts";
import { useNarrowScreen } from "../widgets/narrow-screen.ts";
import { editingActions, readingActions, useValueEditor } from "./field-actions.ts";

const ValueEditor = onDemand(() => import("../edit/ValueEditor.tsx"));

export function DetailStrip() {
  const isEditing = useValueEditor((store) => store.isOpen);
  const dragged = useSelection((store) => store.bytes);
  const isCopy = useTabs((store) => typeof store.active === "number");
  const detail = useSelection((store) => store.detail);
  const field = useSelection((store) => store.field);
  const outline = useSelection((store) => store.message?.outline);
  const narrow = useNarrowScreen();
  if (!detail || field < 0 || dragged)
    return (
      <section
        className={classes("detail-strip dim", !dragged && !isCopy && "advice")}
        aria-label="Field detail"
      >
        <p>
          {dragged
            ? `${countText(dragged.length, "byte")} from offset ${dragged.offset}. Right-click to copy them.`
            : isCopy
              ? "Double-click a value to change it, or type into the hex dump. Right-click for more."
              : "Select a field, or click a byte, to see its type, place and meaning. Right-click for more."}
        </p>
      </section>
    );
  const { path, symbol, wireType, attribute, offset, length, spec, doc, lost, meanings } = detail;
  const facts = {
    type: wireType,
    attribute,
    offset: `${offset} (0x${offset.toString(16)})`,
    length: countText(length, "byte"),
    spec,
  };
  return (
    <section className="detail-strip" aria-label="Field detail" tabIndex={0}>
      {isEditing && <ValueEditor />}
      {/* The tree cuts a long value short, and a finger brings up no tooltip. */}
      {narrow && outline && <p className="mono whole-value">{textsAt(outline, field).text}</p>}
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
        {[...editingActions(detail, field), ...readingActions(detail, field)]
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
        {lost && <span className="lost">{lost}</span>} {doc}{" "}
        {meanings.map((meaning) => `${meaning.name}: ${meaning.doc}`).join(" ")}
      </p>
    </section>
  );
}
