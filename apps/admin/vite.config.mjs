import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const service = `http://127.0.0.1:${process.env.PORT || 5390}`;

export default defineConfig({
  root: import.meta.dirname,
  plugins: [react()],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: '../../dist/admin',
    emptyOutDir: true,
    // The Content-Security-Policy allows no font as a data: URL.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 750,
    reportCompressedSize: false,
  },
  server: {
    host: '127.0.0.1',
    proxy: Object.fromEntries(['/v1', '/health', '/docs', '/openapi.json'].map((path) => [path, { target: service }])),
  },
});
