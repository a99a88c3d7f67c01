import { engine, host } from '../../app/connection.ts';
import { fileStem } from '../../project/paths.ts';
import { useRunStore } from '../../runs/store.ts';
import { showDialog } from '../../ui/dialogs.ts';
import { showToast } from '../../ui/toasts.ts';
import { useViewerStore } from '../store.ts';
import { useTimelineStore } from '../timeline.ts';
import AnimationDialog from './AnimationDialog.vue';
import { availableFormats, type Format } from './encoders.ts';

const PNG_PIXEL_RATIO = 2;

function stem(): string {
  const { name, id } = useRunStore().loaded!.summary;
  return `${fileStem(name)}-${id}`;
}

/** A browser downloads the file. The desktop window asks where, and has the engine write it. */
async function saveFile(name: string, extension: string, blob: Blob): Promise<void> {
  const { dialogs } = host();
  if (!dialogs) {
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement('a'), { href, download: name + extension }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return;
  }
  const chosen = await dialogs.saveFile(name + extension);
  if (!chosen) return;
  // The dialog has asked about replacing only the file that it names.
  const overwrite = chosen.toLowerCase().endsWith(extension);
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const { path } = await engine().call('pictures.save', {
    path: overwrite ? chosen : chosen + extension,
    bytes,
    overwrite,
  });
  showToast({ tone: 'success', title: 'Saved', text: path });
}

function takePicture(pixelRatio: number): Promise<HTMLCanvasElement> {
  const take = useViewerStore().takePicture;
  if (!take) throw new Error('The viewer was closed.');
  return take(pixelRatio);
}

export async function savePicture(): Promise<void> {
  const timeline = useTimelineStore();
  // A run in progress would move on faster than its frames arrive.
  const release = timeline.hold(timeline.index);
  const name = `${stem()}-step-${timeline.frame!.step}`;
  const picture = await takePicture(PNG_PIXEL_RATIO).finally(release);
  const blob = await new Promise<Blob | null>((resolve) => picture.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The picture is too large. Make the viewer smaller.');
  await saveFile(name, '.png', blob);
}

export async function saveAnimation(): Promise<void> {
  const timeline = useTimelineStore();
  const name = stem();
  const formats = await availableFormats();
  const release = timeline.hold(timeline.index);
  const animation = await showDialog<{ format: Format; bytes: Uint8Array<ArrayBuffer> }>(AnimationDialog, {
    formats,
    frameCount: timeline.frames.length,
    pictureOf(frame: number, pixelRatio: number) {
      timeline.hold(frame);
      return takePicture(pixelRatio);
    },
  });
  release();
  if (animation) await saveFile(name, `.${animation.format}`, new Blob([animation.bytes]));
}
