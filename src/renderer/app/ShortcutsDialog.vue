<script setup lang="ts">
import type { MenuItem } from '../ui/menu.ts';
import UiDialog from '../ui/UiDialog.vue';

defineProps<{ items: MenuItem[] }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <UiDialog
    title="Keyboard shortcuts"
    description="In the viewer, + and − zoom, and Shift with an arrow key pans in 2D and turns in 3D."
    :width="620"
    @close="emit('close')"
  >
    <dl>
      <div v-for="item in items" :key="item.label">
        <dt>{{ item.label.replace('…', '') }}</dt>
        <dd>
          <kbd class="small">{{ item.shortcut }}</kbd>
        </dd>
      </div>
    </dl>
  </UiDialog>
</template>

<style scoped>
dl {
  columns: 2;
  column-gap: 40px;
}
dl > div {
  display: flex;
  justify-content: space-between;
  padding: 5px 0;
  break-inside: avoid;
}
kbd {
  padding: 2px 6px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--window);
  font-family: inherit;
}
</style>
