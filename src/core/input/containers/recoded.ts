/** Whether a text is a capture's bytes in some code page. Its version and byte-order mark survive. */
export function wasCapture(text: string): boolean {
  const start = text.slice(0, 32);
  return (
    (start.replaceAll(" ", "\0").slice(2, 9).includes("\x02\0\x04\0") &&
      /^.?\P{ASCII}/su.test(start)) ||
    /^[\r\n]{2,8}[^]{1,4}M<\+/.test(start)
  );
}
