<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { shallowRef } from 'vue';
import type { Example } from '../../model/protocol.ts';
import { attempt, engine } from '../app/connection.ts';

defineProps<{ disabled?: boolean }>();
const emit = defineEmits<{ choose: [example: Example] }>();
const examples = shallowRef<Example[]>([]);

void attempt('The examples could not be read', async () => {
  examples.value = await engine().call('examples.list');
});
</script>

<template>
  <ul aria-label="Examples">
    <li v-for="example in examples" :key="example.id">
      <button :disabled="disabled" @click="emit('choose', example)">
        <strong>{{ example.name }} <ArrowRight /></strong>
        <span class="muted">{{ example.description }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 12px;
}
button {
  display: flex;
  flex-direction: column;
  gap: 6px;
  width: 100%;
  height: 100%;
  padding: 14px 16px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--panel);
}
button:hover:enabled {
  border-color: var(--accent);
}
button:disabled {
  opacity: 0.5;
}
strong {
  display: flex;
  align-items: center;
  justify-content: space-between;
  width: 100%;
  font-weight: 600;
}
.lucide {
  color: var(--text-faint);
}
button:hover:enabled .lucide {
  color: var(--accent);
}
</style>
