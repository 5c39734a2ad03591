import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { build, defineConfig, type Plugin } from "vite";

const root = import.meta.dirname;

/** Builds the service worker last, around a list of every file that the app was built into. */
function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    async writeBundle({ dir: outDir = "" }) {
      const files = readdirSync(outDir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name))
        .sort()
        .map((path) => {
          const url = relative(outDir, path).replaceAll(sep, "/");
          const hash = createHash("sha256").update(readFileSync(path)).digest("base64");
          return {
            url,
            revision: url.startsWith("assets/") ? null : hash, // an asset's name holds its hash
            integrity: `sha256-${hash}`, // or a captive portal's page could be kept as the app
          };
        });
      await build({
        root,
        configFile: false,
        publicDir: false,
        logLevel: "warn",
        define: { FILES: JSON.stringify(files) },
        build: {
          outDir,
          emptyOutDir: false,
          rolldownOptions: {
            input: resolve(root, "src/worker/service-worker.ts"),
            output: { format: "iife", entryFileNames: "sw.js" },
          },
        },
      });
    },
  };
}

export default defineConfig({
  root,
  plugins: [serviceWorker()],
  build: {
    outDir: "../server/fireground_server/static",
    emptyOutDir: true,
    target: ["ios16.4", "safari16.4", "chrome111", "firefox119"], // see `check-browser.js`
    assetsInlineLimit: 0, // the content security policy has no room for inlined fonts
    modulePreload: { polyfill: false },
  },
  server: { proxy: { "/api": "http://127.0.0.1:8000" } },
});
