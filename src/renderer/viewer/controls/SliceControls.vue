<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../ui/format.ts';
import UiSlider from '../../ui/UiSlider.vue';
import UiSwitch from '../../ui/UiSwitch.vue';
import type { Bounds } from '../camera.ts';
import { AXES } from '../display.ts';
import { roundTo } from '../numbers.ts';
import { nearestStop, sliceStops } from '../slice.ts';
import { useViewerStore } from '../store.ts';
import ChoiceButtons from './ChoiceButtons.vue';
import NumbersField from './NumbersField.vue';

const { bounds } = defineProps<{ bounds: Bounds }>();
const OPTIONS = AXES.map((label, value) => ({ value, label }));

const viewer = useViewerStore();
const axis = computed(() => viewer.display.axis);
const stops = computed(() => sliceStops(bounds, axis.value));
const position = computed(() => roundTo(viewer.display.position ?? stops.value.min, stops.value.step / 5000));
const stop = computed({
  get: () => Math.round((position.value - stops.value.min) / stops.value.step),
  set: (index) =>
    viewer.change({ position: nearestStop(bounds, axis.value, stops.value.min + index * stops.value.step) }),
});

function faultOf(numbers: number[]): string | undefined {
  if (numbers.length !== 1) return 'Type one number.';
  return numbers[0] > bounds.min[axis.value] && numbers[0] <= bounds.max[axis.value]
    ? undefined
    : 'Not in the box.';
}
</script>

<template>
  <div class="slice" role="group" aria-label="Slice">
    <span class="small muted">Slice</span>
    <ChoiceButtons
      :model-value="axis"
      label="Slice axis"
      :options="OPTIONS"
      @update:model-value="viewer.change({ axis: $event, position: undefined })"
    />
    <UiSlider
      v-model="stop"
      class="grow"
      label="Slice position"
      :max="stops.count - 1"
      :value-text="`${AXES[axis]} = ${formatNumber(position, 10)}`"
    />
    <NumbersField
      label="Slice coordinate"
      :numbers="[position]"
      :check="faultOf"
      @commit="viewer.change({ position: $event[0] })"
    />
    <UiSwitch
      :model-value="viewer.display.cutAway"
      class="small muted"
      label="Cut away"
      @update:model-value="viewer.change({ cutAway: $event })"
    />
  </div>
</template>

<style scoped>
.slice {
  display: flex;
  flex: 1 0 360px;
  align-items: center;
  gap: 10px;
  max-width: 100%;
  white-space: nowrap;
}
.numbers {
  flex: none;
  width: 76px;
}
</style>
