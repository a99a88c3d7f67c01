// Loaded only when an animation is to be saved.
import {
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  QUALITY_VERY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import type { Encoder } from './encoders.ts';

export { canEncodeVideo } from 'mediabunny';

export async function videoEncoder(
  codec: 'avc' | 'vp9',
  canvas: HTMLCanvasElement,
  frameRate: number,
): Promise<Encoder> {
  const format = codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_VERY_HIGH });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  let count = 0;
  return {
    addFrame: () => source.add(count++ / frameRate, 1 / frameRate),
    async finish() {
      await output.finalize();
      return new Uint8Array(output.target.buffer!);
    },
    async close() {
      if (output.state === 'started') await output.cancel();
    },
  };
}
