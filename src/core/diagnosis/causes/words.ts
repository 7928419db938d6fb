/** Whether the kernel's message has any of these runs of words, in any case. */
export function hasWords(message: string | undefined, words: string | readonly string[]): boolean {
  const said = message?.toLowerCase();
  return [words].flat().some((some) => said?.includes(some.toLowerCase()));
}
