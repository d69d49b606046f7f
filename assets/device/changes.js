/**
 * Follows the book's revision over a WebSocket. Rust sends the revision that it has, or null, and
 * is answered when it should read again. Without a socket that is every 700 ms, so a proxy that
 * passes no WebSockets costs only some traffic.
 * @param {Dioxus} dioxus
 */
async function main(dioxus) {
  /** @type {WebSocket | undefined} */
  let socket;
  /** @type {number | undefined} */
  let revision;
  let silence = 0;
  let wake = () => {};

  const drop = () => {
    clearTimeout(silence);
    if (socket) socket.onclose = socket.onmessage = null;
    socket?.close();
    const wasLive = revision !== undefined;
    socket = revision = undefined;
    if (wasLive) wake();
  };
  // The server speaks every three seconds, so silence means a link that died without closing.
  const listen = () => {
    clearTimeout(silence);
    silence = setTimeout(drop, 8000);
  };
  const connect = () => {
    socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/changes`);
    socket.onclose = drop;
    socket.onmessage = ({ data }) => {
      listen();
      revision = Number(data);
      if (revision !== known) wake();
    };
    listen();
  };
  addEventListener("offline", drop);
  addEventListener("online", () => wake());
  // A phone freezes a page that is put away, and its socket may have died unnoticed.
  document.addEventListener("visibilitychange", () => document.hidden || drop());

  /** @type {number | null} */
  let known;
  for (;;) {
    known = (await dioxus.recv()) ?? null;
    if (known !== null && !socket) connect();
    if (known === null || revision === undefined || revision <= known) {
      await new Promise((resolve) => {
        const timer = setTimeout(resolve, known !== null && revision !== undefined ? 20000 : 700);
        wake = () => resolve(clearTimeout(timer));
      });
    }
    dioxus.send(true);
  }
}
