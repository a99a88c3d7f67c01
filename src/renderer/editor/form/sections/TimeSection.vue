<script setup lang="ts">
import { computed } from 'vue';
import { formatCount, formatNumber } from '../../../ui/format.ts';
import { constantOf } from '../../formula/vocabulary.ts';
import { useGeometryStore } from '../../geometry/store.ts';
import { useForm } from '../context.ts';
import ChoiceField from '../controls/ChoiceField.vue';
import FormulaField from '../controls/FormulaField.vue';
import FormSection from '../FormSection.vue';

const SCHEMES = {
  euler: 'Implicit Euler, first order',
  bdf2: 'BDF2, second order',
  bdf3: 'BDF3, third order',
};

const { document } = useForm();
const geometry = useGeometryStore();
const supplied = computed(() =>
  document.valueAt(['geometry', 'snapshots']) ? 'From the snapshots' : undefined,
);
const interval = computed(() => {
  const times = supplied.value ? geometry.design?.snapshots?.times : [0];
  const absent: Record<string, number | undefined> = { start: times?.[0], end: times?.slice(1).at(-1) };
  const [start, end, steps] = ['start', 'end', 'steps'].map((key) =>
    constantOf(document.valueAt(['time', key]) ?? absent[key], document.data.value),
  );
  if (start === undefined || end === undefined || !steps || document.diagnosticsAt(['time']).length > 0)
    return undefined;
  return {
    summary: `${formatNumber(start)} to ${formatNumber(end)} in ${formatCount(steps, 'step')}`,
    step: formatNumber((end - start) / steps, 3),
  };
});
</script>

<template>
  <FormSection title="Time" :keys="['time']" :summary="interval?.summary">
    <FormulaField :path="['time', 'start']" label="Start" :placeholder="supplied" />
    <FormulaField :path="['time', 'end']" label="End" :placeholder="supplied ?? 'Required'" />
    <FormulaField :path="['time', 'steps']" label="Steps" placeholder="Required">
      <span class="step muted numeric truncate">{{ interval && `Δt = ${interval.step}` }}</span>
    </FormulaField>
    <ChoiceField :path="['time', 'scheme']" label="Scheme" :labels="SCHEMES" />
  </FormSection>
</template>

<style scoped>
.step {
  flex: 0 0 40%;
  padding: 4px;
}
</style>
