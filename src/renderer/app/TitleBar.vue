<script setup lang="ts">
import { ChevronDown, Database } from '@lucide/vue';
import { computed } from 'vue';
import { useProjectStore } from '../project/store.ts';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';
import CommandButton from './CommandButton.vue';
import { menuItem } from './commands.ts';
import logo from './logo.svg';

const project = useProjectStore();
const groups = computed(() =>
  [
    [menuItem('newProject'), menuItem('openProject'), menuItem('saveProjectAs')],
    project.recent.map(({ name, path }) => ({
      label: name,
      icon: Database,
      select: () => project.reopen(path),
    })),
  ].filter((group) => group.length > 0),
);
</script>

<template>
  <header class="bar title-bar">
    <div class="side">
      <img :src="logo" alt="" width="20" height="20" />
      <h1>Stillmesh</h1>
      <span class="divider" />
      <UiMenu label="Project" :groups="groups">
        <UiButton variant="ghost" class="project" :title="project.current?.path">
          <span class="truncate">{{ project.current?.name ?? 'No project' }}</span>
          <ChevronDown class="muted" />
        </UiButton>
      </UiMenu>
    </div>
    <slot />
    <div class="side end">
      <CommandButton command="showShortcuts" />
      <CommandButton command="toggleTheme" />
    </div>
  </header>
</template>

<style scoped>
.title-bar {
  background: var(--window);
}
.side {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 4px;
  min-width: 0;
}
.end {
  justify-content: end;
}
h1 {
  margin-left: 4px;
}
.divider {
  height: 16px;
  margin: 0 2px 0 10px;
  border-left: 1px solid var(--border-strong);
}
.project {
  flex: initial;
  min-width: 0;
}
</style>
