import { expose } from "comlink";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { Session } from "./session.ts";

expose(new Session(bundledSpecs));
