import {
  ChevronLeft,
  ChevronRight,
  Clapperboard,
  Image,
  Play,
  Scan,
  SkipBack,
  SkipForward,
} from '@lucide/vue';
import type { Command } from '../app/command.ts';
import { saveAnimation, savePicture } from './pictures/save.ts';
import { useViewerStore } from './store.ts';
import { useTimelineStore } from './timeline.ts';

const canMove = (): boolean => useTimelineStore().frames.length > 1;

function jump(target: (index: number) => number): Pick<Command, 'enabled' | 'run'> {
  return { enabled: canMove, run: () => useTimelineStore().goToFrame(target(useTimelineStore().index)) };
}

export const viewerCommands = {
  play: {
    label: 'Play or pause',
    icon: Play,
    shortcut: 'Space',
    enabled: canMove,
    run: (): void => useTimelineStore().togglePlaying(),
  },
  firstFrame: { label: 'First frame', icon: SkipBack, shortcut: 'Home', ...jump(() => 0) },
  previousFrame: {
    label: 'Previous frame',
    icon: ChevronLeft,
    shortcut: 'ArrowLeft',
    ...jump((index) => index - 1),
  },
  nextFrame: {
    label: 'Next frame',
    icon: ChevronRight,
    shortcut: 'ArrowRight',
    ...jump((index) => index + 1),
  },
  lastFrame: { label: 'Last frame', icon: SkipForward, shortcut: 'End', ...jump(() => Infinity) },
  fitView: {
    label: 'Fit the view',
    icon: Scan,
    shortcut: 'F',
    enabled: (): boolean => useTimelineStore().frames.length > 0,
    run(): void {
      useViewerStore().camera = null;
    },
  },
  savePicture: {
    label: 'Save a picture…',
    icon: Image,
    enabled: (): boolean => useViewerStore().takePicture !== undefined,
    run: savePicture,
  },
  saveAnimation: {
    label: 'Save an animation…',
    icon: Clapperboard,
    enabled: (): boolean => useViewerStore().takePicture !== undefined && canMove(),
    run: saveAnimation,
  },
} satisfies Record<string, Command>;
