import { msg } from '.';

export const HANDICAP_NAMES = {
  helped: msg('Helped'),
  even: msg('No handicap'),
  hindered: msg('Hindered'),
};

export const HANDICAP_NOTE = msg('Helped: a spare hull in every round. Hindered: slower throws, and a slower shield.');
