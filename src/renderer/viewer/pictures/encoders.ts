import type { GifMessage } from './gifWorker.ts';

export const FORMATS = {
  mp4: { label: 'MP4 video', pixelRatio: 2 },
  webm: { label: 'WebM video', pixelRatio: 2 },
  gif: { label: 'GIF', pixelRatio: 1 },
};
const CODECS = { mp4: 'avc', webm: 'vp9' } as const;

export type Format = keyof typeof FORMATS;

/** Encodes the successive contents of one canvas. */
export interface Encoder {
  addFrame(): Promise<void>;
  finish(): Promise<Uint8Array<ArrayBuffer>>;
  /** Frees what it holds, finished or not. */
  close(): Promise<void>;
}

/** Video needs an encoder of the browser's, which not every browser has. */
export async function availableFormats(): Promise<Format[]> {
  const { canEncodeVideo } = await import('./video.ts');
  const videos = ['mp4', 'webm'] as const;
  const works = await Promise.all(videos.map((format) => canEncodeVideo(CODECS[format])));
  return [...videos.filter((_, index) => works[index]), 'gif'];
}

function gifEncoder(canvas: HTMLCanvasElement, frameRate: number): Encoder {
  const worker = new Worker(new URL('./gifWorker.ts', import.meta.url), { type: 'module' });
  const broken = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new Error('The GIF encoder failed. Try fewer frames or a smaller viewer.'));
  });
  function ask<Reply>(message: GifMessage): Promise<Reply> {
    worker.postMessage(message);
    return Promise.race([
      broken,
      new Promise<Reply>((resolve) => (worker.onmessage = ({ data }) => resolve(data))),
    ]);
  }
  return {
    addFrame: () =>
      ask({
        image: canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height),
        milliseconds: 1000 / frameRate,
      }),
    finish: () => ask(null),
    close: async () => worker.terminate(),
  };
}

export async function createEncoder(
  format: Format,
  canvas: HTMLCanvasElement,
  frameRate: number,
): Promise<Encoder> {
  if (format === 'gif') return gifEncoder(canvas, frameRate);
  const { videoEncoder } = await import('./video.ts');
  return videoEncoder(CODECS[format], canvas, frameRate);
}
