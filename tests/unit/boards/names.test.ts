import { expect, test } from 'vitest';
import { publicName } from '../../../src/server/names/name-filter';
import { keysInEachCase, nameKey } from '../../../src/server/names/name-key';

const REAL = `Ana,Zoë O’Neill,李小龙,مريم,👨‍👩‍👧,❤️,Scunthorpe,Cassandra,J. R. Hale,J.R.Hale,Dr.No,<b>&,Annalise,Anusha,Fukuda,Dickson,Cummings,Shital,Pornchai,Wankhede,Hancock,Fukuyama,Titus,Assad,Cockburn,Nigel,Analía,Kshitij,ANUSHA99,Sexton,Cummins,Alan Cumming,Ngọc Bích,Dickins,Van Dyke,Dicky Pratama,Hooker,Lee Ka Fuk,Wei.Li,Jan.de.Vries,Tom.Ford,Dot Smith,Phuc,Dikshit,Hitchcock,Kuntz,Semenov,Dickinson,Assunção,Titov,Анна.Ли`;
test.each(REAL.split(','))('%s is shown', (name) => {
  expect(publicName(name)).toBe(name);
});

const RUDE =
  'shit,SH1T,s h i t,sh\u200bit,ｓｈｉｔ,shît,shitty,shithead,BigDick,xXfuckXx,motherfucker,fuuuck,a55hole,bitches,cunt69,my_anus,Wanker,cumming,cocksucker,suckmydick,eatshit,shitstain,analsex,pussyeater,pornhub';
const ADDRESSES =
  'visit spam.com,http://x,discord.me/x,t.me/x,bit.ly/a1,twitch.tv,spam。shop,spam dot com,spam .gg,10.0.0.1,discord. me/x,bit . ly/abc,evil.cоm,discord.ɡɡ/x,discord(dot)me/x,evil[dot]ru,evil dot io,evil•com,evil..com,t.me,vk.cc,Evil.Com,EVIL.SHOP';
test.each([...RUDE.split(','), ...ADDRESSES.split(','), 'discord,gg/abc', '\u3164', '\u3164\u200d', '\u0301'])(
  '%s is not',
  (name) => {
    expect(publicName(name)).toBe('');
  },
);

test('what would hide in a name, or disturb the rows round it, is taken out', () => {
  expect(['Ana\u202e  B', 'Ana\u200b', 'A\u200dna\ufe0f'].map(publicName)).toEqual(['Ana B', 'Ana', 'Ana']);
  expect(publicName(`x${'\u0489'.repeat(30)}`)).toHaveLength(4);
});

test('a hidden name cannot come back with other spacing, case, accents or look-alike letters', () => {
  expect(new Set(['Bën B.', 'ben b', 'B-E-N-B', 'ｂｅｎｂ', 'Веn В'].map(nameKey)).size).toBe(1);
  expect(new Set(['Ivan', 'Іvan', 'lvan', 'IVAN', 'іvаn\u3164'].map(nameKey)).size).toBe(1);
  for (const name of ['ИВАН', 'иван', 'Иван']) expect(keysInEachCase('иван')).toContain(nameKey(name));
  expect(nameKey('🚀')).not.toBe(nameKey('🌍'));
});
