import { useEffect, useState } from "react";

/** The worker's answer to the newest question. The last one stays until then, so that nothing blinks. */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let current = true;
    void ask().then((given) => current && setAnswer(given));
    return () => {
      current = false;
    };
  }, [ask]);
  return answer;
}
