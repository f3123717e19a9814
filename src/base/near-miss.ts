import { distance } from 'fastest-levenshtein';

const letters = (word: string): string => Array.from(word).sort().join('');

/** The known word that `word` is one slip away from: a letter added, lost or wrong, or two swapped. */
export function slipOf(word: string, known: readonly string[]): string | undefined {
  return known.find((candidate) => {
    const edits = distance(word, candidate);
    return edits === 1 || (edits === 2 && letters(word) === letters(candidate));
  });
}

/** As `slipOf`, and also two edits away from a longer word. */
export function nearMissOf(word: string, known: readonly string[]): string | undefined {
  return slipOf(word, known) ?? known.find((other) => other.length > 4 && distance(word, other) === 2);
}

export function didYouMean(word: string, known: readonly string[]): string {
  const meant = nearMissOf(word, known);
  return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}
