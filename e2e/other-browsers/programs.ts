import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(command: string): string | undefined {
  return process.env.PATH?.split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));
}

/** The path of a command. For root on Debian, its package is installed if need be. */
export function program(command: string, debianPackage: string): string {
  const install = `apt-get update -qq && apt-get install -y -qq ${debianPackage}`;
  if (!onPath(command) && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.error(`No ${command} found. Trying: ${install}`);
    spawnSync(install, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  const path = onPath(command);
  if (!path) throw new Error(`${command} is not on the PATH. On Debian: sudo apt-get install ${debianPackage}`);
  return path;
}

/** Starts a program, and gives the function that stops it with its children. It is stopped on exit at the latest. */
export function launch(path: string, args: string[], home: string): () => void {
  const env = { ...process.env, HOME: home, TMPDIR: home, GDK_BACKEND: 'x11' };
  const group = spawn(path, args, { detached: true, stdio: 'ignore', env });
  function stop(): void {
    process.off('exit', stop);
    if (group.pid && group.exitCode === null && group.signalCode === null) process.kill(-group.pid);
  }
  process.once('exit', stop);
  return stop;
}
