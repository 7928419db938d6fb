import { Copy, GitCompare, Pencil, Plus, Redo2, Undo2, type LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import type { ConversationView, MessageRef, MessageView } from "../../worker/protocol.ts";
import { applyFilter, jumpToRow } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { showDialog } from "../stores/dialog.ts";
import { editCopy, step } from "../stores/copies.ts";
import { activeCopy, useTabs } from "../stores/tabs.ts";
import { classes, countText, durationText, numberText } from "../widgets/format.ts";
import { menuButton } from "../widgets/menu.ts";
import { copyEntries } from "./copy-actions.ts";
import { startComparing } from "./message-actions.ts";

export function MessageHeading({
  message: { heading, conversation, socket, subject, refusal },
}: {
  message: MessageView;
}) {
  const copy = useTabs(activeCopy);
  const alone = useCapture((store) => store.info?.count === 1) || copy !== undefined;
  const { number, operation, process, family, role, length, summary } = heading;
  return (
    <div className="message-heading">
      <h2>
        {(!alone || number > 1) && <span className="dim">#{number} </span>}
        {operation || "Message"}
      </h2>
      <p
        className={classes("mono clip summary", role === "error" && !refusal?.isProbe && "error")}
        title={summary}
      >
        {summary}
      </p>
      <p className="dim facts">
        {process && <span className="process">{process}</span>}
        {socket && (
          <span className="socket" title={socket.text}>
            {socket.brief}
          </span>
        )}
        {conversation ? (
          <ConversationLinks conversation={conversation} row={subject.row} />
        ) : (
          [[family, role].filter(Boolean).join(" "), countText(length, "byte")]
            .filter(Boolean)
            .join(" · ")
        )}
      </p>
      <div className="actions">
        {copy ? (
          <>
            <Action
              icon={Undo2}
              label="Undo"
              disabled={copy.at === 0}
              onClick={() => void step(-1)}
            />
            <Action
              icon={Redo2}
              label="Redo"
              disabled={copy.at === copy.history.length - 1}
              onClick={() => void step(1)}
            />
            <Action icon={Plus} label="Add attribute" onClick={() => showDialog("add-attribute")} />
          </>
        ) : (
          <Action icon={Pencil} label="Edit" onClick={() => void editCopy()} />
        )}
        <Action icon={GitCompare} label="Compare" onClick={startComparing} />
        <Action icon={Copy} label="Copy" {...menuButton(() => copyEntries("message"))} />
      </div>
    </div>
  );
}

function Action({
  icon: Icon,
  label,
  ...button
}: { icon: LucideIcon; label: string } & ComponentProps<"button">) {
  return (
    <button className="button small" aria-label={label} title={label} {...button}>
      <Icon /> <span className="label">{label}</span>
    </button>
  );
}

function ConversationLinks({ conversation, row }: { conversation: ConversationView; row: number }) {
  const { request, replies, firstReply, closing, seconds, isBatch, messages, filter } =
    conversation;
  const link = (to: MessageRef | undefined, what: string) =>
    to &&
    to.row !== row && (
      <button className="link" onClick={() => jumpToRow(to.row)}>
        {what} #{to.number}
      </button>
    );
  return (
    <span className="conversation" role="group" aria-label="Conversation">
      {link(request, "request")}
      {link(firstReply, replies === 1 ? "reply" : `${numberText(replies)} replies from`)}
      {link(closing, closing?.outcome ?? "")}
      {seconds !== undefined && <span>{durationText(seconds)}</span>}
      <button
        className="link"
        title={`Show only these ${countText(messages, "message")}`}
        onClick={() => applyFilter(filter)}
      >
        {isBatch ? "only this batch" : "only these"}
      </button>
    </span>
  );
}
