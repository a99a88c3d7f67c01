<script setup lang="ts">
import { ArrowUp, X } from '@lucide/vue';
import UiButton from '../ui/UiButton.vue';
import UiIconButton from '../ui/UiIconButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import { useComparison } from './comparison.ts';
import DifferenceTables from './DifferenceTables.vue';
import RunTag from './RunTag.vue';
import { useCompareStore } from './store.ts';

const compare = useCompareStore();
const outcome = useComparison();
</script>

<template>
  <section class="pane" aria-label="Differences">
    <header class="bar">
      <h2 class="grow">Comparison</h2>
      <UiButton variant="ghost" @click="compare.clear">End comparison</UiButton>
    </header>
    <div class="grow scroll">
      <ul aria-label="Compared runs">
        <li v-for="({ id, name }, place) in compare.summaries" :key="id">
          <RunTag :id="id" />
          <span class="grow truncate" :title="name">{{ name }}</span>
          <UiIconButton
            v-if="place > 0"
            :icon="ArrowUp"
            :label="place === 1 ? `Make run ${id} the first` : `Show run ${id} beside the first`"
            @click="compare.move(id, place === 1 ? 0 : 1)"
          />
          <UiIconButton :icon="X" :label="`Leave run ${id} out`" @click="compare.toggle(id)" />
        </li>
      </ul>
      <DifferenceTables v-if="outcome?.comparison" :comparison="outcome.comparison" />
      <div v-else class="message">
        <UiNotice v-if="outcome" tone="error" role="alert">{{ outcome.failure }}</UiNotice>
        <p v-else class="muted">Comparing…</p>
      </div>
    </div>
  </section>
</template>

<style scoped>
ul {
  padding: 6px 8px 6px 12px;
}
li {
  display: flex;
  align-items: center;
}
li > .truncate {
  margin-left: 8px;
}
.message {
  padding: 12px;
  border-top: 1px solid var(--border);
}
</style>
