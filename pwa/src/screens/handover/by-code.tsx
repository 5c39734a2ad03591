/** Two devices face to face: one shows and the other scans, and then the reverse. */

import "./handover.css";
import { useEffect, useMemo, useState } from "preact/hooks";
import { QrCode } from "../../qr/code.tsx";
import { QrScanner } from "../../qr/scanner.tsx";
import { canWrite, type Session } from "../../store/index.ts";
import { readFile, writeFile } from "../../sync/sharing/incident-file.ts";
import { Button, Choices, Notice } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { FRAMES_PER_SECOND, FrameDecoder, FrameEncoder } from "./frames.ts";
import { ConsentQuestion, NextSteps, Received, useReceiving } from "./receiving.tsx";

type Step = "choose" | "scan" | "matched" | FrameEncoder;

export function ByCode({ root }: { root: Session | null }) {
  const [step, setStep] = useState<Step>(root ? "choose" : "scan");
  const receiving = useReceiving(root, "QR code", ({ lacking, owing }) =>
    lacking || owing ? show() : setStep("matched"),
  );
  const { handover, outcome, question } = receiving;
  const show = () => {
    try {
      setStep(new FrameEncoder(writeFile(handover.showing())));
    } catch (error) {
      showFailure(error);
    }
  };
  const showAll = () => {
    handover.assumeNothingHeld();
    show();
  };
  const caught = (message: Uint8Array) => {
    setStep("choose");
    return receiving.offer(() => readFile(message));
  };
  const scan = canWrite.value && (() => setStep("scan"));
  const hasAll = outcome && !outcome.lacking;
  return (
    <Sheet title={root ? "Swap by QR code" : "Receive by QR code"}>
      <ConsentQuestion receiving={receiving} />
      {step !== "scan" && <Received receiving={receiving} />}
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
      {step instanceof FrameEncoder && (
        <>
          <Showing encoder={step} />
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
      {hasAll && step !== "scan" && <NextSteps receiving={receiving} />}
    </Sheet>
  );
}

function Showing({ encoder }: { encoder: FrameEncoder }) {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    setTurn(0);
    const timer = setInterval(() => setTurn((before) => before + 1), 1000 / FRAMES_PER_SECOND);
    return () => clearInterval(timer);
  }, [encoder]);
  return (
    <figure class="handover">
      <QrCode text={encoder.frame(turn)} label="Code for the other device" />
      <figcaption class="muted">
        About {Math.ceil(encoder.count / FRAMES_PER_SECOND)} s to scan
      </figcaption>
    </figure>
  );
}

function Scanning({ onCaught }: { onCaught(message: Uint8Array): unknown }) {
  const decoder = useMemo(() => new FrameDecoder(), []);
  const [{ percent, problem }, setState] = useState({ percent: 0, problem: "" });
  const read = (text: string) => {
    try {
      const message = decoder.add(text);
      setState({ percent: Math.floor(decoder.progress * 100), problem: "" });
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
