/** Long work, with a way to stop it. With no `progress` there is none. */
export function Busy({
  progress,
  label,
  onCancel,
}: {
  progress?: number;
  label: string;
  onCancel: () => unknown;
}) {
  if (progress === undefined) return null;
  return (
    <span className="controls">
      <progress value={progress} aria-label={label} />
      <button className="button small" onClick={onCancel}>
        Cancel
      </button>
    </span>
  );
}
