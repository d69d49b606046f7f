import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: ".",
  outputDir: `${process.env.CARGO_TARGET_DIR ?? "../../target"}/browser-results`,
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
  // A test runs in Chromium at desktop size unless its title says otherwise.
  projects: [
    { name: "firefox", grep: /@engines/ },
    { name: "webkit", grep: /@engines/ },
    { name: "desktop", grepInvert: /@phone|@engines/, use: { viewport: { width: 1280, height: 800 } } },
    {
      name: "phone",
      grep: /@phone|@both/,
      use: { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true },
    },
  ],
});
