import {
  AudioBufferSource,
  BufferTarget,
  CanvasSource,
  getFirstEncodableAudioCodec,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from 'mediabunny';
import { TICK_SECONDS, TICKS_PER_SECOND } from '../../game/time';

export const SAMPLE_RATE = 48_000;
const BITS_A_SECOND = { video: 8e6, audio: 160_000 };
/** MP4 first, since more chat programs and phones play it. */
const FORMATS = [
  { container: (): Mp4OutputFormat => new Mp4OutputFormat({ fastStart: 'in-memory' }), video: ['avc'], audio: ['aac'] },
  { container: (): WebMOutputFormat => new WebMOutputFormat(), video: ['vp9', 'vp8'], audio: ['opus'] },
] as const;

export interface Encoder {
  /** Takes the canvas as it is now, as the next frame. */
  addFrame(): Promise<void>;
  finish(sound: AudioBuffer, name: string): Promise<File>;
  cancel(): Promise<void>;
}

/** Undefined if the browser can encode no format with both picture and sound. */
export async function openEncoder(canvas: HTMLCanvasElement): Promise<Encoder | undefined> {
  for (const { container, ...codecs } of FORMATS) {
    const videoCodec = await getFirstEncodableVideoCodec([...codecs.video], {
      width: canvas.width,
      height: canvas.height,
    });
    const audioCodec = await getFirstEncodableAudioCodec([...codecs.audio], {
      numberOfChannels: 2,
      sampleRate: SAMPLE_RATE,
    });
    if (!videoCodec || !audioCodec) continue;
    const output = new Output({ format: container(), target: new BufferTarget() });
    const video = new CanvasSource(canvas, { codec: videoCodec, bitrate: BITS_A_SECOND.video });
    const audio = new AudioBufferSource({ codec: audioCodec, bitrate: BITS_A_SECOND.audio });
    output.addVideoTrack(video, { frameRate: TICKS_PER_SECOND });
    output.addAudioTrack(audio);
    await output.start();
    let frames = 0;
    return {
      addFrame: () => video.add(frames++ * TICK_SECONDS, TICK_SECONDS),
      async finish(sound, name): Promise<File> {
        await audio.add(sound);
        await output.finalize();
        const { fileExtension, mimeType } = output.format;
        return new File([output.target.buffer as ArrayBuffer], name + fileExtension, { type: mimeType });
      },
      cancel: () => output.cancel(),
    };
  }
  return undefined;
}
