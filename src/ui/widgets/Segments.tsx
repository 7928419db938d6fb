import "./widgets.css";

interface SegmentsProps<Value> {
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, label: string])[];
  onChange: (value: Value) => void;
}

/** A row of buttons of which one is down. */
export function Segments<Value>({ label, value, options, onChange }: SegmentsProps<Value>) {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map(([own, text], i) => (
        <button
          key={i}
          className="button small"
          aria-pressed={own === value}
          onClick={() => onChange(own)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
