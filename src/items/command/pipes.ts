import { spawnSync } from 'node:child_process';
import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { findProgram, IS_WINDOWS } from '../../base/search-path.js';

export interface Pipe {
  reader: Socket;
  /** For the child. Close it once the child has it. */
  writer: number;
}

/** Node gives a child sockets, which it cannot open again as /dev/stdout. Undefined where there are no named pipes. */
export function openPipes(paths: readonly string[]): Pipe[] | undefined {
  const mkfifo = IS_WINDOWS ? undefined : findProgram('mkfifo');
  if (mkfifo === undefined || spawnSync(mkfifo, ['-m', '600', ...paths]).status !== 0) return undefined;
  return paths.map((path) => {
    const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const writer = openSync(path, constants.O_WRONLY);
    return { writer, reader: new Socket({ fd, readable: true, writable: false }) };
  });
}
