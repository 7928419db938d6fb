import { LIMITS, sizeText } from "../../../bytes/limits.ts";
import { InputError } from "../../frame.ts";

/** How many bytes a character of the text may stand for, besides `LIMITS.repeated` in all. */
const BYTES_A_CHARACTER = 16;

/** A few characters can claim a message of any length. */
export class Allowance {
  private left: number = LIMITS.repeated;

  earn(text: string): void {
    this.left += BYTES_A_CHARACTER * text.length;
  }

  spend(size: number): void {
    if ((this.left -= size) < 0)
      throw new InputError(
        `The lengths in this trace stand for more than the limit of ${sizeText(LIMITS.repeated)} that it does not print.`,
      );
  }
}
