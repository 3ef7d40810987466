// Preloaded into the service: on SIGUSR2 it collects garbage and prints what is still in use.
process.on('SIGUSR2', () => {
  globalThis.gc();
  console.log(`heap ${process.memoryUsage().heapUsed}`);
});
