import { LIMITS, sizeText } from "../bytes/limits.ts";
import { InputError } from "./frame.ts";

/** Call it with a file's size before reading the file. */
export function checkFileSize(size: number): void {
  if (size > LIMITS.capture)
    throw new InputError(
      `This input is larger than the limit of ${sizeText(LIMITS.capture)}. Split it, for example with editcap -c.`,
    );
}

export function checkTextSize(size: number): void {
  if (size > LIMITS.text)
    throw new InputError(`This text is larger than the limit of ${sizeText(LIMITS.text)}.`);
}
