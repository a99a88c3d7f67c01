<script setup lang="ts">
import { Layers } from '@lucide/vue';
import { computed } from 'vue';
import { MAX_LEVELS } from '../../../model/view.ts';
import UiSwitch from '../../ui/UiSwitch.vue';
import { LAYERS, type LayerName } from '../display.ts';
import LayerSwatch from '../LayerSwatch.vue';
import { useViewerStore } from '../store.ts';
import ChoiceButtons from './ChoiceButtons.vue';
import NumbersField from './NumbersField.vue';
import ToolPopover from './ToolPopover.vue';

const { solid } = defineProps<{ solid: boolean }>();
const BOUNDARIES = [
  { value: 'coloured', label: 'Coloured' },
  { value: 'translucent', label: 'Translucent' },
  { value: 'hidden', label: 'Hidden' },
] as const;

const viewer = useViewerStore();
const display = computed(() => viewer.display);

/** In 3D the layers lie on the slice. */
function showLayer(name: LayerName, shown: boolean): void {
  const others = display.value.layers.filter((other) => other !== name);
  viewer.change(shown ? { layers: [...others, name], slice: true } : { layers: others });
}

/** The boundary and the slice would hide them. */
function showIsosurfaces(isosurfaces: boolean): void {
  viewer.change({ isosurfaces, slice: !isosurfaces, boundary: isosurfaces ? 'translucent' : 'coloured' });
}
</script>

<template>
  <ToolPopover label="Layers" :icon="Layers">
    <h3>Solution</h3>
    <UiSwitch
      :model-value="display.isolines"
      label="Isolines"
      @update:model-value="viewer.change({ isolines: $event })"
    />
    <UiSwitch
      v-if="solid"
      :model-value="display.isosurfaces"
      label="Isosurfaces"
      @update:model-value="showIsosurfaces"
    />
    <NumbersField
      v-if="display.isolines || (solid && display.isosurfaces)"
      label="Levels"
      placeholder="Levels: automatic, or 0.2, 0.5"
      :numbers="display.levels"
      :check="(levels) => (levels.length > MAX_LEVELS ? `Type at most ${MAX_LEVELS} levels.` : undefined)"
      @commit="viewer.change({ levels: $event })"
    />
    <template v-if="solid">
      <UiSwitch
        :model-value="display.slice"
        label="Slice"
        @update:model-value="viewer.change({ slice: $event })"
      />
      <h3>Boundary</h3>
      <ChoiceButtons
        :model-value="display.boundary"
        class="boundary"
        label="Boundary"
        :options="BOUNDARIES"
        @update:model-value="viewer.change({ boundary: $event })"
      />
    </template>
    <h3>{{ solid ? 'Method, on the slice' : 'Method' }}</h3>
    <div v-for="({ label, help }, name) in LAYERS" :key="name" class="layer" :title="help">
      <UiSwitch
        :model-value="display.layers.includes(name)"
        :label="label"
        @update:model-value="showLayer(name, $event)"
      />
      <LayerSwatch :name="name" />
    </div>
  </ToolPopover>
</template>

<style scoped>
.layer {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
.boundary {
  justify-content: space-between;
}
</style>
