<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Example } from '../../model/protocol.ts';
import { attempt, engine } from '../app/connection.ts';
import { inGalleryOrder, pictureOf } from './gallery.ts';

defineProps<{ disabled?: boolean }>();
const emit = defineEmits<{ choose: [example: Example] }>();
const examples = shallowRef<Example[]>([]);

void attempt('The examples could not be read', async () => {
  examples.value = inGalleryOrder(await engine().call('examples.list'));
});
</script>

<template>
  <ul aria-label="Examples">
    <li v-for="example in examples" :key="example.id">
      <button :disabled="disabled" :data-example="example.id" @click="emit('choose', example)">
        <span class="picture"><img v-if="pictureOf(example)" :src="pictureOf(example)" alt="" /></span>
        <strong>{{ example.name }}</strong>
        <span class="muted description">{{ example.description }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(205px, 1fr));
  gap: 14px;
}
button {
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  outline-offset: 1px;
  background: var(--panel);
}
button:hover:enabled {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
button:disabled {
  opacity: 0.5;
}
.picture {
  width: 100%;
  aspect-ratio: 16 / 9;
  background: var(--picture);
}
img {
  display: block;
  width: 100%;
}
strong {
  padding: 10px 12px 2px;
  font-weight: 600;
}
.description {
  padding: 0 12px 12px;
  font-size: 12px;
}
</style>
