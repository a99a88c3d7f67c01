<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue';
import { messageOf } from '../../app/connection.ts';
import { formatCount, formatDuration } from '../../ui/format.ts';
import UiButton from '../../ui/UiButton.vue';
import UiDialog from '../../ui/UiDialog.vue';
import UiNotice from '../../ui/UiNotice.vue';
import UiProgress from '../../ui/UiProgress.vue';
import UiSelect from '../../ui/UiSelect.vue';
import { FORMATS, type Format } from './encoders.ts';
import { record } from './record.ts';

const { formats, frameCount, pictureOf } = defineProps<{
  formats: Format[];
  frameCount: number;
  pictureOf: (frame: number, pixelRatio: number) => Promise<HTMLCanvasElement>;
}>();
const emit = defineEmits<{ close: [animation?: { format: Format; bytes: Uint8Array<ArrayBuffer> }] }>();

/** A GIF times its frames in hundredths of a second. */
const RATES = [5, 10, 25, 50].map((value) => ({ value, label: `${value} frames a second` }));
const strides = [1, 2, 5, 10, 50]
  .filter((value) => value < frameCount)
  .map((value) => ({ value, label: value === 1 ? 'All' : `One in ${value}` }));

const format = ref(formats[0]);
const frameRate = ref(frameCount < 75 ? 10 : 25);
const stride = ref(1);
/** The last frame is always among them. */
const count = computed(() => Math.ceil((frameCount - 1) / stride.value) + 1);
const done = ref<number>();
const failure = ref<string>();

const cancelling = new AbortController();
onUnmounted(() => cancelling.abort());

async function start(): Promise<void> {
  done.value = 0;
  failure.value = undefined;
  try {
    const bytes = await record({
      format: format.value,
      frameRate: frameRate.value,
      count: count.value,
      picture: (index) =>
        pictureOf(Math.min(frameCount - 1, index * stride.value), FORMATS[format.value].pixelRatio),
      onProgress: (frames) => (done.value = frames),
      signal: cancelling.signal,
    });
    if (bytes) emit('close', { format: format.value, bytes });
  } catch (error) {
    failure.value = messageOf(error);
    done.value = undefined;
  }
}
</script>

<template>
  <UiDialog
    title="Save an animation"
    description="The viewer as it is now, from the first frame to the last."
    :width="400"
    @close="emit('close')"
  >
    <div v-if="done === undefined" class="settings">
      <span class="muted">Format</span>
      <UiSelect
        v-model="format"
        label="Format"
        :options="formats.map((value) => ({ value, label: FORMATS[value].label }))"
      />
      <span class="muted">Speed</span>
      <UiSelect v-model="frameRate" label="Speed" :options="RATES" />
      <span class="muted">Frames</span>
      <UiSelect v-model="stride" label="Frames" :options="strides" />
      <p class="total small muted numeric">
        {{ formatCount(count, 'frame') }}, {{ formatDuration(count / frameRate) }}
      </p>
    </div>
    <div v-else class="progress">
      <UiProgress label="Recording" :fraction="done / count" />
      <p class="small muted numeric">{{ formatCount(done) }} of {{ formatCount(count, 'frame') }}</p>
    </div>
    <UiNotice v-if="failure" tone="error" role="alert">{{ failure }}</UiNotice>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="done !== undefined" data-autofocus @click="start">Save</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  gap: 8px 16px;
}
.settings :deep(.ui-select) {
  justify-content: space-between;
  max-width: none;
}
.total {
  grid-column: 2;
}
.progress {
  display: grid;
  gap: 8px;
}
</style>
