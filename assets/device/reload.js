/** Reloads the page, but slowly if that was just done, in case a proxy keeps giving the old one. */
async function main() {
  const [load] = performance.getEntriesByType("navigation");
  const wasReloaded = load instanceof PerformanceNavigationTiming && load.type === "reload";
  setTimeout(() => location.reload(), wasReloaded ? Math.max(0, 10000 - performance.now()) : 0);
}
