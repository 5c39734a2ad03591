// A camera that sees whatever picture a test holds up, and a record of each QR frame drawn.

const canvas = Object.assign(document.createElement("canvas"), { width: 1280, height: 720 });
const view = canvas.getContext("2d");

navigator.mediaDevices.getUserMedia = async () => {
  const stream = canvas.captureStream();
  await window.holdUp(null);
  return stream;
};

/** As a hand would: off centre, tilted and a little out of focus. */
window.holdUp = async (svg) => {
  const picture = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  if (svg) await picture.decode();
  view.reset();
  view.fillStyle = "#555";
  view.fillRect(0, 0, canvas.width, canvas.height);
  view.translate(430, 90);
  view.rotate(0.07);
  view.filter = "blur(0.6px)";
  if (svg) view.drawImage(picture, 0, 0, 520, 520);
};

let [last, drawn, waiting] = ["", [], () => {}];

new MutationObserver(() => {
  const code = document.querySelector('[aria-label="Code for the other device"]');
  const svg = code ? new XMLSerializer().serializeToString(code) : "";
  if (svg === last) return;
  last = svg;
  drawn = svg ? [...drawn.slice(-3), svg] : [];
  waiting();
}).observe(document, { subtree: true, childList: true, attributes: true });

/** The next frame that this device draws, or the one that it is holding still. */
window.nextFrame = async () => {
  if (!drawn.length) {
    await new Promise((resolve) => {
      waiting = resolve;
      setTimeout(resolve, 400);
    });
  }
  return drawn.shift() ?? last;
};
