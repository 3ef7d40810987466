const { readFileSync } = require('node:fs');
const { compilerOptions } = require('./tsconfig.base.json');

const swcOptions = { ...JSON.parse(readFileSync(`${__dirname}/.swcrc`, 'utf8')), swcrc: false };

/** Dependencies that ship only as ES modules, which Jest cannot `require` untransformed. */
const esmOnly = ['content-disposition'];

module.exports = {
  roots: ['<rootDir>/apps', '<rootDir>/libs'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.(ts|m?js)$': ['@swc/jest', swcOptions] },
  transformIgnorePatterns: [`/node_modules/(?!(.*/)?(${esmOnly.join('|')})/)`],
  moduleNameMapper: Object.fromEntries(
    Object.entries(compilerOptions.paths).map(([alias, [path]]) => [`^${alias}$`, `<rootDir>/${path}`]),
  ),
  setupFiles: ['<rootDir>/tools/seed-property-tests.js'],
  globalSetup: '<rootDir>/libs/store/src/testing/jest-postgres.ts',
  globalTeardown: '<rootDir>/libs/store/src/testing/jest-postgres-teardown.js',
  testTimeout: 60_000,
};
