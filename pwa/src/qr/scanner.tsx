import { useEffect, useRef, useState } from "preact/hooks";
import "./qr.css";

/** The camera is on for as long as this is on screen. A code held still is reported once. */
export function QrScanner({ onRead }: { onRead(text: string): void }) {
  const video = useRef<HTMLVideoElement>(null);
  const latest = useRef(onRead);
  const [problem, setProblem] = useState("");
  latest.current = onRead;

  useEffect(() => {
    const control = new AbortController();
    const read = (text: string) => latest.current(text);
    import("./camera.ts")
      .then(({ scan }) => video.current && scan(video.current, read, control.signal))
      .catch((error: Error) => control.signal.aborted || setProblem(error.message));
    return () => control.abort();
  }, []);

  if (problem) return <p role="alert">{problem}</p>;
  return <video ref={video} class="qr-camera" aria-label="Camera" muted playsInline />;
}
