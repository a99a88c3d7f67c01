import { createEncoder, type Encoder, type Format } from './encoders.ts';

export interface Recording {
  format: Format;
  frameRate: number;
  count: number;
  picture(index: number): Promise<HTMLCanvasElement>;
  onProgress(done: number): void;
  signal: AbortSignal;
}

/** Gives the file, or nothing if it is cancelled. */
export async function record(recording: Recording): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const { format, frameRate, count, signal } = recording;
  let film: { canvas: HTMLCanvasElement; encoder: Encoder } | undefined;
  try {
    for (let index = 0; index < count; index++) {
      const picture = await recording.picture(index);
      if (signal.aborted) return undefined;
      // The first picture sets the size, whatever happens to the window.
      if (film) film.canvas.getContext('2d')!.drawImage(picture, 0, 0, film.canvas.width, film.canvas.height);
      else film = { canvas: picture, encoder: await createEncoder(format, picture, frameRate) };
      await film.encoder.addFrame();
      recording.onProgress(index + 1);
    }
    const bytes = await film?.encoder.finish();
    return signal.aborted ? undefined : bytes;
  } finally {
    await film?.encoder.close();
  }
}
