// Made by scripts/vite-plugin-specs.ts.

declare module "virtual:spec-files" {
  /** A file comes with the way to those that it imports. */
  export type Importers = [
    path: string,
    load: () => Promise<{ default: import("./document.ts").SpecDocument; files: Importers }>,
  ][];
  export const files: Importers;
}

declare module "virtual:specs" {
  export const catalog: { name: string; protocol: number; typeSteps: number[]; path: string }[];
  export const files: import("virtual:spec-files").Importers;
}

declare module "virtual:spec-texts" {
  export const texts: Map<string, () => Promise<{ default: string }>>;
}
