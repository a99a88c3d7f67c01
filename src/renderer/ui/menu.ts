import type { Component } from 'vue';

export interface MenuItem {
  label: string;
  icon: Component;
  shortcut?: string;
  disabled?: boolean;
  select(): void;
}
