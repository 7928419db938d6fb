import { judge, send } from "../src/testing/judge.ts";

judge("nflog and nfqueue", (seeded) => {
  const res_id = seeded.number(2, 900);
  const log = (body) => ({
    family: "nflog",
    operation: "NFULNL_MSG_CONFIG",
    body: { res_id, ...body },
  });
  const queue = (body) => ({
    family: "nfqueue",
    operation: "NFQNL_MSG_CONFIG",
    body: { res_id, ...body },
  });
  const [bindLog, bindQueue] = [
    log({ NFULA_CFG_CMD: { command: "bind" } }),
    queue({ NFQA_CFG_CMD: { command: "bind" } }),
  ];
  return {
    needs: send(bindLog, bindQueue),
    mistakes: {
      "a log group that is not bound": {
        command: send(log({ NFULA_CFG_QTHRESH: 5 })),
        code: "not-found",
        names: [res_id],
        fix: () => send(bindLog, log({ NFULA_CFG_QTHRESH: 5 })),
      },
      "a queue that is bound twice": {
        command: send(bindQueue, bindQueue),
        code: "exists",
        names: [res_id],
        fix: () => send(bindQueue, queue({ NFQA_CFG_QUEUE_MAXLEN: 5 })),
      },
      "a queue's flags with no mask": {
        command: send(bindQueue, queue({ NFQA_CFG_FLAGS: 1 })),
        code: "missing-attribute",
        names: ["NFQA_CFG_MASK"],
        fix: () => send(bindQueue, queue({ NFQA_CFG_FLAGS: 1, NFQA_CFG_MASK: 1 })),
      },
    },
  };
});
