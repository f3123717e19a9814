import { BadInput, errorCode } from '../base/failure.js';
import { LIMITS } from '../base/limits.js';
import { readUpTo } from '../base/read-up-to.js';
import { byteSize } from '../base/words.js';
import { decodeText, requireDecoded } from '../rules/policy/text-lines.js';

export interface Setting {
  name: string;
  /** A list has an item on each line. Undefined where the value is blank, which `[]` is not. */
  text: string | undefined;
  /** The file and the line. */
  place: string;
}

/** Reads YAML as a workflow's `with:` block, in which every value is text. No error repeats a value. */
export async function readConfigFile(path: string): Promise<Setting[]> {
  // Loaded on demand: most runs have no such file.
  const { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } = await import('yaml');
  const lineCounter = new LineCounter();
  const placeAt = (offset = 0): string => `${path} line ${lineCounter.linePos(offset).line}`;
  const document = parseDocument(contentOf(path), { schema: 'failsafe', prettyErrors: false, lineCounter });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const cause =
      fault.code === 'DUPLICATE_KEY'
        ? 'a setting is given twice'
        : `this is not the YAML of settings (${fault.code})`;
    throw new BadInput(
      `${placeAt(fault.pos[0])}: ${cause}. Write "name: value", indent with spaces, and put a value in quotes if it has a colon or starts with a sign.`,
    );
  }

  /** "daily: 10 days" in a list is a pair to YAML, and a line to us. */
  const linesOf = (node: unknown, place: string): string[] => {
    if (isAlias(node)) {
      throw new BadInput(`${placeAt(node.range?.[0])}: a value that starts with * must be in quotes.`);
    }
    if (isSeq(node)) return node.items.flatMap((item) => linesOf(item, place));
    if (!isMap(node)) return isScalar(node) ? [String(node.value)] : [];
    return node.items.map(({ key, value }) => {
      if (isMap(value) || isSeq(value)) {
        throw new BadInput(`${place}: this is nested too deep. Check the indentation.`);
      }
      const line = `${linesOf(key, place).join()}: ${linesOf(value, place).join()}`.trim();
      if (line.includes('\n')) {
        throw new BadInput(`${place}: an item has several lines. Join them, or put them in a script.`);
      }
      return line;
    });
  };
  const { contents } = document;
  const top =
    isMap(contents) && contents.items.length === 1 && contents.has('with') ? contents.get('with') : contents;
  if (!isMap(top)) throw new BadInput(`${path} has no settings. Write one a line, as in "source: backups".`);
  return top.items.map(({ key, value }) => {
    const place = placeAt(isScalar(key) ? key.range[0] : 0);
    const text = linesOf(value, place).join('\n');
    requireDecoded(place, linesOf(key, place).join() + text);
    const isBlank = text.trim() === '' && !(isSeq(value) && value.items.length === 0);
    if (text.includes('${{')) {
      throw new BadInput(
        `${place}: only a workflow fills in \${{ }}. Write the value itself, or set its variable.`,
      );
    }
    return { name: linesOf(key, place).join(), text: isBlank ? undefined : text, place };
  });
}

function contentOf(path: string): string {
  let bytes: Buffer | undefined;
  try {
    bytes = readUpTo(path, LIMITS.configBytes);
  } catch (error) {
    throw new BadInput(
      `Cannot read the config file ${path} (${String(errorCode(error))}). Check its path and permissions.`,
    );
  }
  if (!bytes) {
    throw new BadInput(
      `${path} is too large for a config file, whose limit is ${byteSize(LIMITS.configBytes)}. Check the path.`,
    );
  }
  const text = decodeText(bytes);
  // UTF-16 without a byte-order mark would not get as far as its values.
  if (text.includes('\0')) requireDecoded(path, text);
  return text.replace(/\r\n?/g, '\n');
}
