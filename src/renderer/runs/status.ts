import { CircleAlert, CircleCheck, CirclePause, CircleSlash, Clock, LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';
import type { RunStatus, RunSummary } from '../../model/run.ts';

export const STATUSES: Record<RunStatus, { label: string; icon: Component; colour: string }> = {
  queued: { label: 'Queued', icon: Clock, colour: 'var(--text-muted)' },
  running: { label: 'Running', icon: LoaderCircle, colour: 'var(--accent)' },
  done: { label: 'Done', icon: CircleCheck, colour: 'var(--success)' },
  failed: { label: 'Failed', icon: CircleAlert, colour: 'var(--danger)' },
  cancelled: { label: 'Cancelled', icon: CircleSlash, colour: 'var(--text-muted)' },
  interrupted: { label: 'Interrupted', icon: CirclePause, colour: 'var(--warning)' },
};

export function isResumable(run: RunSummary): boolean {
  return run.status !== 'done' && !isLive(run);
}

export function isLive({ status }: RunSummary): boolean {
  return status === 'queued' || status === 'running';
}
