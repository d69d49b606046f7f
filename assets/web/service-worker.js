// Shows a page of our own when the server is away. It keeps nothing, so neither data nor code can go stale.

const AWAY = `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Server away – Greenroom</title>
<style>
  body { display: grid; place-content: center; min-height: 80vh; margin: 24px; font: 15px/1.45 system-ui, sans-serif; text-align: center; }
  h1 { margin: 0; font-size: 19px; }
  p { max-width: 340px; }
  button { min-height: 44px; padding: 0 16px; border: 0; border-radius: 6px; background: #3b52c9; color: #fff; font: inherit; }
</style>
<main>
  <h1>The server cannot be reached</h1>
  <p>Your book is kept there, and not on this device. This page opens it as soon as the server is back.</p>
  <button onclick="location.reload()">Try again</button>
</main>
<script>
  setInterval(() => fetch("/manifest.webmanifest").then((answer) => answer.ok && location.reload(), () => {}), 2000);
</script>`;

const away = () => new Response(AWAY, { status: 503, headers: { "content-type": "text/html; charset=utf-8" } });

self.addEventListener("install", (event) => {
  Reflect.get(self, "skipWaiting").call(self);
  // Where a browser can, it then sends all else to the server without waking this script.
  const routes = ["cors", "no-cors", "same-origin"].map((requestMode) => ({
    condition: { requestMode },
    source: "network",
  }));
  Reflect.get(event, "addRoutes")
    ?.call(event, routes)
    .catch(() => {});
});

self.addEventListener("fetch", (plain) => {
  const event = /** @type {Event & { request: Request, respondWith(answer: Promise<Response>): void }} */ (plain);
  if (event.request.mode !== "navigate" || new URL(event.request.url).pathname.startsWith("/api/")) return;
  // A proxy answers with one of these for a server that is down.
  event.respondWith(
    fetch(event.request).then((answer) => ([502, 503, 504].includes(answer.status) ? away() : answer), away),
  );
});
