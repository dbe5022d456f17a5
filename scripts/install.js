// Installs the dependencies and compiles the kernels, unless both are up to date, so that every npm script works on a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { compileKernels } from './compile-kernels.js';

const stampPath = 'node_modules/.installed-lock';
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stampPath) || readFileSync(stampPath, 'utf8') !== lockHash) {
  console.error('Installing dependencies…');
  // The flags undo what an outer npm passes down: a global install from git, a dry run, NODE_ENV=production.
  const flags = '--include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund';
  // Output goes to stderr because `npm pack --json` owns stdout.
  execSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2] });
  writeFileSync(stampPath, lockHash);
}
await compileKernels();
