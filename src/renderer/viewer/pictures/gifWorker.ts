// Encodes one GIF off the window's thread. It answers each frame with null, and null with the file.
import { applyPalette, GIFEncoder, quantize } from 'gifenc';

export type GifMessage = { image: ImageData; milliseconds: number } | null;

const encoder = GIFEncoder();

addEventListener('message', ({ data }: MessageEvent<GifMessage>) => {
  if (!data) {
    encoder.finish();
    return postMessage(encoder.bytes());
  }
  const { image, milliseconds } = data;
  const palette = quantize(image.data, 256);
  encoder.writeFrame(applyPalette(image.data, palette), image.width, image.height, {
    palette,
    delay: milliseconds,
  });
  postMessage(null);
});
