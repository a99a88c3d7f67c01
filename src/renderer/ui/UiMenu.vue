<script setup lang="ts">
import { Ellipsis } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from 'reka-ui';
import type { MenuItem } from './menu.ts';
import UiButton from './UiButton.vue';

/** The slot is the button that opens the menu; without one it is three dots. */
defineProps<{ label: string; groups: MenuItem[][] }>();

let chosen: MenuItem | undefined;

function choose(item: MenuItem): void {
  chosen = item;
}

/** Acts once the menu has handed the focus back, or it would take it from a dialog that the item opens. */
function act(): void {
  if (chosen) setTimeout(chosen.select);
  chosen = undefined;
}
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child :aria-label="label">
      <slot><UiButton variant="ghost" class="square" :icon="Ellipsis" :title="label" /></slot>
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="popup ui-menu"
        align="start"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="act"
      >
        <template v-for="(group, index) in groups" :key="index">
          <DropdownMenuSeparator v-if="index > 0" class="separator" />
          <DropdownMenuItem
            v-for="item in group"
            :key="item.label"
            class="popup-item"
            :disabled="item.disabled"
            @select="choose(item)"
          >
            <component :is="item.icon" class="muted" />
            <span class="grow truncate">{{ item.label }}</span>
            <span v-if="item.shortcut" class="shortcut small muted">{{ item.shortcut }}</span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.ui-menu {
  min-width: 220px;

  .separator {
    height: 1px;
    margin: 4px -4px;
    background: var(--border);
  }
  .shortcut {
    margin-left: 16px;
  }
}
</style>
