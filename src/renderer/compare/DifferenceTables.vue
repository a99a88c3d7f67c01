<script setup lang="ts">
import type { Comparison } from '../../model/compare.ts';
import { formatNumber } from '../ui/format.ts';
import UiNotice from '../ui/UiNotice.vue';
import RunTag from './RunTag.vue';

defineProps<{ comparison: Comparison }>();
</script>

<template>
  <section>
    <h3>Settings that differ</h3>
    <div v-if="comparison.settings.length > 0" class="scroll">
      <table aria-label="Settings that differ">
        <thead>
          <tr>
            <th scope="col">Key</th>
            <th v-for="{ id } in comparison.runs" :key="id" scope="col"><RunTag :id="id" /></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ key, values } in comparison.settings" :key="key">
            <th scope="row">
              <template v-for="(part, index) in key.split(/(?=\.)/)" :key="index">{{ part }}<wbr /></template>
            </th>
            <td
              v-for="(value, index) in values"
              :key="index"
              class="setting"
              :class="{ muted: value === null }"
            >
              {{ value ?? '–' }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted">None: the cases mean the same.</p>
  </section>
  <section v-for="difference in comparison.differences" :key="difference.runId">
    <h3>
      Difference of #{{ comparison.runs[0].id }} and #{{ difference.runId }}
      <span v-if="'time' in difference" class="muted numeric"
        >at t = {{ formatNumber(difference.time, 6) }}</span
      >
    </h3>
    <UiNotice v-if="'reason' in difference" tone="warning">{{ difference.reason }}</UiNotice>
    <template v-else>
      <div class="scroll">
        <table class="norms numeric" :aria-label="`Difference from run ${difference.runId}`">
          <thead>
            <tr>
              <th scope="col">Field</th>
              <th scope="col">L²</th>
              <th scope="col" title="The L² norm over that of the first run">Relative</th>
              <th scope="col" title="The L² norm of the difference of the gradients">H¹</th>
              <th scope="col">Largest</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ name, l2, relativeL2, h1, max } in difference.fields" :key="name">
              <th scope="row">{{ name }}</th>
              <td v-for="(norm, index) in [l2, relativeL2, h1, max]" :key="index">
                {{ formatNumber(norm ?? NaN, 3) }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <p class="small muted">
        Measured where both domains are: {{ formatNumber(100 * difference.overlap) }}% of their union.
      </p>
    </template>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 12px;
  border-top: 1px solid var(--border);
}
h3 > span {
  font-weight: 400;
}
.scroll {
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
}
thead {
  background: var(--canvas);
}
tbody tr {
  border-top: 1px solid var(--border);
}
th,
td {
  padding: 5px 8px;
  text-align: left;
  vertical-align: baseline;
}
th {
  color: var(--text-muted);
  font-weight: 500;
}
.setting {
  min-width: 72px;
  font: 11px / 1.5 var(--font-mono);
  overflow-wrap: anywhere;
}
.norms :is(td, th):not(:first-child) {
  text-align: right;
  white-space: nowrap;
}
</style>
