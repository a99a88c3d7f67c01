<script setup lang="ts">
import { Paperclip } from '@lucide/vue';
import { computed } from 'vue';
import { attempt } from '../../../app/connection.ts';
import { formatNumber } from '../../../ui/format.ts';
import UiIconButton from '../../../ui/UiIconButton.vue';
import UiSelect from '../../../ui/UiSelect.vue';
import { constantOf } from '../../formula/vocabulary.ts';
import { pickFiles } from '../../inputs/adopt.ts';
import { kindOf } from '../../inputs/names.ts';
import { attachedTo } from '../../inputs/upload.ts';
import { useForm } from '../context.ts';
import FormRow from '../controls/FormRow.vue';
import FormulaField from '../controls/FormulaField.vue';
import VectorField from '../controls/VectorField.vue';
import FormSection from '../FormSection.vue';
import { changeDimension, chooseMeshBox, chooseMeshFile } from '../meshSource.ts';
import { textOf } from '../values.ts';

const SOURCES = [
  { value: 'box', label: 'A box' },
  { value: 'file', label: 'A file…' },
];
const DIMENSIONS = [
  { value: 2, label: '2D' },
  { value: 3, label: '3D' },
] as const;

const { document } = useForm();
const file = computed(() => textOf(document.valueAt(['mesh', 'file'])));
const source = computed(() => (document.valueAt(['mesh', 'file']) === undefined ? 'box' : 'file'));
const hasSnapshots = computed(() => document.valueAt(['geometry', 'snapshots']) !== undefined);
const files = computed(() => {
  const names = new Set([file.value, ...attachedTo(document).filter((name) => kindOf(name) === 'mesh')]);
  return [...names].filter(Boolean).map((name) => ({ value: name, label: name }));
});
const summary = computed(() => {
  const [size, refine = 0] = ['size', 'refine'].map((key) =>
    constantOf(document.valueAt(['mesh', key]), document.data.value),
  );
  const cells = size === undefined ? '' : ` · cells of ${formatNumber(size / 2 ** refine, 3)}`;
  return `${file.value || `${document.dimension.value}D box`}${cells}`;
});

function change(work: () => Promise<void>): void {
  void attempt('The mesh could not be changed', work);
}

function changeSource(next: string): void {
  if (next === source.value) return;
  const attached = files.value.at(0);
  if (next === 'box') change(() => chooseMeshBox(document));
  else change(() => (attached ? chooseMeshFile(document, attached.value) : pickFiles('mesh')));
}
</script>

<template>
  <FormSection title="Mesh" :keys="['mesh']" :summary="summary">
    <FormRow
      :path="['mesh', 'box']"
      label="Given by"
      help="The mesh stays still, and must cover every place that the domain visits. Switching between 2D and 3D carries the rest of the case along."
    >
      <UiSelect
        :model-value="source"
        label="Mesh given by"
        :options="SOURCES"
        @update:model-value="changeSource"
      />
      <UiSelect
        :model-value="document.dimension.value"
        label="Dimension"
        :options="DIMENSIONS"
        :disabled="source === 'file' || hasSnapshots"
        @update:model-value="changeDimension(document, $event)"
      />
    </FormRow>
    <FormRow v-if="source === 'file'" :path="['mesh', 'file']" label="File">
      <UiSelect
        :model-value="file"
        label="Mesh file"
        :options="files"
        @update:model-value="(name) => change(() => chooseMeshFile(document, name))"
      />
      <UiIconButton :icon="Paperclip" label="Attach a mesh file…" @click="pickFiles('mesh')" />
    </FormRow>
    <template v-else>
      <VectorField :path="['mesh', 'box', 'min']" label="From" />
      <VectorField :path="['mesh', 'box', 'max']" label="To" />
      <p v-if="hasSnapshots && !document.valueAt(['mesh', 'box'])" class="small muted">
        Without corners, the snapshots set the box.
      </p>
    </template>
    <FormulaField
      :path="['mesh', 'size']"
      label="Cell size"
      :placeholder="source === 'file' ? 'Measured' : 'Required'"
    />
    <FormulaField :path="['mesh', 'refine']" label="Refinements" />
  </FormSection>
</template>
