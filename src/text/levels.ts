import { type Message, msg, t } from '.';

/** A level that comes with the game. Its file is `assets/levels/SLUG.level`, and its times are kept under `id`. */
interface ShippedTitle {
  slug: string;
  id: string;
  title: Message;
}

const level = (slug: string, id: string, title: Message): ShippedTitle => ({ slug, id, title });

export const LEVEL_SETS = [
  {
    name: msg('First throws'),
    levels: [
      level('hook', '6a776f952c2e7e242eab', msg('Hook', 'level')),
      level('swing', '93f662a4b612ebebcf0e', msg('Swing', 'level')),
      level('throw', 'b86565d06a50966e0834', msg('Throw', 'level')),
      level('skewers', '562d7aa2fab8cf880048', msg('Skewers', 'level')),
      level('bank', '529956f72321828ae79c', msg('Bank', 'level')),
      level('short-fuse', 'f0a1723ef8de16c9e600', msg('Short fuse', 'level')),
      level('cold-snap', 'fc49430ff36913c22094', msg('Cold snap', 'level')),
      level('homeward', 'd530c08093fdd826ff61', msg('Homeward', 'level')),
    ],
  },
  {
    name: msg('Ricochet'),
    levels: [
      level('mirrors', '528ff2e7e2afb17854c6', msg('Mirrors', 'level')),
      level('zigzag', '459c2506c30f2857296e', msg('Zigzag', 'level')),
      level('glasshouse', 'ce9276c11d938c430461', msg('Glasshouse', 'level')),
      level('break-shot', '0996a9b9e56d892b26ce', msg('Break shot', 'level')),
      level('special-delivery', '50b31cc52297bb202abe', msg('Special delivery', 'level')),
      level('round-the-back', '1a1f18230d8ac3544143', msg('Round the back', 'level')),
      level('knock-knock', '318f2cf5bac35001f8a9', msg('Knock knock', 'level')),
      level('pinball', 'bdf5c33cc8dbfcd81c34', msg('Pinball', 'level')),
    ],
  },
  {
    name: msg('Gravity'),
    levels: [
      level('curveball', '683be212001c87b5ad5f', msg('Curveball', 'level')),
      level('hairpin', 'b99eac8528df378192ff', msg('Hairpin', 'level')),
      level('crosswind', 'e8091cc78fdceb9add46', msg('Crosswind', 'level')),
      level('sungrazer', '2ad471a27c524905b421', msg('Sungrazer', 'level')),
      level('slalom', '0df6424df47ff479f4ca', msg('Slalom', 'level')),
      level('rapids', '10e09271d02ec5f8353a', msg('Rapids', 'level')),
      level('monkey-bars', 'f84106dcbebbfffa0d29', msg('Monkey bars', 'level')),
      level('deflector', '95872ae7f66f764297fc', msg('Deflector', 'level')),
    ],
  },
  {
    name: msg('Clockwork'),
    levels: [
      level('open-sesame', 'f1d0fc98b923cbe9b8ff', msg('Open sesame', 'level')),
      level('wrecking-ball', 'b28c5eb381d1b455e255', msg('Wrecking ball', 'level')),
      level('turnstile', '156fbc92fd63923383f6', msg('Turnstile', 'level')),
      level('mind-the-doors', '07db5b488569801dbe54', msg('Mind the doors', 'level')),
      level('sentry', '2ac89d68f74036f0529f', msg('Sentry', 'level')),
      level('sawmill', '335e187964b471f123eb', msg('Sawmill', 'level')),
      level('metronome', 'd57a1f0d7d955c3aa054', msg('Metronome', 'level')),
      level('lights-out', '64eb85533a68bf89e50e', msg('Lights out', 'level')),
    ],
  },
  {
    name: msg('Showpieces'),
    levels: [
      level('shortcut', '9b0d8a3ca099caba6a92', msg('Shortcut', 'level')),
      level('typewriter', '00f553a93bbb63194b4b', msg('Typewriter', 'level')),
      level('mother-lode', '38626f1fcdd05f1b388a', msg('Mother lode', 'level')),
      level('contraption', '1d5cd055432865d9d1cb', msg('Contraption', 'level')),
      level('express', '40062f4a879241011a55', msg('Express', 'level')),
      level('wall-of-death', '6be6cea6c47f8fc98fd2', msg('Wall of death', 'level')),
      level('fireworks', '7dc940fb561558c2a20a', msg('Fireworks', 'level')),
      level('grand-finale', '91c2cd9a17b3df7832c1', msg('Grand finale', 'level')),
    ],
  },
];

export const SHIPPED_LEVELS = LEVEL_SETS.flatMap(({ levels }) => levels);

export const shippedTitleOf = (levelId: string): string | undefined =>
  SHIPPED_LEVELS.find(({ id }) => id === levelId)?.title();

/** "12. Zigzag" */
export function numberedTitleOf(levelId: string): string | undefined {
  const at = SHIPPED_LEVELS.findIndex(({ id }) => id === levelId);
  return at < 0 ? undefined : t('{number}. {title}', { number: at + 1, title: SHIPPED_LEVELS[at].title() });
}
