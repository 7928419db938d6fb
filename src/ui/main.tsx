import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./theme.css";
import { keepOffline } from "../offline/register.ts";
import { followCommandBuild } from "../offline/typed-address.ts";
import { App } from "./App.tsx";
import { keepFocus } from "./keys/keep-focus.ts";
import { start } from "./stores/start.ts";

const root = document.getElementById("root");
if (root)
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
void start();
keepFocus();
keepOffline();
followCommandBuild();
