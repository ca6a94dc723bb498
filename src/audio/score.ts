// Reads the written music in `assets/music/`, and says which notes a bar has. It makes no sound itself.

/** Eight bars. A chord is the degree of its root. A bar of notes is eight eighths: 1 to 9 and a to f are degrees of the scale. */
interface Tune {
  chords: string;
  notes: string;
}

interface Part {
  instrument: string;
  /** The part plays while the danger, 0…1, is between `from` and `until`. */
  from: number;
  until?: number;
  /** Octaves above the root. Left out for a drum. */
  octave?: number;
  /** Sixteenths, repeated: a digit is that note of the chord, "c" the whole chord, "x" a stroke and "o" a soft one. */
  steps: string;
}

/** In tunes and parts alike, "-" holds the last note and "." is a rest. */
export interface Track {
  beatsPerMinute: number;
  /** The root is in hertz, and the scale in semitones above it. */
  root: number;
  scale: number[];
  tunes: Record<string, Tune>;
  grooves: Record<string, Part[]>;
  sections: { tune: string; groove: string; voice: string; octave: number }[];
}

export interface Note {
  instrument: string;
  /** The sixteenth of the bar on which the note starts, and how many sixteenths it lasts. */
  step: number;
  steps: number;
  /** Left out for a drum. */
  hertz?: number;
  gain: number;
  isTune?: boolean;
}

export const BARS_IN_A_SECTION = 8;
export const STEPS_IN_A_BAR = 16;
/** Degrees above a chord's root. */
const CHORD = [0, 2, 4, 7, 9];
const SOFT = 0.5;

const FILES = import.meta.glob<Track>('../../assets/music/*.json', { eager: true, import: 'default' });
export const TRACKS: Readonly<Record<string, Track>> = Object.fromEntries(
  Object.entries(FILES).map(([path, track]) => [path.replace(/^.*\/|\.json$/g, ''), track]),
);

export const stepSeconds = ({ beatsPerMinute }: Track): number => 15 / beatsPerMinute;

/** `degree` counts from 0. */
function hertzOf({ root, scale }: Track, degree: number, octave: number): number {
  const octaves = Math.floor(degree / scale.length);
  return root * 2 ** (octave + octaves + scale[degree - octaves * scale.length] / 12);
}

/** The marks that start a note within one bar of a line, each with its place and for how many places it is held. */
function marksIn(line: string, from: number, places: number): { mark: string; place: number; held: number }[] {
  return [...line.slice(from, from + places)].flatMap((mark, place) =>
    '.-'.includes(mark) ? [] : { mark, place, held: 1 + (/^-*/.exec(line.slice(from + place + 1))?.[0].length ?? 0) },
  );
}

/** `bar` counts from the start of the track, which repeats. */
export function notesOf(track: Track, bar: number, danger: number): Note[] {
  const section = track.sections[Math.floor(bar / BARS_IN_A_SECTION) % track.sections.length];
  const { chords, notes } = track.tunes[section.tune];
  const inSection = bar % BARS_IN_A_SECTION;
  const degree = Number(chords.split(' ')[inSection]) - 1;
  // The upper chords lie below the root, so that the backing stays within an octave.
  const chordRoot = degree > 4 ? degree - track.scale.length : degree;
  const tune = marksIn(notes.replaceAll(' ', ''), inSection * 8, 8).map(({ mark, place, held }): Note => {
    const hertz = hertzOf(track, Number.parseInt(mark, 16) - 1, section.octave);
    return { instrument: section.voice, step: 2 * place, steps: 2 * held, hertz, gain: 1, isTune: true };
  });
  const playing = track.grooves[section.groove].filter(
    ({ from, until = Infinity }) => danger >= from && danger < until,
  );
  const backing = playing.flatMap(({ instrument, octave, steps: line }) =>
    marksIn(line, (inSection * STEPS_IN_A_BAR) % line.length, STEPS_IN_A_BAR).flatMap(
      ({ mark, place: step, held: steps }): Note[] => {
        if (octave === undefined) return [{ instrument, step, steps, gain: mark === 'o' ? SOFT : 1 }];
        const tones = mark === 'c' ? CHORD.slice(0, 3) : [CHORD[Number(mark)]];
        return tones.map((tone) => ({
          instrument,
          step,
          steps,
          gain: 1,
          hertz: hertzOf(track, chordRoot + tone, octave),
        }));
      },
    ),
  );
  return [...tune, ...backing];
}
