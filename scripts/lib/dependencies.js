import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, say } from './shell.js';

/**
 * @param {string} path
 * @returns {any}
 */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : {};
}

/** Runs `npm ci` unless node_modules already matches the lock file. */
export function ensureDependencies() {
  /** @type {[string, { version: string, optional?: boolean }][]} */
  const locked = Object.entries(readJson('package-lock.json').packages);
  const isCurrent = locked.every(
    ([path, { version, optional }]) =>
      path === '' || optional || readJson(join(path, 'package.json')).version === version,
  );
  if (isCurrent) return;
  say('Installing npm packages');
  const args = [
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--no-dry-run',
  ];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args]);
  else run('npm', args);
}
