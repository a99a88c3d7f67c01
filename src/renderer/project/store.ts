import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { ProjectInfo } from '../../model/protocol.ts';
import { coalesce } from '../app/coalesce.ts';
import { attempt, engine } from '../app/connection.ts';
import { useCaseStore } from '../editor/store.ts';
import { useRunStore } from '../runs/store.ts';
import { useStudyStore } from '../studies/store.ts';

const RECENT_SHOWN = 6;

export const useProjectStore = defineStore('project', () => {
  const current = shallowRef<ProjectInfo | null>(null);
  /** Without the current one. */
  const recent = shallowRef<ProjectInfo[]>([]);
  const cases = useCaseStore();
  const runs = useRunStore();
  const studies = useStudyStore();
  /** The project whose cases and runs the stores hold. */
  let loadedPath: string | undefined;

  const follow = coalesce(async () => {
    const [project, projects] = await Promise.all([
      engine().call('project.current'),
      engine().call('project.recent'),
    ]);
    if (project && project.path !== loadedPath) {
      await Promise.all([cases.load(project.path), runs.load(), studies.load()]);
      loadedPath = project.path;
    }
    current.value = project;
    recent.value = projects.filter(({ path }) => path !== project?.path).slice(0, RECENT_SHOWN);
  });

  function start(): Promise<void> {
    // Another window on the same engine may change the project too.
    engine().on('project.changed', ({ path }) => {
      if (path !== loadedPath) {
        cases.detach();
        loadedPath = undefined;
      }
      void attempt('The project could not be read', follow);
    });
    return follow();
  }

  async function open(path: string, create = false): Promise<void> {
    await cases.saveAll();
    await engine().call('project.open', { path, create });
  }

  async function saveAs(path: string): Promise<void> {
    await cases.saveAll();
    await engine().call('project.saveAs', { path });
  }

  function reopen(path: string): Promise<void> {
    return attempt('The project could not be opened', () => open(path));
  }

  return { current, recent, start, open, reopen, saveAs };
});
