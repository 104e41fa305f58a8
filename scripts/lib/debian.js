import { SetupError, run, say, which } from './shell.js';

let isUpdated = false;

/**
 * Installs Debian packages when run as root, and otherwise fails with the command to run.
 * @param {string[]} packages
 * @param {string} purpose What they are needed for.
 */
export function installPackages(packages, purpose) {
  // Some of these conflict with Debian's rustc and rustup, which must not vanish unasked.
  const args = ['install', '-y', '--no-remove', '--no-install-recommends', ...packages];
  if (!which('apt-get')) {
    throw new SetupError(`${purpose}: install what Debian calls ${packages.join(', ')}`);
  }
  if (process.getuid?.() !== 0) {
    throw new SetupError(`${purpose}: run\n\n  sudo apt-get ${args.join(' ')}\n`);
  }
  say(`Installing ${packages.join(', ')} (${purpose})`);
  if (!isUpdated) run('apt-get', ['update', '-qq']);
  isUpdated = true;
  run('apt-get', ['-qq', ...args], { DEBIAN_FRONTEND: 'noninteractive' });
}
