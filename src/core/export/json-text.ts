/** JSON.stringify lets DEL, C1 controls and direction marks through, and terminals act on them. */
export function jsonText(value: unknown, indent?: number): string {
  const escape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, indent).replace(
    /[\u007f-\u009f\p{Bidi_Control}\u2028\u2029]/gu,
    escape,
  );
}
