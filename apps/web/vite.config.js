import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  // The server writes a <base>, so one build works under any path.
  base: './',
  resolve: { alias: { 'veza/client': fileURLToPath(new URL('../../client/index.ts', import.meta.url)) } },
  html: { cspNonce: 'NONCE_PLACEHOLDER' },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The Content-Security-Policy allows no font from a data: URL.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    reportCompressedSize: false,
    // What counts is a page's gzipped script, which a test holds to its budget.
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      // The libraries' "use client" is meant for server rendering, of which there is none.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
      // What every page needs comes as one file, which compresses better than dozens.
      output: { codeSplitting: { groups: [{ name: 'shell', tags: ['$initial'] }] } },
    },
  },
});
