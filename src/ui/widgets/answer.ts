import { useEffect, useState } from "react";
import type { Progress } from "../../worker/protocol.ts";

export interface Job<Answer> {
  /** The last answer stays until the next comes, so that nothing blinks. */
  answer?: Answer;
  /** Whether it answers the newest question. */
  isCurrent: boolean;
  /** From 0 to 1, while a long one is worked on. */
  progress?: number;
}

type Ask<Answer> = (onProgress: Progress) => Promise<Answer>;

/** Called before each asking. What it gives waits until the answer is worth asking for again. */
type Watch = () => () => Promise<void>;

/** Asks the worker again whenever `ask` changes, and with `watch` also as the answer goes stale. */
export function useJob<Answer>(ask: Ask<Answer>, watch?: Watch): Job<Answer> {
  const [answered, setAnswered] = useState<{ ask: Ask<Answer>; answer: Answer }>();
  const [working, setWorking] = useState<{ ask: Ask<Answer>; progress: number }>();
  useEffect(() => {
    let current = true;
    async function askNow(): Promise<void> {
      const untilStale = watch?.();
      const answer = await ask((progress) => current && setWorking({ ask, progress }));
      if (!current) return;
      setAnswered({ ask, answer });
      // A job that was cancelled has no answer, and stays cancelled.
      if (answer !== undefined) void untilStale?.().then(() => (current ? askNow() : undefined));
    }
    void askNow();
    return () => {
      current = false;
    };
  }, [ask, watch]);
  const isCurrent = answered?.ask === ask;
  return {
    answer: answered?.answer,
    isCurrent,
    progress: !isCurrent && working?.ask === ask ? working.progress : undefined,
  };
}

export function useAnswer<Answer>(ask: () => Promise<Answer>, watch?: Watch): Answer | undefined {
  return useJob(ask, watch).answer;
}
