const LEADS_OUT = /(^|\/)(\.{0,2}|\.git)(\/|$)|\0/i;
/** Windows drops dots and spaces from the end of a name, and has more separators. */
const LEADS_OUT_ON_WINDOWS = /(^|\/)(\.git|git~1)?[. ]*(\/|$)|[\\:]/i;

/** Whether a path could lead out of the folder, or into git's own data, on any system. Git never writes one. */
export function leadsOutOfFolder(path: string): boolean {
  return LEADS_OUT.test(path);
}

/** Whether a restore may write this path on this system. */
export function isSafePath(path: string): boolean {
  return !leadsOutOfFolder(path) && !(process.platform === 'win32' && LEADS_OUT_ON_WINDOWS.test(path));
}
