import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { errorCode } from './system-error';

/** Whether the process that had `pid` at `time` is still running. After a reboot, the id belongs to another process. */
export function isStillRunning(pid: number, time: number): boolean {
  if (time < Date.now() - uptime() * 1000) return false;
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
  return !isZombie(pid);
}

/** On Linux, a killed process keeps its id until its parent reaps it. */
function isZombie(pid: number): boolean {
  try {
    return /\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
