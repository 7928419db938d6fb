import { create } from "zustand";
import { persist } from "zustand/middleware";

interface ColumnSettings {
  sizes: Record<string, number>;
  visibility: Record<string, boolean>;
}

/** The widths and the choice of columns, which the browser keeps between visits. */
export const useColumnSettings = create<ColumnSettings>()(
  persist((): ColumnSettings => ({ sizes: {}, visibility: {} }), {
    name: "nlscope.columns",
    version: 1,
  }),
);
