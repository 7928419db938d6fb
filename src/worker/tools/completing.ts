// What may come next in a filter that is being typed.
import { complete } from "../../core/filter/complete.ts";
import type { OpenCaptures } from "../open-captures.ts";

export default class Completing {
  constructor(private readonly captures: OpenCaptures) {}

  complete(generation: number, filter: string, cursor: number) {
    const capture = this.captures.loaded(generation)?.capture;
    return capture && complete(filter, cursor, capture);
  }
}
