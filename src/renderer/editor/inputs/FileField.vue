<script setup lang="ts">
import { Paperclip } from '@lucide/vue';
import { computed } from 'vue';
import type { Path } from '../../../model/case/edit.ts';
import { formatCount } from '../../ui/format.ts';
import UiIconButton from '../../ui/UiIconButton.vue';
import { useForm } from '../form/context.ts';
import FormRow from '../form/controls/FormRow.vue';
import { textOf } from '../form/values.ts';
import { pickFor } from './adopt.ts';
import type { InputKind } from './names.ts';

/** Shows the file that the key at `path` names, with its faults, and picks another. */
const { path } = defineProps<{ path: Path; kind: InputKind; label: string; action: string; help?: string }>();
const { document } = useForm();
const name = computed(() => {
  const written = document.valueAt(path);
  return Array.isArray(written) ? formatCount(written.length, 'file') : textOf(written) || 'None';
});
</script>

<template>
  <FormRow :path="path" :label="label" :help="help">
    <span class="name grow truncate" :title="name">{{ name }}</span>
    <UiIconButton :icon="Paperclip" :label="action" @click="pickFor(document, { kind, key: path })" />
  </FormRow>
</template>

<style scoped>
.name {
  padding-left: 7px;
  line-height: var(--control-height);
}
</style>
