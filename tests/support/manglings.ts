/** What chat and mail programs do to a link. */
export const MANGLINGS = {
  'escaped for HTML': (link) => link.replaceAll('&', '&amp;'),
  'escaped for HTML by number': (link) => link.replaceAll('&', '&#38;'),
  'escaped for JSON': (link) => link.replaceAll('&', '\\u0026').replaceAll('/', '\\/'),
  'percent-encoded': (link) => encodeURIComponent(link),
  'wrapped and quoted': (link) => link.replace(/.{40}/, '$&\r\n> > '),
  'in a Markdown link': (link) => `[${link}](${link})`,
  'with a tracker after it': (link) => `${link}&utm_source=chat`,
  'with a fragment after it': (link) => `${link}#_=_`,
  'in a sentence': (link) => `Try this: ${link}, and tell me.`,
};
