/** Receives a code or a file. It asks first about anything unexpected, and says what came. */

import { useEffect, useMemo, useState } from "preact/hooks";
import type { Identity } from "../../generated/api.ts";
import { navigate } from "../../shell/route.ts";
import { identity, openIncident, type Session } from "../../store/index.ts";
import type { IncidentFile } from "../../sync/sharing/incident-file.ts";
import { Button, Choices, Notice } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { Compare } from "../joined-boards/compare.tsx";
import { BoardSummary } from "../joined-boards/summary.tsx";
import { type ConsentNeeded, Handover, type Outcome } from "./handover.ts";

interface Question {
  file: IncidentFile;
  needsConsent: ConsentNeeded;
}

export type Receiving = ReturnType<typeof useReceiving>;

/** `way` names the means, such as "QR code". The log shows it as "by way of Runner's QR code". */
export function useReceiving(root: Session | null, way: string, taken = (_: Outcome) => {}) {
  const device = { identity: identity.peek() as Identity, open: openIncident };
  const handover = useMemo(() => new Handover(device, root), []);
  const [question, setQuestion] = useState<Question | null>(null);
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const [other, setOther] = useState("");
  const [failure, setFailure] = useState("");
  useEffect(() => () => handover.close(), []);

  const attempt = async (work: () => Promise<void>) => {
    setFailure("");
    await work().catch((error: Error) => setFailure(error.message));
  };
  const take = async (file: IncidentFile, agreed: boolean) => {
    const via = `${file.source.sender || "another device"}'s ${way}`;
    const result = await handover.take(file, via, { agreed });
    setOutcome(result);
    taken(result);
  };
  const offer = (read: () => IncidentFile | Promise<IncidentFile>) =>
    attempt(async () => {
      setOutcome(null);
      const file = await read();
      const needsConsent = await handover.needsConsent(file);
      if (needsConsent) setQuestion({ file, needsConsent });
      else await take(file, true);
    });
  const answer = (agreed: boolean) =>
    attempt(async () => {
      if (!question) return;
      const { others, joins } = question.needsConsent;
      setQuestion(null);
      if (!agreed && others.length === question.file.logs.length) return;
      if (agreed && !joins.length) setOther(others[0]?.id ?? "");
      await take(question.file, agreed);
    });
  return { root, handover, question, outcome, other, failure, offer, answer };
}

export function ConsentQuestion({ receiving: { question, answer } }: { receiving: Receiving }) {
  if (!question) return null;
  const { others, joins } = question.needsConsent;
  const { sender, department, department_name } = question.file.source;
  const foreign = others.length === question.file.logs.length;
  const [yes, no] =
    joins.length && !foreign ? ["Join them here too", "Keep them apart"] : ["Take it", "Leave it"];
  const named = new Map([...joins, ...others].map(({ id, board }) => [id, board]));
  const said = [
    foreign && `This is from another incident, on ${sender}.`,
    joins.length > 0 && `${sender} has joined these boards. Each one's guests will see the others.`,
    !foreign && !joins.length && `${sender} has sent another incident too.`,
    !joins.length && "It is kept apart until you join the two.",
    department !== identity.value?.department.id &&
      `It is from another department, ${department_name}. On a joined board, two units with one name become one.`,
  ];
  return (
    <>
      <Notice tone="warning">{said.filter(Boolean).join(" ")}</Notice>
      {[...named].map(([id, board]) => (
        <BoardSummary key={id} board={board} />
      ))}
      <Choices>
        <Button tone="primary" onClick={() => answer(true)}>
          {yes}
        </Button>
        <Button onClick={() => answer(false)}>{no}</Button>
      </Choices>
    </>
  );
}

export function Received({ receiving: { outcome, failure } }: { receiving: Receiving }) {
  if (failure) return <Notice tone="warning">{failure}</Notice>;
  if (!outcome) return null;
  const { added, refused } = outcome;
  return (
    <>
      <p class="good" role="status">
        ✓{" "}
        {added ? `Received ${counted(added, "entry", "entries")}.` : "Nothing new for this device."}
      </p>
      {refused.length > 0 && (
        <Notice tone="warning">
          {counted(refused.length, "entry", "entries")} could not be taken. {refused[0]}
        </Notice>
      )}
    </>
  );
}

/** Offers where to go next, once everything has been received. */
export function NextSteps({ receiving: { root, handover, other } }: { receiving: Receiving }) {
  const { incident } = handover;
  const apart = other && !root?.logs.value.some(({ id }) => id === other);
  if (!root && incident) {
    return (
      <Button tone="primary" onClick={() => navigate("incident", incident)}>
        Open the incident
      </Button>
    );
  }
  return apart && !identity.value?.device.incident ? (
    <Button tone="primary" onClick={() => openSheet(<Compare id={other} />)}>
      Compare the two boards
    </Button>
  ) : null;
}
