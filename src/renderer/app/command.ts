import type { Component } from 'vue';

/** Something that the user can do, from a menu, a button or the keyboard. */
export interface Command {
  label: string;
  icon: Component;
  shortcut?: string;
  /** Always, if absent. */
  enabled?(): boolean;
  /** A failure is shown to the user. */
  run(): unknown;
}
