import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./theme.css";
import { site } from "../offline/site.ts";
import { App } from "./App.tsx";
import { keepFocus } from "./keys/keep-focus.ts";
import { start } from "./stores/start.ts";

site.start();
const root = document.getElementById("root");
if (root)
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
void start();
keepFocus();
