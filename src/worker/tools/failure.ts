import { InputError } from "../../core/input/frame.ts";
import type { Failure } from "../protocol.ts";

export async function orFailure<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result | Failure> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return { failure: error.message };
    throw error;
  }
}
