/** Made by scripts/vite-plugin-specs.ts. */
declare module "virtual:specs" {
  export const catalog: import("./library.ts").Bundle["catalog"];
  export const files: Map<string, () => Promise<{ default: import("./document.ts").SpecDocument }>>;
}

declare module "virtual:spec-texts" {
  export const texts: Map<string, () => Promise<{ default: string }>>;
}
