/**
 * Reports a press on a slider and the drag that follows, as shares of its track.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  const track = document.getElementById(await dioxus.recv());
  if (!track) return;
  /** @param {PointerEvent} event */
  const share = ({ clientX }) => {
    const { left, right, width } = track.getBoundingClientRect();
    return (getComputedStyle(track).direction === "rtl" ? right - clientX : clientX - left) / width;
  };
  track.onpointerdown = (down) => {
    if (down.button !== 0 || !(down.target instanceof HTMLElement)) return;
    track.setPointerCapture(down.pointerId);
    track.onpointermove = (move) => dioxus.send({ Drag: share(move) });
    dioxus.send({ Press: [down.target.dataset.part ?? "Track", share(down)] });
  };
  track.onlostpointercapture = () => {
    track.onpointermove = null;
    dioxus.send("Release");
  };
  await dioxus.recv();
}
