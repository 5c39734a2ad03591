/** Two devices face to face: one shows and the other scans, and then the reverse. */

import "./handover.css";
import { useEffect, useMemo, useState } from "preact/hooks";
import { QrCode } from "../../qr/code.tsx";
import { QrScanner } from "../../qr/scanner.tsx";
import { canWrite, type Session } from "../../store/index.ts";
import { readFile, writeFile } from "../../sync/incident-file.ts";
import { Button, Choices, Notice } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { Catcher, Fountain, FRAMES_PER_SECOND } from "./frames.ts";
import { Asking, Onward, Received, useTaking } from "./taking.tsx";

type Step = "choose" | "scan" | "matched" | Fountain;

export function ByCode({ root }: { root: Session | null }) {
  const [step, setStep] = useState<Step>(root ? "choose" : "scan");
  const taking = useTaking(root, "QR code", ({ lacking, owing }) =>
    lacking || owing ? show() : setStep("matched"),
  );
  const { exchange, outcome, question } = taking;
  const show = () => {
    try {
      setStep(new Fountain(writeFile(exchange.showing())));
    } catch (error) {
      showFailure(error);
    }
  };
  const showAll = () => {
    exchange.assumeNothingHeld();
    show();
  };
  const caught = (message: Uint8Array) => {
    setStep("choose");
    return taking.offer(() => readFile(message));
  };
  const scan = canWrite.value && (() => setStep("scan"));
  const hasAll = outcome && !outcome.lacking;
  return (
    <Sheet title={root ? "Swap by QR code" : "Receive by QR code"}>
      <Asking taking={taking} />
      {step !== "scan" && <Received taking={taking} />}
      {step === "choose" && !question && (
        <>
          {root && <p>One device shows while the other scans. Then change over.</p>}
          <Choices>
            {root && <Button onClick={show}>Show</Button>}
            {scan && <Button onClick={scan}>Scan</Button>}
          </Choices>
          {root && (
            <Button onClick={showAll}>
              Show everything <small>For a device that has never seen this incident</small>
            </Button>
          )}
        </>
      )}
      {step === "scan" && (
        <>
          <Scanning onCaught={caught} />
          {root && <Button onClick={show}>Show instead</Button>}
        </>
      )}
      {step instanceof Fountain && (
        <>
          <Showing fountain={step} />
          <p>
            {hasAll
              ? "This device has all of theirs. Have them scan this, and you are done."
              : "Have them scan this. When their device shows a code, scan it."}
          </p>
          {scan && !hasAll && (
            <Button tone="primary" onClick={scan}>
              Scan theirs
            </Button>
          )}
        </>
      )}
      {step === "matched" && <Notice>Both devices now hold the same entries.</Notice>}
      {hasAll && step !== "scan" && <Onward taking={taking} />}
    </Sheet>
  );
}

function Showing({ fountain }: { fountain: Fountain }) {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    setTurn(0);
    const timer = setInterval(() => setTurn((before) => before + 1), 1000 / FRAMES_PER_SECOND);
    return () => clearInterval(timer);
  }, [fountain]);
  return (
    <figure class="handover">
      <QrCode text={fountain.frame(turn)} label="Code for the other device" />
      <figcaption class="muted">
        About {Math.ceil(fountain.count / FRAMES_PER_SECOND)} s to scan
      </figcaption>
    </figure>
  );
}

function Scanning({ onCaught }: { onCaught(message: Uint8Array): unknown }) {
  const catcher = useMemo(() => new Catcher(), []);
  const [{ percent, problem }, setState] = useState({ percent: 0, problem: "" });
  const read = (text: string) => {
    try {
      const message = catcher.add(text);
      setState({ percent: Math.floor(catcher.progress * 100), problem: "" });
      if (message) onCaught(message);
    } catch (error) {
      setState({ percent: 0, problem: (error as Error).message });
    }
  };
  return (
    <figure class="handover">
      <QrScanner onRead={read} />
      <progress aria-label="Scanned" max={100} value={percent} />
      <figcaption>
        {problem ? (
          <Notice tone="warning">{problem}</Notice>
        ) : percent ? (
          `${percent}%. Hold steady.`
        ) : (
          "Point the camera at the other device's code."
        )}
      </figcaption>
    </figure>
  );
}
