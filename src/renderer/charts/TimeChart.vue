<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { theme } from '../app/theme.ts';
import { useElementSize } from '../ui/elementSize.ts';
import { formatNumber } from '../ui/format.ts';
import LineSwatch from './LineSwatch.vue';
import { valueNear, type StyledLine } from './overlay.ts';
import { Plot } from './plot.ts';

const ZOOM_KEYS = new Map([
  ['+', 2],
  ['=', 2],
  ['-', 0.5],
  ['0', 0],
]);

/** The lines need not share their times, so they may come from several runs. */
const { lines, logarithmic, time } = defineProps<{
  lines: StyledLine[];
  logarithmic: boolean;
  time?: number;
}>();
const emit = defineEmits<{ seek: [time: number] }>();

const container = useTemplateRef('container');
const size = useElementSize(container);
const plot = shallowRef<Plot>();
const hovered = ref<number>();

watch(
  [container, theme, () => lines.map(({ colour, dash }) => [colour, dash]).join()],
  ([element], _, onCleanup) => {
    if (!element) return;
    const created = new Plot(element, lines, {
      hover: (at) => (hovered.value = at),
      click: (at) => emit('seek', at),
    });
    plot.value = created;
    onCleanup(() => created.destroy());
  },
);
watchEffect(() => plot.value?.setLines(lines, logarithmic), { flush: 'post' });
watchEffect(() => plot.value?.setSize(size.value), { flush: 'post' });
watchEffect(() => plot.value?.markTime(time), { flush: 'post' });

const readings = computed(() =>
  lines.map((line) => {
    const value = valueNear(line, hovered.value ?? time ?? line.times[line.times.length - 1]);
    return { ...line, value: formatNumber(value ?? NaN, 5) };
  }),
);

function zoomByKey(event: KeyboardEvent): void {
  const factor = ZOOM_KEYS.get(event.key);
  if (factor === undefined || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  plot.value?.zoom(factor);
}

const isBlank = computed(
  () => logarithmic && !lines.some(({ values }) => values.some((value) => value !== null && value > 0)),
);
</script>

<template>
  <div class="chart grow">
    <div
      class="area grow"
      tabindex="0"
      role="group"
      aria-label="Plot. Plus and minus zoom."
      @keydown="zoomByKey"
    >
      <div ref="container" class="plot" :class="{ hidden: isBlank }" />
      <p v-if="isBlank" class="small muted">No positive values to show on a log axis.</p>
    </div>
    <ul class="small numeric" :class="{ many: readings.length > 2 }" aria-label="Values">
      <li v-for="{ label, value, colour, dash } in readings" :key="`${colour} ${dash}`">
        <LineSwatch :colour="colour" :dash="dash" />
        <span v-if="label" class="muted truncate" :title="label">{{ label }}</span> <span>{{ value }}</span>
      </li>
    </ul>
  </div>
</template>

<style scoped>
.chart {
  display: flex;
  flex-direction: column;
}
.area {
  position: relative;
  display: grid;
  place-items: center;
  overflow: hidden;
}
.plot {
  position: absolute;
  inset: 0;
}
.hidden {
  visibility: hidden;
}
.plot :deep(.time-mark) {
  position: absolute;
  top: 0;
  bottom: 0;
  border-left: 1px solid var(--text-muted);
  pointer-events: none;
}
.plot :deep(.u-cursor-x) {
  border-color: var(--text-faint);
}
.plot :deep(.u-select) {
  background: var(--accent-soft);
}
/* Of a fixed height: were it to wrap with the values, the plot would jump. */
ul {
  display: flex;
  flex: none;
  align-items: start;
  gap: 14px;
  height: 26px;
  padding: 0 12px;
  overflow: auto hidden;
  white-space: nowrap;
}
/* Two lines, each half of the width. */
.many {
  display: grid;
  grid-auto-columns: minmax(calc(50% - 7px), 1fr);
  grid-auto-flow: column;
  grid-template-rows: repeat(2, 17px);
  row-gap: 0;
  height: 42px;
}
/* The label gives way first: a number that is cut short would mislead. */
li {
  display: grid;
  grid-template-columns: auto minmax(1ch, auto) max-content;
  justify-content: start;
  min-width: 15ch;
  align-items: center;
  gap: 5px;
}
</style>
