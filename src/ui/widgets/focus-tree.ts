export const focusTree = (): void => document.querySelector<HTMLElement>("[role=tree]")?.focus();
