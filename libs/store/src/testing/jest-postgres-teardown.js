module.exports = () => globalThis.stopPostgresForTests?.();
