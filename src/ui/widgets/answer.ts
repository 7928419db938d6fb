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

/** Asks the worker again whenever `ask` changes. */
export function useJob<Answer>(ask: Ask<Answer>): Job<Answer> {
  const [answered, setAnswered] = useState<{ ask: Ask<Answer>; answer: Answer }>();
  const [working, setWorking] = useState<{ ask: Ask<Answer>; progress: number }>();
  useEffect(() => {
    let current = true;
    void ask((progress) => current && setWorking({ ask, progress })).then(
      (answer) => current && setAnswered({ ask, answer }),
    );
    return () => {
      current = false;
    };
  }, [ask]);
  const isCurrent = answered?.ask === ask;
  return {
    answer: answered?.answer,
    isCurrent,
    progress: !isCurrent && working?.ask === ask ? working.progress : undefined,
  };
}

export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  return useJob(ask).answer;
}
