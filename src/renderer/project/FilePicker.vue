<script setup lang="ts">
import { ArrowUp, Database, File, FileText, Folder, FolderPlus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { FolderListing } from '../../model/protocol.ts';
import { engine, messageOf } from '../app/connection.ts';
import { askForText, confirmLoss } from '../ui/dialogs.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiIconButton from '../ui/UiIconButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import UiTextField from '../ui/UiTextField.vue';
import type { PickedPath, PickerRequest } from './pickerRequest.ts';

type Entry = FolderListing['entries'][number];

const ICONS = { folder: Folder, project: Database, case: FileText, file: File };

const { kind, name } = defineProps<PickerRequest>();
const emit = defineEmits<{ close: [picked?: PickedPath] }>();

const listing = shallowRef<FolderListing>();
const typedFolder = ref('');
const typedName = ref(name?.initial ?? '');
const failure = ref('');

const entries = computed(() =>
  (listing.value?.entries ?? []).filter(
    (entry) =>
      entry.kind === 'folder' ||
      (name ? name.extension && entry.name.endsWith(name.extension) : entry.kind === kind),
  ),
);
const fullName = computed(() => {
  const typed = typedName.value.trim();
  return name && typed && !typed.endsWith(name.extension) ? typed + name.extension : typed;
});
const existing = computed(() => listing.value?.entries.find((entry) => entry.name === fullName.value));
const nameError = computed(() => {
  if (name && /[/\\]/.test(fullName.value)) return 'A name cannot hold a slash. Choose the folder above.';
  return existing.value && name?.existing === 'refuse' ? 'This name is taken. Choose another.' : undefined;
});
const canSubmit = computed(
  () => listing.value && (name ? fullName.value && !nameError.value : existing.value),
);

async function showFolder(findPath: () => Promise<string> | string | undefined): Promise<void> {
  try {
    listing.value = await engine().call('folder.list', { path: await findPath() });
    typedFolder.value = listing.value.path;
    failure.value = '';
  } catch (error) {
    failure.value = messageOf(error);
  }
}

async function createFolder(parent: string): Promise<void> {
  const folder = await askForText({ title: 'New folder', label: 'Name', action: 'Create', initial: '' });
  if (folder)
    await showFolder(async () => (await engine().call('folder.create', { parent, name: folder })).path);
}

function choose(entry: Entry): void {
  if (entry.kind === 'folder') void showFolder(() => entry.path);
  else typedName.value = entry.name;
}

async function submit(): Promise<void> {
  // Enter may come before the folder is listed.
  await opened;
  if (!canSubmit.value) return;
  const path = existing.value?.path ?? `${listing.value?.path}/${fullName.value}`;
  const overwrite = existing.value !== undefined && name?.existing === 'replace';
  const question = {
    title: `Replace ${fullName.value}?`,
    description: 'What it holds now will be lost.',
    action: 'Replace',
  };
  if (!overwrite || (await confirmLoss(question))) emit('close', { path, overwrite });
}

const opened = showFolder(() => undefined);
</script>

<template>
  <UiDialog :title="title" :width="560" @close="emit('close')">
    <div class="location">
      <UiIconButton
        :icon="ArrowUp"
        label="Parent folder"
        :disabled="!listing?.parent"
        @click="showFolder(() => listing?.parent ?? undefined)"
      />
      <UiTextField
        v-model="typedFolder"
        label="Folder"
        hide-label
        :data-autofocus="name ? undefined : ''"
        @keydown.enter="showFolder(() => typedFolder || undefined)"
      />
      <UiIconButton
        v-if="name"
        :icon="FolderPlus"
        label="New folder"
        @click="listing && createFolder(listing.path)"
      />
    </div>
    <UiNotice v-if="failure" tone="error" role="alert">{{ failure }}</UiNotice>
    <ul class="entries scroll" aria-label="Files and folders">
      <li v-for="entry in entries" :key="entry.path">
        <button
          class="row"
          :aria-current="entry === existing"
          @click="choose(entry)"
          @dblclick="entry.kind === 'folder' || submit()"
        >
          <component :is="ICONS[entry.kind]" class="muted" />
          <span class="truncate">{{ entry.name }}</span>
        </button>
      </li>
      <li v-if="listing && entries.length === 0" class="nothing muted">
        {{ kind ? `No ${kind} files or folders here` : 'No folders here' }}
      </li>
    </ul>
    <UiTextField
      v-if="name"
      v-model="typedName"
      :label="name.extension ? 'File name' : 'Folder to export into'"
      :error="nameError"
      data-autofocus
      @keydown.enter.prevent="submit"
    />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!canSubmit" @click="submit">{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.location {
  display: flex;
  gap: 6px;
}
.entries {
  height: 260px;
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.nothing {
  display: grid;
  height: 100%;
  place-items: center;
}
</style>
