import { Blend, ChartSpline, Columns2, PenTool } from '@lucide/vue';
import { usePlayheadStore } from '../editor/motion/playhead.ts';
import { viewerCommands } from '../viewer/commands.ts';
import type { Command } from './command.ts';
import { showsViewer, view, type View } from './view.ts';

const show = (name: View) => (): void => void (view.value = name);

/** The viewer's keys must not act on it while it is hidden. */
const whileViewerShows = Object.fromEntries(
  Object.entries(viewerCommands).map(([id, command]): [string, Command] => [
    id,
    { ...command, enabled: () => showsViewer() && command.enabled!() },
  ]),
) as Record<keyof typeof viewerCommands, Command>;

export const viewCommands = {
  showDesign: { label: 'Design', icon: PenTool, shortcut: 'Alt+1', run: show('design') },
  showResults: { label: 'Results', icon: Blend, shortcut: 'Alt+2', run: show('results') },
  showCompare: { label: 'Compare', icon: Columns2, shortcut: 'Alt+3', run: show('compare') },
  showStudy: { label: 'Study', icon: ChartSpline, shortcut: 'Alt+4', run: show('study') },
  ...whileViewerShows,
  play: {
    ...viewerCommands.play,
    enabled: (): boolean => view.value === 'design' || whileViewerShows.play.enabled!(),
    run: (): void => (showsViewer() ? viewerCommands.play.run() : usePlayheadStore().togglePlaying()),
  },
} satisfies Record<string, Command>;
