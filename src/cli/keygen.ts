import { existsSync, fchmodSync, fstatSync, rmSync, writeFileSync } from 'node:fs';
import { BadInput, errorCode, Failure, property } from '../base/failure.js';
import { printResult } from '../base/standard-output.js';
import { withHome } from '../base/user-paths.js';
import { generateKey } from '../content/crypto/keys.js';
import { asLines } from '../git/plumbing/run.js';
import { asText } from '../report/plain-text.js';

const LOSS = 'A lost key means lost backups: nobody can recover them. Keep a copy away from the git host.';

/**
 * The output is an age key file, so the advice is in comments. No line may be short: the file becomes a secret, and
 * a runner masks each line of a secret wherever it appears in the log.
 */
export async function printNewKey({
  json = false,
  output,
}: {
  json?: boolean;
  output?: string;
}): Promise<void> {
  const { key, recipient, signer } = await generateKey();
  const lines = [
    `# public key: ${recipient}`,
    key,
    `# signer: ${signer}`,
    '# Store it as a secret, as with "gh secret set BACKUP_KEY < this-file", and give a workflow',
    '# "key: ${{ secrets.BACKUP_KEY }}". On the command line, give --key this-file, or set BACKUP_ROTATOR_KEY.',
    '# For a job that cannot read its backups, make two keys. Give the job one as its key, with write-only.',
    '# Give it only the public key of the other, as its recipient. Keep that other key offline: it alone restores.',
    `# ${LOSS}`,
  ];
  if (output !== undefined) {
    writeNewFile(withHome(output), asLines(lines));
    await printResult(
      json ? `${JSON.stringify({ recipient, signer })}\n` : `${recipient}\n`,
      `The key is in ${output}.`,
    );
    process.stderr.write(`${asText(`The key is in ${output}. ${LOSS}`)}\n`);
    return;
  }
  keepOutputPrivate();
  await printResult(
    asLines(json ? [JSON.stringify({ key, recipient, signer })] : lines),
    'Do not use what was written.',
  );
  // Sent to a file, the comments may never be read.
  if (!process.stdout.isTTY) process.stderr.write(`Public key: ${recipient}\n${LOSS}\n`);
}

/** The file that is there may be the only key to other backups. */
function writeNewFile(path: string, text: string): void {
  if (path === '' || path === '-' || existsSync(`${path}/.`)) {
    throw new BadInput('--output takes the name of a new file. To print the key, leave it out.');
  }
  // Node has put this in the place of the shell's bytes, so the key would get another name.
  if (path.includes('\ufffd')) {
    throw new BadInput(`${path} has a byte that is not UTF-8. Choose another name.`);
  }
  try {
    writeFileSync(path, text, { flag: 'wx', mode: 0o600, flush: true });
  } catch (error) {
    if (errorCode(error) === 'EEXIST') {
      throw new BadInput(`${path} exists, and may be the only key to some backups. Name a new file.`);
    }
    // Past the opening, the file is this run's own, and would pass for a key.
    if (property(error, 'syscall') !== 'open') rmSync(path, { force: true });
    throw new Failure(
      `Cannot write to ${path} (${String(errorCode(error))}). Check its folder, space and permissions.`,
    );
  }
}

/** A shell creates the file of `keygen > backup.key` readable to all. */
function keepOutputPrivate(): void {
  const { fd } = process.stdout;
  try {
    if (fstatSync(fd).isFile()) fchmodSync(fd, 0o600);
  } catch {
    process.stderr.write('Others may be able to read the file that holds the key. Check its permissions.\n');
  }
}
