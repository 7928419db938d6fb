export const baseName = (file: string): string => file.split("/").at(-1) ?? file;

/** Spellings of a family's name differ between kernels: rt_link, rt-link. */
export const fold = (name = ""): string => name.replaceAll("_", "-").toLowerCase();
