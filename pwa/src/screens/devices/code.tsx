/** Asking the server for a code, and showing it. */

import { useState } from "preact/hooks";
import type { Code, CodeRequest } from "../../generated/api.ts";
import { QrCode } from "../../qr/code.tsx";
import { api } from "../../store/index.ts";
import { Button, Notice, Row } from "../../ui/controls.tsx";
import { dayAndTime } from "../../ui/format.ts";
import { showFailure, toast } from "../../ui/toast.tsx";
import { linkFor } from "../enrolment/codes.ts";
import "./devices.css";
import { ROLES, type Role } from "./roles.ts";

interface Props {
  roles: Role[];
  /** What else the code carries. */
  request: Omit<CodeRequest, "role">;
  onCode(code: Code): void;
}

export function RolePicker({ roles, request, onCode }: Props) {
  const [asking, setAsking] = useState(false);
  const [failure, setFailure] = useState("");
  const ask = async (role: Role) => {
    if (asking) return;
    setAsking(true);
    setFailure("");
    try {
      onCode(await api<Code>("POST", "/codes", { ...request, role }));
    } catch (error) {
      setFailure((error as Error).message);
    }
    setAsking(false);
  };
  return (
    <>
      {roles.map((role) => (
        <Row key={role} title={ROLES[role].name} note={ROLES[role].may} onClick={() => ask(role)} />
      ))}
      {asking && <Notice>Asking the server for a code…</Notice>}
      {failure && <Notice tone="warning">{failure}</Notice>}
    </>
  );
}

export function ShownCode({ code: { code, role, expires_at } }: { code: Code }) {
  const copy = () =>
    navigator.clipboard.writeText(linkFor(code)).then(
      () => toast("Link copied"),
      () => showFailure("The link could not be copied. Read the code out."),
    );
  return (
    <>
      <output class="shown-code" aria-label="Code to join by">
        {code}
      </output>
      <QrCode text={linkFor(code)} label="QR code to join by" />
      <p>
        Scan it, or open <strong>{location.host}</strong> and type the code. It lets{" "}
        {role === "guest" ? "any number of devices" : "one device"} join as{" "}
        {ROLES[role].name.toLowerCase()}, until {dayAndTime(expires_at)}.
      </p>
      {navigator.clipboard && <Button onClick={copy}>Copy link</Button>}
    </>
  );
}
