import unhomoglyph from 'unhomoglyph';

/** A key that is equal for names that differ only in case, accents, spacing, punctuation, or letters that look alike. */
export function nameKey(name: string): string {
  const folded = unhomoglyph(unhomoglyph(name.normalize('NFKD')).toLowerCase()).toLowerCase();
  // Unicode's table takes a capital I for a small L, so a small I has to count as one too.
  const letters = folded.replaceAll('i', 'l').replace(/[^\p{L}\p{N}]|\p{Default_Ignorable_Code_Point}/gu, '');
  return letters || folded.trim();
}

/** Outside the Latin alphabet a capital and its small letter can look like two different letters, and so have two keys. */
export function keysInEachCase(name: string): string[] {
  const small = name.toLowerCase();
  const capitalised = small.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase());
  return [...new Set([name, small, name.toUpperCase(), capitalised].map(nameKey))];
}
