<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, FileBox, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { insertValue } from '../../../model/case/edit.ts';
import { keyOf } from '../../../model/case/path.ts';
import UiButton from '../../ui/UiButton.vue';
import UiIconButton from '../../ui/UiIconButton.vue';
import UiMenu from '../../ui/UiMenu.vue';
import { pickFiles } from '../inputs/adopt.ts';
import { isWithin } from '../reading.ts';
import { kindsIn } from './kinds.ts';
import { reorderShape, shapePath, writtenShapes } from './shapeEdits.ts';
import { useGeometryStore } from './store.ts';

const geometry = useGeometryStore();
const additions = computed(() =>
  kindsIn(geometry.dimension).map(({ kind, label, icon }) => ({
    label,
    icon,
    disabled: !geometry.source,
    select: () => geometry.addUsualShape(kind),
  })),
);
const FROM_FILE = { label: 'STL file…', icon: FileBox, select: () => pickFiles('surface') };

function isAtFault(index: number): boolean {
  return geometry.faults.some(({ place }) => isWithin(place.key, keyOf(shapePath(index))));
}

function move(by: number): void {
  const from = geometry.selected!;
  geometry.apply((text) => reorderShape(text, from, from + by));
  geometry.selected = from + by;
}

function duplicate(): void {
  const index = geometry.selected!;
  geometry.apply((text) => insertValue(text, shapePath(index + 1), writtenShapes(geometry.data)[index]));
  geometry.selected = index + 1;
}
</script>

<template>
  <ul v-if="geometry.labels.length > 0" aria-label="Shapes">
    <li v-for="({ name, op, icon, colour }, index) in geometry.labels" :key="index">
      <button
        type="button"
        class="row"
        :aria-current="index === geometry.selected"
        @click="geometry.selected = index"
      >
        <component :is="icon" :style="{ color: colour }" />
        <span class="grow truncate" :class="{ faulty: isAtFault(index) }">{{ name }}</span>
        <span v-if="op !== 'add'" class="small muted">{{ op }}</span>
      </button>
    </li>
  </ul>
  <div class="actions">
    <UiMenu label="Add a shape" :groups="[additions, [FROM_FILE]]"
      ><UiButton :icon="Plus">Add a shape</UiButton></UiMenu
    >
    <span class="grow" />
    <template v-if="geometry.selected !== undefined">
      <UiIconButton
        :icon="ArrowUp"
        label="Apply earlier"
        :disabled="geometry.selected === 0"
        @click="move(-1)"
      />
      <UiIconButton
        :icon="ArrowDown"
        label="Apply later"
        :disabled="geometry.selected === geometry.labels.length - 1"
        @click="move(1)"
      />
      <UiIconButton :icon="Copy" label="Duplicate" @click="duplicate" />
      <UiIconButton :icon="Trash2" label="Delete" @click="geometry.remove(geometry.selected)" />
    </template>
  </div>
</template>

<style scoped>
ul {
  max-height: 172px;
  padding: 3px;
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 8px;
}
.row {
  padding-block: 4px;
}
.faulty {
  color: var(--danger);
}
.actions {
  display: flex;
}
</style>
