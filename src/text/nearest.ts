const languageOf = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0];

/** The same script counts for more than the same region. */
function likeness(one: string, other: string): number {
  try {
    const [a, b] = [one, other].map((tag) => new Intl.Locale(tag.replaceAll('_', '-')).maximize());
    return 2 * Number(a.script === b.script) + Number(a.region === b.region);
  } catch {
    // A tag that was typed by hand may be malformed after its language.
    return 0;
  }
}

/** Of the `offered` tags, the nearest to the first `wanted` one whose language is offered at all. */
export function nearestLanguage(wanted: readonly string[], offered: readonly string[]): string {
  for (const tag of wanted) {
    const kin = offered.filter((each) => languageOf(each) === languageOf(tag));
    if (kin.length > 0) return kin.sort((a, b) => likeness(b, tag) - likeness(a, tag))[0];
  }
  return 'en';
}
