import decodeQR from "qr/decode.js";

const BETWEEN_FRAMES_MS = 60;

/** Shows the rear camera in `video` and reports each code it sees, until `signal` aborts. */
export async function scan(
  video: HTMLVideoElement,
  read: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const stream = await openCamera();
  try {
    video.srcObject = stream;
    if (!signal.aborted) await video.play();
    const canvas = document.createElement("canvas");
    let last = "";
    while (!signal.aborted) {
      const text = readFrame(video, canvas);
      if (text && text !== last) read(text);
      last = text ?? last;
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_FRAMES_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

async function openCamera(): Promise<MediaStream> {
  if (!navigator.mediaDevices) throw new Error("The camera works only at an https address.");
  try {
    const video = { facingMode: "environment", width: 1280, height: 720 };
    return await navigator.mediaDevices.getUserMedia({ video });
  } catch (error) {
    throw new Error(
      (error as Error).name === "NotAllowedError"
        ? "The camera is blocked. Allow it for this app in the device's settings."
        : "No camera could be started. Close other apps that use it.",
    );
  }
}

function readFrame(video: HTMLVideoElement, canvas: HTMLCanvasElement): string | null {
  const { videoWidth: width, videoHeight: height } = video;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context || !width) return null;
  Object.assign(canvas, { width, height });
  context.drawImage(video, 0, 0);
  try {
    return decodeQR(context.getImageData(0, 0, width, height));
  } catch {
    return null; // most frames have no code in them
  }
}
