<script setup lang="ts">
import { Maximize, MousePointer2, Spline, Trash2, Wind } from '@lucide/vue';
import { ToolbarButton, ToolbarRoot, ToolbarSeparator } from 'reka-ui';
import { computed } from 'vue';
import UiIconButton from '../../ui/UiIconButton.vue';
import { type Kind, kindsIn, OPERATIONS } from './kinds.ts';
import { setOperation } from './shapeEdits.ts';
import { useGeometryStore } from './store.ts';

const tool = defineModel<Kind | undefined>('tool', { required: true });
const showsPaths = defineModel<boolean>('showsPaths', { required: true });
const showsArrows = defineModel<boolean>('showsArrows', { required: true });
const emit = defineEmits<{ fit: []; added: [] }>();
const geometry = useGeometryStore();
const kinds = computed(() => kindsIn(geometry.dimension).filter(({ kind }) => kind !== 'formula'));

/** In 3D, and from the keyboard, there is no drawing: the shape is placed at once. */
function choose(kind: Kind, { detail: clicks }: MouseEvent): void {
  tool.value = geometry.dimension === 2 && clicks > 0 ? kind : undefined;
  if (geometry.dimension === 3 || clicks === 0) geometry.addUsualShape(kind);
  emit('added');
}
</script>

<template>
  <ToolbarRoot class="bar tools" aria-label="Drawing tools">
    <template v-if="geometry.dimension === 2">
      <ToolbarButton as-child>
        <UiIconButton
          :icon="MousePointer2"
          label="Select"
          shortcut="Esc"
          :aria-pressed="!tool"
          @click="tool = undefined"
        />
      </ToolbarButton>
    </template>
    <ToolbarButton
      v-for="{ kind, label, icon } in kinds"
      :key="kind"
      as-child
      :disabled="geometry.faults.length > 0 || geometry.hasSnapshots"
    >
      <UiIconButton :icon="icon" :label="label" :aria-pressed="tool === kind" @click="choose(kind, $event)" />
    </ToolbarButton>
    <ToolbarSeparator class="separator" />
    <ToolbarButton
      v-for="{ value, label, icon } in OPERATIONS"
      :key="value"
      as-child
      :disabled="geometry.selected === undefined || (geometry.selected === 0 && value !== 'add')"
    >
      <UiIconButton
        :icon="icon"
        :label="`${label} the shape`"
        :aria-pressed="geometry.selected !== undefined && geometry.labels[geometry.selected].op === value"
        @click="geometry.apply((text) => setOperation(text, geometry.selected!, value))"
      />
    </ToolbarButton>
    <ToolbarButton as-child :disabled="geometry.selected === undefined">
      <UiIconButton
        :icon="Trash2"
        label="Delete the shape"
        shortcut="Del"
        @click="geometry.remove(geometry.selected!)"
      />
    </ToolbarButton>
    <span class="grow" />
    <ToolbarButton as-child>
      <UiIconButton
        :icon="Spline"
        label="Show paths and outlines"
        :aria-pressed="showsPaths"
        @click="showsPaths = !showsPaths"
      />
    </ToolbarButton>
    <ToolbarButton as-child>
      <UiIconButton
        :icon="Wind"
        label="Show the velocity"
        :aria-pressed="showsArrows"
        @click="showsArrows = !showsArrows"
      />
    </ToolbarButton>
    <ToolbarButton as-child>
      <UiIconButton :icon="Maximize" label="Fit the mesh in view" @click="emit('fit')" />
    </ToolbarButton>
  </ToolbarRoot>
</template>

<style scoped>
.tools {
  gap: 2px;
  padding-left: 8px;
}
.separator {
  flex: none;
  width: 1px;
  height: 18px;
  margin: 0 6px;
  background: var(--border);
}
</style>
